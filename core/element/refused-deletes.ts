// A record whose deletion the server refused has no row to say so in, so the list's status does.
import { plainText } from '../values/display.js';
import type { Model } from '../data/model/model.js';
import { say } from './localize.js';
import { sayRefusal } from './refusal.js';

/** Its first text that is not its id, or else its id. */
function nameOf({ data, id }: Model): string {
  const name = Object.values(data).find((value) => typeof value === 'string' && value.trim() && value !== id);
  return plainText(name ?? id).slice(0, 60);
}

export function describeRefusedDeletes(host: Element, records: Model[]): { heading: string; text: string } {
  const values = { name: nameOf(records[0]), count: records.length };
  const causes = new Set(records.slice(0, 20).map(({ error }) => sayRefusal(host, error)));
  return {
    heading: say(
      host,
      records.length > 1 ? '{count} rows were not deleted' : '“{name}” was not deleted',
      values,
    ),
    text: [...causes].slice(0, 3).join(' '),
  };
}
