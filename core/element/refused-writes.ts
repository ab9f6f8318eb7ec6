// A record whose deletion was refused has no row to say so in, nor has one that is not shown. The list's status does.
import { plainText } from '../values/display.js';
import type { Model } from '../data/model/model.js';
import { say } from './localize.js';
import { sayRefusal } from './refusal.js';
import type { Refusals } from './store-status.js';

/** Its first text that is not its id, or else its id. An edit that was refused does not rename it. */
function nameOf({ data, modified, id }: Model): string {
  const values = Object.values({ ...data, ...modified });
  const name = values.find((value) => typeof value === 'string' && value.trim() && value !== id);
  return plainText(name ?? id).slice(0, 60);
}

/** How many reasons are given. */
const REASONS = 3;

/** The first few reasons, and how many records have another. With several, each is given with a record's name. */
function reasonsOf(host: Element, records: readonly Model[]): string {
  const firstWith = new Map<string, Model>();
  let others = 0;
  for (const record of records) {
    const reason = sayRefusal(host, record.error);
    if (firstWith.has(reason)) continue;
    if (firstWith.size < REASONS) firstWith.set(reason, record);
    else others++;
  }
  const reasons = [...firstWith].map(([reason, record]) =>
    firstWith.size > 1 ? say(host, '“{name}”: {reason}', { name: nameOf(record), reason }) : reason,
  );
  return [...reasons, ...(others > 0 ? [say(host, '… and {count} more', { count: others })] : [])].join(' ');
}

export function describeRefusedDeletes(host: Element, records: Model[]): Refusals | undefined {
  if (records.length === 0) return undefined;
  const values = { name: nameOf(records[0]), count: records.length };
  const heading = say(
    host,
    records.length > 1 ? '{count} rows were not deleted' : '“{name}” was not deleted',
    values,
  );
  return { heading, text: reasonsOf(host, records) };
}

export function describeRefusedSaves(host: Element, records: Model[]): Refusals | undefined {
  if (records.length === 0) return undefined;
  const values = { name: nameOf(records[0]), count: records.length };
  const heading = say(
    host,
    records.length > 1 ? '{count} rows were not saved' : '“{name}” was not saved',
    values,
  );
  return { heading, text: reasonsOf(host, records) };
}
