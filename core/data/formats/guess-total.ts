// Where servers put the number of all their rows, for a reader that has not been told.
import { plainText } from '../../values/display.js';
import { isObject, readKey, type Row } from '../../values/own-keys.js';
import type { ReadContext } from './reader.js';

/** In any case, and with or without `_` and `-`. `count` is last, as it may be that of the page. */
const NAMES = [
  'total',
  'totalcount',
  'totalitems',
  'totalelements',
  'totalrecords',
  'totalresults',
  'totalrows',
  'totalentries',
  'totalsize',
  'numfound',
  '@odata.count',
  'odata.count',
  'hydra:totalitems',
  'count',
];
const HOLDERS = ['meta', 'metadata', '_meta', 'pagination', 'paging', 'page'];

const holdersIn = (outer: Row): Row[] => HOLDERS.map((key) => readKey(outer, key)).filter(isObject);

/** The total of a reply whose list is `rows`, of that `length`, if one of the usual places shows it. */
export function guessTotal(
  reply: Row,
  rows: unknown,
  length: number,
  { options, isList, proxy }: ReadContext,
): number | undefined {
  if (!isList || proxy.dialect || options.totalProperty !== undefined || !Array.isArray(rows))
    return undefined;
  const holders = holdersIn(reply);
  const beside = Object.values(reply).filter(
    (value): value is Row => isObject(value) && !Array.isArray(value) && Object.values(value).includes(rows),
  );
  const entries = [reply, ...beside, ...holders, ...holders.flatMap(holdersIn)].flatMap(Object.entries);
  const isOnlyPage = reply.next === null && reply.previous === null;
  for (const name of NAMES) {
    const least = name === 'count' && !isOnlyPage ? length + 1 : length;
    const found = entries
      .filter(([key, value]) => key.replace(/[-_]/g, '').toLowerCase() === name && !isObject(value))
      .map(([, value]) => plainText(value))
      .find((text) => /^\d{1,15}$/.test(text) && Number(text) >= least);
    if (found) return Number(found);
  }
  return undefined;
}
