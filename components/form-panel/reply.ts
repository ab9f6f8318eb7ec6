// What a server's answer to a form means.
import { DataError } from '../../core/data/data-error.js';
import { plainText } from '../../core/data/fields/display.js';
import { parseJson } from '../../core/data/formats/json.js';
import { readers, type ReaderConfig } from '../../core/data/formats/reader.js';
import { messageIn } from '../../core/data/formats/server-message.js';
import { Model, type ModelClass } from '../../core/data/model/model.js';
import type { FieldError } from '../../core/data/model/validation.js';
import { isObject, listOf, type Row } from '../../core/data/own-keys.js';
import { FormError } from './form-error.js';
import type { FormRequest } from './request.js';

const isRow = (value: unknown): value is Row => isObject(value) && !Array.isArray(value);

function textOf(said: unknown): string {
  const one = (each: unknown): string =>
    plainText(isRow(each) ? (each.msg ?? each.message ?? each.detail ?? each) : each);
  return listOf(said).map(one).filter(Boolean).join(' ');
}

/** Reads `{ name: message }`, where a message may be a list, and lists of `{ id, msg }` or `{ field, message }`. */
export function errorsIn(reply: unknown): FieldError[] {
  const errors = isRow(reply) ? reply.errors : undefined;
  const pairs = isRow(errors)
    ? Object.entries(errors)
    : listOf(errors || null).map((each) => [isRow(each) ? (each.field ?? each.id) : '', each]);
  return pairs
    .map(([field, said]) => ({ field: plainText(field), message: textOf(said) }))
    .filter(({ message }) => message);
}

function refusal(type: 'server' | 'load', reply: unknown, status?: number): FormError {
  const said = isRow(reply) ? messageIn({ ...reply, errors: undefined }) : undefined;
  const errors = errorsIn(reply);
  return new FormError(type, said ?? errors[0]?.message ?? 'The server refused the request.', {
    reply,
    status,
    errors,
  });
}

/** Gives a failure of the data package its type as a form's. A mistake in the set-up stays as it is. */
export function toFormError(cause: unknown, action: 'load' | 'submit'): unknown {
  if (!(cause instanceof DataError) || cause.kind === 'config') return cause;
  const { kind, reply, status, message } = cause;
  const refused = action === 'load' ? 'load' : 'server';
  if (action === 'submit' && errorsIn(reply).length > 0) return refusal(refused, reply, status);
  const type =
    kind === 'validation' ? 'client' : /^(network|timeout|abort|status)$/.test(kind) ? 'connect' : refused;
  return new FormError(type, message, { reply, status, cause });
}

export async function parseReply(text: string): Promise<unknown> {
  // Servers made for Ext JS answer an upload with a page for its hidden frame.
  const isFramed = /^\s*<[^]*?(textarea|pre)\b/i.test(text);
  const page = isFramed ? new DOMParser().parseFromString(text, 'text/html') : undefined;
  const body = page?.querySelector('body > pre:first-child, body > textarea')?.textContent ?? text;
  return body.trim() ? parseJson(body) : undefined;
}

/** Ext JS takes any truthy `success`, and nothing else. Other servers say so by the status alone. */
function succeeds(reply: unknown, { dialect }: FormRequest): boolean {
  const success = isRow(reply) ? reply.success : undefined;
  if (dialect) return reply === true || Boolean(success);
  if (success === undefined) return reply !== false && errorsIn(reply).length === 0;
  return Boolean(success) && success !== 'false';
}

export function checkSubmitted(reply: unknown, request: FormRequest): void {
  if (reply !== undefined && reply !== null && !succeeds(reply, request)) throw refusal('server', reply);
}

export function loadedValues(reply: unknown, request: FormRequest): Row {
  if (isRow(reply) && !succeeds(reply, request)) throw refusal('load', reply);
  const isPacket = request.dialect || (isRow(reply) && ('success' in reply || isObject(reply.data)));
  const data = isPacket && isRow(reply) ? reply.data : reply;
  if (isRow(data)) return data;
  if (Array.isArray(data) && data.every((each) => isRow(each) && 'id' in each && 'value' in each))
    return Object.fromEntries(data.map(({ id, value }) => [id, value]));
  throw new FormError('load', 'The reply has no data for the form.', { reply });
}

/** The saved values, if the reply to a submit has them: under `data`, or as a row with an id. */
export function savedValues(reply: unknown, idProperty = 'id'): Row | undefined {
  if (!isRow(reply)) return undefined;
  return isRow(reply.data) ? reply.data : idProperty in reply && !('success' in reply) ? reply : undefined;
}

export async function readRows(
  body: unknown,
  options: ReaderConfig,
  model: ModelClass = Model,
): Promise<readonly object[]> {
  const read = readers.need(options.type ?? 'json');
  return (await read(body, { options, model, isList: false, proxy: {} })).rows;
}

export async function checkWithReader(body: unknown, options: ReaderConfig): Promise<void> {
  // A reader gives no rows for a refusal, so the rows and the verdict are read apart.
  const errors = errorsIn({ errors: await readRows(body, { ...options, successProperty: '' }) });
  if (errors.length > 0) throw new FormError('server', errors[0].message, { reply: body, errors });
  await readRows(body, options);
}
