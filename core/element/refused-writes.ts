// A record whose deletion was refused has no row to say so in, nor has one that is not shown. The list's status does.
import { plainText } from '../values/display.js';
import type { Model } from '../data/model/model.js';
import { pathLabel } from '../language/path-label.js';
import { parsePath } from '../values/path.js';
import { say, wordsOf } from './localize.js';
import { sayRefusal } from './refusal.js';
import type { Refusals, StoreStatus } from './store-status.js';

/** Its first text that is not its id, or else its id. An edit that was refused does not rename it. */
function nameOf({ data, modified, id }: Model): string {
  const values = Object.values({ ...data, ...modified });
  const name = values.find((value) => typeof value === 'string' && value.trim() && value !== id);
  return plainText(name ?? id).slice(0, 60);
}

/** How many reasons are given. */
const REASONS = 3;

/** The server's words, with a label in place of each field's path. */
function reasonOf(host: Element, { error }: Model): string {
  return Object.keys(error?.fieldErrors ?? {}).reduce(
    (text, path) => text.replace(`${path}: `, () => `${pathLabel(parsePath(path), wordsOf(host))}: `),
    sayRefusal(host, error),
  );
}

/** The first few reasons, each with a record's name if they differ. If there are more, the other records are counted. */
function reasonsOf(host: Element, records: readonly Model[]): string {
  const firstWith = new Map<string, Model>();
  let others = 0;
  for (const record of records) {
    const reason = reasonOf(host, record);
    if (firstWith.has(reason)) continue;
    if (firstWith.size === REASONS) {
      others = records.length - REASONS;
      break;
    }
    firstWith.set(reason, record);
  }
  const reasons = [...firstWith].map(([reason, record]) =>
    firstWith.size > 1 ? say(host, 'Row “{name}”: {reason}', { name: nameOf(record), reason }) : reason,
  );
  return [...reasons, ...(others > 0 ? [say(host, '… and {count} more', { count: others })] : [])].join(' ');
}

function describeRefusedDeletes(host: Element, records: Model[]): Refusals | undefined {
  if (records.length === 0) return undefined;
  const values = { name: nameOf(records[0]), count: records.length };
  const heading = say(
    host,
    records.length > 1 ? '{count} rows were not deleted' : '“{name}” was not deleted',
    values,
  );
  return { heading, text: reasonsOf(host, records) };
}

function describeRefusedSaves(host: Element, records: Model[]): Refusals | undefined {
  if (records.length === 0) return undefined;
  const values = { name: nameOf(records[0]), count: records.length };
  const heading = say(
    host,
    records.length > 1 ? '{count} rows were not saved' : '“{name}” was not saved',
    values,
  );
  return { heading, text: reasonsOf(host, records) };
}

export function describeRefusals(
  host: Element,
  undeleted: Model[],
  unsaved: Model[],
): Pick<StoreStatus, 'undeleted' | 'unsaved'> {
  return { undeleted: describeRefusedDeletes(host, undeleted), unsaved: describeRefusedSaves(host, unsaved) };
}
