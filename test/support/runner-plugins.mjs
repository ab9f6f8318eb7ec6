// The side of the browser tests that runs in the test server.
import { json, text } from 'node:stream/consumers';
import { build } from 'esbuild';

/** Serves packages that are not ES modules as if they were. */
export function bundledDependencies(names) {
  const prefix = '/__bundled/';
  const bundles = new Map();
  const bundle = async (name) => {
    const { outputFiles } = await build({ entryPoints: [name], bundle: true, format: 'esm', write: false });
    return outputFiles[0].text;
  };
  return {
    name: 'bundled-dependencies',
    resolveImport: ({ source }) => (names.includes(source) ? `${prefix}${source}.js` : undefined),
    serve({ path }) {
      const name = names.find((each) => path === `${prefix}${each}.js`);
      if (name && !bundles.has(name)) bundles.set(name, bundle(name));
      return bundles.get(name);
    },
  };
}

/** Lets a test send DevTools commands to its own page: for the wheel, touch, IME and emulation. */
export function devtoolsCommand() {
  const sessions = new WeakMap();
  return {
    name: 'devtools-command',
    async executeCommand({ command, payload, session }) {
      if (command !== 'devtools') return undefined;
      const page = session.browser.getPage(session.id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return (await sessions.get(page).send(payload.method, payload.params)) ?? true;
    },
  };
}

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
