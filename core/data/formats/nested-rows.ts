// Looks for the rows of a reply whose reader names no root, where the top of the reply leaves that in doubt.
import { DataError } from '../../base/data-error.js';
import { phrase } from '../../base/phrase.js';
import { isObject, isPlainObject, type Row } from '../../values/own-keys.js';
import { pathOfKeys } from '../../values/path.js';
import { warn } from './file-notes.js';
import type { ReadContext } from './reader.js';

const DEEPEST = 8;
const MOST_NAMED = 8;
/** What APIs call the object round their rows. */
const WRAPPER = /^(?:data|d|results?|response|hits|_embedded|payload|body|content|value|output|feed|query)$/i;
/** What they put beside the rows. */
const ASIDE =
  /^_?(?:meta(?:_?data)?|links|errors|warnings|messages|included|facets|aggregations|pagination|paging|schema|fields|columns|crs|extensions)$/i;

interface Found {
  keys: string[];
  rows: readonly unknown[];
  /** Whether what is round the list is only an envelope, and could not be a record. */
  isWrapped: boolean;
}

/** The lists of objects, the outermost first. */
function listsIn(reply: Row, { model: { schema } }: ReadContext): Found[] {
  const lists: Found[] = [];
  const holders = [{ holder: reply, keys: [] as string[], isWrapped: true }];
  for (const { holder, keys: above, isWrapped } of holders) {
    const own = Object.keys(holder).filter((key) => !schema.declaresAll || schema.isExtraKey(key));
    // An object with one of the model's fields is a record.
    if (above.length > 0 && own.length < Object.keys(holder).length) continue;
    const hasId = Object.hasOwn(holder, schema.idProperty);
    for (const key of own) {
      const value = holder[key];
      if (!isObject(value) || key === 'metaData') continue;
      const keys = [...above, key];
      if (Array.isArray(value)) {
        if (value.every(isObject)) lists.push({ keys, rows: value, isWrapped: isWrapped && !hasId });
      } else if (keys.length < DEEPEST) {
        const wraps = above.length > 0 || WRAPPER.test(key) || own.length === 1;
        holders.push({ holder: value, keys, isWrapped: isWrapped && wraps && !hasId });
      }
    }
  }
  return lists;
}

function namesOf(lists: readonly Found[]): string {
  const names = lists.slice(0, MOST_NAMED).map(({ keys }) => pathOfKeys(keys));
  return names.join(', ') + (lists.length > MOST_NAMED ? ', …' : '');
}

/** The list that has the rows, or nothing if the reply is to be taken as one record. */
export function findNestedRows(
  reply: Row,
  context: ReadContext,
  isFile: boolean,
): readonly unknown[] | undefined {
  const { schema } = context.model;
  const take = ({ keys, rows }: Found): readonly unknown[] => {
    context.notes.rootProperty = pathOfKeys(keys);
    return rows;
  };
  const found = listsIn(reply, context);
  const atTop = found.filter(({ keys }) => keys.length === 1);
  const main = found.filter(({ keys }) => !keys.some((key) => ASIDE.test(key)));
  const all = main.length > 0 ? main : atTop;
  const features = all.find(({ keys }) => keys.join() === 'features');
  if (features && reply.type === 'FeatureCollection') return take(features);
  const hasId = Object.hasOwn(reply, schema.idProperty);
  const isInData = !hasId && isPlainObject(reply.data);
  const inData = all.filter(({ keys }) => keys[0] === 'data');
  // A server's `data` is its answer, whatever is beside it.
  const lists = isInData && (inData.length > 0 || !isFile) ? inData : all;
  const outermost = lists.filter(({ keys }) => keys.length === lists[0].keys.length);
  const isAtTop = !hasId && lists[0]?.keys.length === 1;
  if (isAtTop && outermost.length > 1) {
    const message = phrase('The reply has several lists: {lists}. Set reader.rootProperty.', {
      lists: namesOf(outermost),
    });
    throw new DataError('parse', message, { reply });
  }
  const filled = lists.filter(({ rows }) => rows.length > 0);
  const [list] = outermost;
  const mayBeRows = isFile && !hasId && list?.rows.length > 1;
  if (outermost.length === 1 && (list.isWrapped || mayBeRows)) {
    // The `links` of a graph are no aside.
    const longer = isFile ? atTop.filter(({ rows }) => rows.length > list.rows.length) : [];
    const others = [...new Set([...filled, ...longer])].filter((other) => other !== list);
    if (others.length > 0 && (isFile || !isAtTop)) {
      const values = { root: pathOfKeys(list.keys), lists: namesOf(others) };
      warn(
        context,
        phrase('The rows were taken from "{root}". To take {lists}, set reader.rootProperty.', values),
      );
    }
    return take(list);
  }
  if (filled.length > 0) {
    const values = { lists: namesOf(filled) };
    warn(
      context,
      phrase('The data was read as one row. If the rows are in {lists}, set reader.rootProperty.', values),
    );
  }
  return undefined;
}
