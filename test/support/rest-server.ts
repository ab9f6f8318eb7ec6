import { loopback } from './loopback.js';

/**
 * A REST server over `tables`, a map from a name to its rows. `intercept(request, response, apply)` may
 * delay, refuse or drop a request; `apply()` carries it out and returns the reply.
 */
export async function restServer(t, tables, intercept = (_request, _response, apply) => apply()) {
  let lastId = 100;
  function write(rows, method, id, json) {
    const index = rows.findIndex((row) => String(row.id) === String(id ?? json?.id));
    if (method === 'POST') {
      // A repeated create is known by its client id.
      const earlier = json.clientId && rows.find(({ clientId }) => clientId === json.clientId);
      return earlier
        ? Object.assign(earlier, json, { id: earlier.id })
        : rows[rows.push({ ...json, id: json.id ?? ++lastId }) - 1];
    }
    if (index < 0) return undefined;
    return method === 'PUT' ? Object.assign(rows[index], json) : rows.splice(index, 1)[0];
  }
  function apply({ method, path, query, json }, response) {
    const [, name, id] = path.split('/');
    const rows = tables[name];
    let reply;
    if (method !== 'GET')
      reply = Array.isArray(json)
        ? json.map((each) => write(rows, method, id, each) ?? { id: each.id })
        : write(rows, method, id, json);
    else if (id) reply = rows.find((row) => String(row.id) === id);
    else {
      const found = rows.filter((row) =>
        JSON.parse(query.filter ?? '[]').every(({ property, value }) => row[property] === value),
      );
      reply = {
        total: found.length,
        data: query.limit ? found.slice(+query.start, +query.start + +query.limit) : found,
      };
    }
    if (!reply) response.statusCode = 404;
    return structuredClone(reply ?? {});
  }
  const server = await loopback(t, (request, response) =>
    intercept(request, response, () => apply(request, response)),
  );
  return {
    ...server,
    proxy: (name, more) => ({ type: 'rest', url: `${server.url}/${name}`, ...more }),
    log: () => server.requests.map(({ method, path }) => `${method} ${path}`),
  };
}
