// The HTTP endpoints that the browser tests talk to.
import { json, text } from 'node:stream/consumers';

/** Answers requests as `serve` in http.ts has scripted them. */
export function scriptedReplies() {
  const scripts = new Map();
  return async (context, next) => {
    const [, verb, id] = /^\/__(script|requests|release|replies)\/(\w+)/.exec(context.path) ?? [];
    if (!verb) return next();
    if (verb === 'script') scripts.set(id, { replies: await json(context.req), requests: [], held: [] });
    const script = scripts.get(id);
    context.body = verb === 'requests' ? script.requests : '';
    if (verb === 'release') script.held.splice(0).forEach((release) => release());
    if (verb !== 'replies') return;

    const { method, url, headers } = context;
    const count = script.requests.push({ method, url, headers, body: await text(context.req) });
    const { status = 200, type, body = '', hold } = script.replies[count - 1] ?? script.replies.at(-1);
    if (hold) await new Promise((release) => script.held.push(release));
    context.status = status;
    context.body = typeof body === 'string' ? body : JSON.stringify(body);
    context.type = type ?? (typeof body === 'string' ? 'text/plain' : 'application/json');
  };
}

/** Pages through as many numbered rows as `/__rows/<count>` names. */
export function numberedRows() {
  return (context, next) => {
    const total = Number(/^\/__rows\/(\d+)/.exec(context.path)?.[1]);
    if (!total) return next();
    const start = Number(context.query.start);
    const length = Math.min(Number(context.query.limit), total - start);
    context.body = {
      total,
      data: Array.from({ length }, (_, at) => ({ id: start + at, name: `Row ${start + at}` })),
    };
  };
}
