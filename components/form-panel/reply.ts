// What a server's answer to a form means.
import { DataError, wordsOf } from '../../core/base/data-error.js';
import { parseJson } from '../../core/net/replies/json.js';
import { readers, type ReaderConfig } from '../../core/data/formats/reader.js';
import { readWith, refusalOf } from '../../core/net/replies/refusal.js';
import { readServerErrors } from '../../core/net/replies/server-errors.js';
import { Model, type ModelClass } from '../../core/data/model/model.js';
import type { FieldError } from '../../core/data/model/validation.js';
import { isObject, type Row } from '../../core/values/own-keys.js';
import { FormError } from './form-error.js';
import type { FormRequest } from './request.js';

const isRow = (value: unknown): value is Row => isObject(value) && !Array.isArray(value);

/** The statuses with which a server finds fault with the values, and not with the request. */
const INVALID: unknown[] = [400, 409, 422];

/** Ext JS's forms give their reason as `errorMessage`. */
function refusal(reply: unknown, { connection }: FormRequest): DataError {
  return readWith(connection?.defaults.readError, refusalOf(reply, 'errorMessage'));
}

/** A summary that the reply gives beside its errors is not one of them. */
function errorsOf({ reason, fieldErrors, reply, kind, status }: DataError): FieldError[] {
  const errors = Object.entries(fieldErrors).map(([field, said]) => ({ field, message: said.join(' ') }));
  const hasList = isObject(reply) && (kind === 'server' || INVALID.includes(status) || 'errors' in reply);
  if (reason && hasList && !Object.values(reply).includes(reason))
    errors.push({ field: '', message: reason });
  return errors;
}

/** Gives a failure of the data package its type as a form's. A mistake in the set-up stays as it is. */
export function toFormError(failure: unknown, action: 'load' | 'submit', request: FormRequest): unknown {
  if (!(failure instanceof DataError) || failure.kind === 'config') return failure;
  const cause = readWith(request.readError, failure);
  const { kind, reply, status, reason } = cause;
  const errors = action === 'submit' || kind === 'server' ? errorsOf(cause) : [];
  // Ext JS goes by the status alone.
  const isRefused =
    kind === 'status' ? errors.length > 0 && !request.dialect : !/^(network|timeout|abort)$/.test(kind);
  const type =
    kind === 'validation' ? 'client' : !isRefused ? 'connect' : action === 'load' ? 'load' : 'server';
  const message = errors.length > 0 ? (reason ?? errors[0].message) : cause.message;
  return new FormError(type, message, { reply, status, errors, cause });
}

export async function parseReply(text: string): Promise<unknown> {
  // Servers made for Ext JS answer an upload with a page for its hidden frame.
  const isFramed = /^\s*<[^]*?(textarea|pre)\b/i.test(text);
  const page = isFramed ? new DOMParser().parseFromString(text, 'text/html') : undefined;
  const body = page?.querySelector('body > pre:first-child, body > textarea')?.textContent ?? text;
  return body.trim() ? parseJson(body) : undefined;
}

const isFilled = (value: unknown): boolean =>
  isObject(value) ? Object.values(value).some(isFilled) : Boolean(value);

/** Ext JS takes any truthy `success`, and nothing else. Other servers say so by the status alone. */
function succeeds(reply: unknown, { dialect }: FormRequest): boolean {
  const success = isRow(reply) ? reply.success : undefined;
  if (dialect) return reply === true || Boolean(success);
  if (success === undefined) return reply !== false && !(isRow(reply) && isFilled(reply.errors));
  return Boolean(success) && success !== 'false';
}

export function checkSubmitted(reply: unknown, request: FormRequest): void {
  if (reply !== undefined && reply !== null && !succeeds(reply, request)) throw refusal(reply, request);
}

export function loadedValues(reply: unknown, request: FormRequest): Row {
  if (isRow(reply) && !succeeds(reply, request)) throw refusal(reply, request);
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
  return (await read(body, { options, model, isList: false, proxy: {}, notes: { warnings: [] } })).rows;
}

export async function checkWithReader(body: unknown, options: ReaderConfig): Promise<void> {
  // A reader gives no rows for a refusal, so the rows and the verdict are read apart.
  const said = readServerErrors({ errors: await readRows(body, { ...options, successProperty: '' }) });
  const words = wordsOf(said);
  if (words) throw new DataError('server', words, { ...said, reply: body });
  await readRows(body, options);
}
