// The Ext Direct API: an action for each table.
import { Refusal } from './refusal.mjs';

const METHODS = ['read', 'create', 'update', 'destroy'];
const MOST_CALLS = 100;

export function describe(tables) {
  const methods = METHODS.map((name) => ({ name, len: 1 }));
  const actions = Object.fromEntries(Object.values(tables).map(({ action }) => [action, methods]));
  return { url: '/api/direct', type: 'remoting', actions };
}

function resultOf({ action, method, data }, tables, recordsOf) {
  const name = Object.keys(tables).find((each) => tables[each].action === action);
  if (!name || !METHODS.includes(method)) throw new Refusal(404, `There is no method ${action}.${method}.`);
  const argument = Array.isArray(data) ? data[0] : undefined;
  if (typeof argument !== 'object' || !argument)
    throw new Refusal(400, `${action}.${method} takes an object.`);
  const records = recordsOf(name);
  return method === 'read'
    ? records.list(argument)
    : { success: true, data: records.batch(method, [argument].flat()) };
}

export function route(body, tables, recordsOf) {
  const calls = [body].flat();
  const isCall = (call) => typeof call?.action === 'string' && typeof call.method === 'string';
  if (calls.length > MOST_CALLS || !calls.every(isCall)) {
    throw new Refusal(400, `Send up to ${MOST_CALLS} calls, each with an action and a method.`);
  }
  const replies = calls.map((call) => {
    const { tid, action, method } = call;
    try {
      return { type: 'rpc', tid, action, method, result: resultOf(call, tables, recordsOf) };
    } catch (error) {
      // Earlier calls of the batch have been applied, so even a fault of ours must not hide their answers.
      if (!(error instanceof Refusal)) console.error(error);
      return {
        type: 'exception',
        tid,
        message: error instanceof Refusal ? error.message : 'The server failed.',
      };
    }
  });
  return Array.isArray(body) ? replies : replies[0];
}
