// Gives each record of a refused write its own errors, under the names of its fields.
import type { DataError } from '../../base/data-error.js';
import { readForProxy, reworded } from '../../net/replies/refusal.js';
import { gather, pathOf, stepsOf, type Complaint } from '../../net/replies/server-errors.js';
import type { Model } from '../model/model.js';
import { isObject, readKey } from '../../values/own-keys.js';
import type { ProxyConfig } from '../proxies/proxy.js';

type Steps = readonly string[];

/** `UnitPrice`, `unit_price`, `unit-price` and `unitPrice` are one name. */
const loosely = (name: string): string => name.replace(/[-_ ]/g, '').toLowerCase();
const exactly = (name: string): string => name;
const isIndex = (step: string | undefined): boolean => /^\d+$/.test(step ?? '');

function startsWith(steps: Steps, start: Steps, spell: (name: string) => string): boolean {
  return start.length > 0 && start.every((step, at) => at < steps.length && spell(step) === spell(steps[at]));
}

/** Spells the steps as the keys of a plain value are spelled. */
function inValue(value: unknown, steps: Steps): string[] {
  return steps.map((step) => {
    const keys = isObject(value) && !Array.isArray(value) ? Object.keys(value) : [];
    const key = keys.includes(step) ? step : (keys.find((each) => loosely(each) === loosely(step)) ?? step);
    value = isObject(value) ? readKey(value, key) : undefined;
    return key;
  });
}

function inField(record: Model, steps: Steps, spell: (name: string) => string): string[] | undefined {
  const { schema, data } = record.$values;
  const names = Object.keys(data);
  const spellings = [
    ...names.map((name) => ({ name, path: schema.field(name).config.mapping })),
    ...names.map((name) => ({ name, path: name })),
  ];
  // Of `address` and a field that maps `address.city`, the longer is the one that is meant.
  const [best] = spellings
    .flatMap(({ name, path }) => (typeof path === 'string' ? { name, start: stepsOf(path) } : []))
    .filter(({ start }) => startsWith(steps, start, spell))
    .sort((a, b) => b.start.length - a.start.length);
  return best && [best.name, ...inValue(readKey(data, best.name), steps.slice(best.start.length))];
}

function inAssociation(record: Model, [first, ...rest]: Steps): string[] | undefined {
  // Rails writes nested records under `lines_attributes`.
  const key = loosely(first).replace(/attributes$/, '');
  const link = record.$values.schema.links.find(
    ({ nestedKey }) => nestedKey && loosely(nestedKey).replace(/attributes$/, '') === key,
  );
  const nested = link?.nested?.(record);
  if (!link?.nestedKey || !nested) return undefined;
  const index = nested.single ? [] : rest.splice(0, Number(isIndex(rest[0])));
  const child = nested.records[Number(index[0] ?? 0)];
  return [link.nestedKey, ...index, ...((child && inRecord(child, rest)) ?? rest)];
}

/** The steps in the record's own names, or nothing if they lead to none of its values. */
function inRecord(record: Model, steps: Steps): string[] | undefined {
  if (steps.length === 0) return [];
  return (
    inField(record, steps, exactly) ??
    inAssociation(record, steps) ??
    inField(record, steps, loosely) ??
    // Rails blames `customer` for a bad `customer_id`.
    (steps.length === 1 ? inField(record, [`${steps[0]}Id`], loosely) : undefined)
  );
}

/** The complaints that concern the record at `index` in a request of `count` records. */
function complaintsFor(
  record: Model,
  index: number,
  count: number,
  complaints: readonly Complaint[],
  root: Steps,
): Complaint[] {
  const wrappers = [root, [record.$values.schema.name]];
  return complaints.flatMap(([given, message]): Complaint[] => {
    const own = count === 1 || !isIndex(given[0]) ? inRecord(record, given) : undefined;
    if (own && !startsWith(given, root, loosely)) return [[own, message]];
    let steps = given.slice(wrappers.find((wrapper) => startsWith(given, wrapper, loosely))?.length ?? 0);
    if (isIndex(steps[0]) && Number(steps[0]) < count) {
      if (Number(steps[0]) !== index) return [];
      steps = steps.slice(1);
    }
    return [[inRecord(record, steps) ?? own ?? steps, message]];
  });
}

/** For each of the records that an error refuses, the error as it concerns that record. `rootProperty` is the writer's. */
export function errorsByRecord(
  cause: DataError,
  records: readonly Model[],
  proxy: ProxyConfig,
  rootProperty = '',
): DataError[] {
  const error = readForProxy(proxy, cause);
  const complaints = Object.entries(error.fieldErrors).flatMap(([path, messages]) =>
    messages.map((message): Complaint => [stepsOf(path), message]),
  );
  if (complaints.length === 0) return records.map(() => error);
  const root = stepsOf(rootProperty);
  const whole: Complaint[] = error.reason ? [[[], error.reason]] : [];
  // Records with the same errors share one, and so one `exception` event.
  const shared = new Map<string, DataError>();
  return records.map((record, index) => {
    const own = complaintsFor(record, index, records.length, complaints, root);
    const key = JSON.stringify(own.map(([steps, message]) => [pathOf(steps), message]));
    if (!shared.has(key)) shared.set(key, reworded(error, gather([...whole, ...own])));
    return shared.get(key)!;
  });
}
