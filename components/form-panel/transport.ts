// A form's requests, over HTTP or Ext Direct. Loaded when the first is made.
import { DataError } from '../../core/base/data-error.js';
import type { ModelClass } from '../../core/data/model/model.js';
import type { Row } from '../../core/values/own-keys.js';
import { Connection, mergeHeaders, xhrHeader, type ConnectionRequest } from '../../core/net/connection.js';
import type { DirectMethod } from '../../core/net/direct/method.js';
import { checkNotRedirected } from '../../core/net/redirected-writes.js';
import { hasFile, type Control } from './control.js';
import { formDataOf, jsonOf } from './payload.js';
import { checkSubmitted, checkWithReader, loadedValues, parseReply, readRows } from './reply.js';
import { paramsOf, type FormRequest } from './request.js';

export { savedValues, toFormError } from './reply.js';

async function directMethod(source: string | object): Promise<DirectMethod> {
  if (typeof source !== 'string') return source as DirectMethod;
  return (await import('../../core/net/direct/directory.js')).findMethod(source);
}

async function send(request: FormRequest, content: ConnectionRequest): Promise<string> {
  const { url, timeout, signal, dialect, connection = new Connection() } = request;
  const accept = dialect ? undefined : { Accept: 'application/json, */*' };
  const headers = mergeHeaders(accept, xhrHeader(request), request.headers);
  const { useDefaultXhrHeader } = request;
  const reply = await connection.request({ url, timeout, signal, headers, useDefaultXhrHeader, ...content });
  checkNotRedirected(reply);
  return reply.text;
}

async function loadDirect(source: string | object, request: FormRequest): Promise<unknown> {
  const { paramOrder, signal, timeout } = request;
  const method = await directMethod(source);
  const params = paramsOf(request);
  const order = typeof paramOrder === 'string' ? paramOrder.split(/[\s,|]+/) : paramOrder;
  const { len, params: named, strict } = method.descriptor ?? {};
  const isNamed = named !== undefined || (strict === false && len === undefined);
  const args = isNamed ? [params] : len === 0 ? [] : (order?.map((name) => params[name]) ?? [params]);
  return method(...args, { signal, timeout });
}

export async function load(
  request: FormRequest,
  model?: ModelClass,
): Promise<{ reply: unknown; values: Row }> {
  const { api, dialect, reader, encoding, method = dialect ? 'POST' : 'GET' } = request;
  if (!api?.load && !request.url && !request.connection?.defaults.url)
    throw new DataError('config', 'The form has nowhere to load from. Give it a url or api.load.');
  const params = paramsOf(request);
  const content =
    encoding === 'json' && method.toUpperCase() !== 'GET' && !dialect ? { json: params } : { params };
  const body = api?.load ? await loadDirect(api.load, request) : await send(request, { method, ...content });
  if (reader) {
    const [data] = await readRows(body, reader, model);
    return { reply: body, values: loadedValues({ success: true, data }, request) };
  }
  const reply = api?.load ? body : await parseReply(body as string);
  return { reply, values: loadedValues(reply, request) };
}

function contentOf(controls: readonly Control[], request: FormRequest): ConnectionRequest {
  const params = paramsOf(request);
  const {
    dialect,
    method = 'POST',
    jsonSubmit,
    encoding = dialect && !jsonSubmit ? 'urlencoded' : 'json',
  } = request;
  if (encoding === 'multipart' || hasFile(controls))
    return { method, body: formDataOf(controls, params, request) };
  const isGet = method.toUpperCase() === 'GET';
  if (encoding === 'json' && !isGet) return { method, json: jsonOf(controls, params, request) };
  const pairs = new URLSearchParams([...formDataOf(controls, params, request)] as string[][]);
  if (!isGet) return { method, body: pairs };
  return { method, params: Object.fromEntries([...pairs.keys()].map((name) => [name, pairs.getAll(name)])) };
}

/** Resolves to the reply. */
export async function submit(controls: readonly Control[], request: FormRequest): Promise<unknown> {
  const { api, errorReader, signal, timeout } = request;
  let reply: unknown;
  if (api?.submit) {
    const method = await directMethod(api.submit);
    const build = method.descriptor?.formHandler ? formDataOf : jsonOf;
    if (build === jsonOf && hasFile(controls))
      throw new DataError('config', 'Only a Direct method that is a formHandler can take a file.');
    reply = await method(build(controls, paramsOf(request), request), { signal, timeout });
  } else {
    const text = await send(request, contentOf(controls, request));
    reply = errorReader ? text : await parseReply(text);
  }
  if (errorReader && reply) await checkWithReader(reply, errorReader);
  else if (!errorReader) checkSubmitted(reply, request);
  return reply;
}
