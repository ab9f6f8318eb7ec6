// Turns the arguments of a call into what the protocol sends.
import { DataError } from '../../base/data-error.js';
import { isObject } from '../../values/own-keys.js';
import type { ConnectionRequest } from '../connection.js';
import { encodeParams } from '../params.js';
import type { MethodDescriptor } from './descriptor.js';

/** May follow a method's own arguments. */
export interface DirectCallOptions extends Pick<ConnectionRequest, 'signal' | 'timeout' | 'onProgress'> {
  /** For a method that declares it: a list if it has a `len`, otherwise an object. */
  metadata?: unknown;
}

/**
 * Calls the server. An ordered method takes its arguments, a named one an object, and a form handler a form,
 * a `FormData` or an object. `DirectCallOptions` may follow.
 */
export interface DirectMethod {
  (...args: unknown[]): Promise<unknown>;
  readonly descriptor: MethodDescriptor & { action: string };
}

type Described = DirectMethod['descriptor'];
type Signature = Pick<MethodDescriptor, 'len' | 'params' | 'strict'>;

export const isNamed = ({ params, strict, len }: Signature): boolean =>
  Array.isArray(params) || (strict === false && len === undefined);

/** How many arguments come before the options. */
export function arityOf(method: MethodDescriptor): number {
  return method.formHandler || isNamed(method) ? 1 : Number(method.len ?? 0);
}

function misuse({ action, name }: Described, fault: string): DataError {
  return new DataError('config', `${action}.${name} ${fault}.`);
}

function declaredOnly(values: object, { params, strict }: Signature): object {
  if (strict === false || !params?.length) return values;
  return Object.fromEntries(Object.entries(values).filter(([name]) => params.includes(name)));
}

export function optionsIn(method: Described, args: readonly unknown[]): DirectCallOptions {
  const arity = arityOf(method);
  const options = args[arity] ?? {};
  const isShort = args.length < arity && !method.formHandler && !isNamed(method);
  if (isShort || args.length > arity + 1 || !isObject(options)) {
    throw misuse(
      method,
      `takes ${arity} argument${arity === 1 ? '' : 's'} and returns a promise, but got ${args.length}`,
    );
  }
  return options;
}

export function dataOf(method: Described, args: readonly unknown[]): unknown {
  if (!isNamed(method)) return arityOf(method) === 0 ? null : args.slice(0, arityOf(method));
  const values = args[0] ?? {};
  if (!isObject(values) || Array.isArray(values)) throw misuse(method, 'takes one object of named arguments');
  return declaredOnly(values, method);
}

export function metadataOf(method: Described, { metadata }: DirectCallOptions): unknown {
  const signature = method.metadata;
  if (!signature) return undefined;
  if (signature.len) {
    if (Array.isArray(metadata) && metadata.length >= signature.len) return metadata.slice(0, signature.len);
    throw misuse(method, `needs a list of ${signature.len} as its metadata`);
  }
  if (metadata === undefined) return undefined;
  if (isObject(metadata) && !Array.isArray(metadata)) return declaredOnly(metadata, signature);
  throw misuse(method, 'takes an object as its metadata');
}

function entriesOf(method: Described, form: unknown): [string, string | Blob][] {
  if (typeof HTMLFormElement === 'function' && form instanceof HTMLFormElement)
    return [...new FormData(form)];
  if (form instanceof FormData) return [...form];
  if (!isObject(form)) throw misuse(method, 'takes a form, a FormData or an object');
  return Object.entries(form).flatMap(([name, value]) => {
    const items = typeof FileList === 'function' && value instanceof FileList ? [...value] : [value].flat();
    return items.flatMap((item): [string, string | Blob][] =>
      item instanceof Blob ? [[name, item]] : [...encodeParams({ [name]: item })],
    );
  });
}

/** Multipart if there is a file, and otherwise URL-encoded. */
export function formBody(
  method: Described,
  form: unknown,
  tid: number,
  metadata: unknown,
): FormData | URLSearchParams {
  const entries = entriesOf(method, form ?? {});
  // A file input with nothing chosen gives a file with no name.
  const isUpload = entries.some(
    ([, value]) => value instanceof Blob && ((value as File).name !== '' || value.size > 0),
  );
  const body = isUpload ? new FormData() : new URLSearchParams();
  for (const [name, value] of entries)
    body.append(name, (isUpload || typeof value === 'string' ? value : '') as string);
  const routing = encodeParams({
    extTID: tid,
    extAction: method.action,
    extMethod: method.name,
    extType: 'rpc',
    extUpload: isUpload,
    extMetadata: JSON.stringify(metadata),
  });
  for (const [name, value] of routing) body.set(name, value);
  return body;
}
