// What each proxy can answer, and the check that keeps from it what it would misread.
import { DataError } from '../../base/data-error.js';
import { leavesOf, treeOf, type Filter } from '../query/filters.js';
import { definitionOf, operatorKindOf, operatorOf } from '../query/operators.js';

/** What a proxy can do beyond paging, sorting, and filtering by a list of the basic operators. */
export interface ProxyCapabilities {
  /** Whether it understands filters that are joined by `and`, `or` and `not`. */
  filterTrees?: boolean;
  /** Which of `startswith`, `endswith`, `empty` and your own operators it understands. */
  operators?: readonly string[] | 'all';
  /** Whether its rows are its config's `data`. A store then hands it its own `data`, and a tree loads whole. */
  servesData?: boolean;
}

/** The part of a proxy's config that says what it can answer. */
interface Declaration {
  type?: string;
  url?: string;
  capabilities?: ProxyCapabilities;
  encodeFilters?: unknown;
}

/** Those that hold their rows run the store's own engine on them. */
const ANY_QUERY: ProxyCapabilities = { filterTrees: true, operators: 'all' };

const byType = new Map<string, ProxyCapabilities>([
  ['memory', { ...ANY_QUERY, servesData: true }],
  ['file', ANY_QUERY],
  ['localstorage', ANY_QUERY],
  ['sessionstorage', ANY_QUERY],
]);

/** A type that is defined anew answers only what it says, but still gets its rows as it did. */
export function declareCapabilities(type: string, capabilities: ProxyCapabilities | undefined): void {
  byType.set(type, { servesData: byType.get(type)?.servesData, ...capabilities });
}

/** Those of the proxy's type, and over them those of its config, which knows its server. */
export function capabilitiesOf({
  type = 'ajax',
  capabilities,
  encodeFilters,
}: Declaration): ProxyCapabilities {
  // An encoder is given each operator by name, and decides what the server is told.
  return { operators: encodeFilters ? 'all' : [], ...byType.get(type), ...capabilities };
}

export const servesData = (proxy: Declaration | undefined): boolean =>
  Boolean(proxy && capabilitiesOf(proxy).servesData);

/** The filters of an `and`, which need no tree: a list means the same. */
function conjunctsOf(filter: Filter): Filter[] {
  const tree = treeOf(filter);
  return tree?.connective === 'and' ? tree.branches.flatMap(conjunctsOf) : [filter];
}

/** Whether the proxy knows the operator of a leaf. One that nobody has defined is taken for the server's own. */
export function knowsOperator(proxy: Declaration, leaf: Filter): boolean {
  if (leaf.filterFn || (operatorKindOf(leaf) ?? 'basic') === 'basic') return true;
  const { operators } = capabilitiesOf(proxy);
  return operators === 'all' || (Array.isArray(operators) && operators.includes(operatorOf(leaf)));
}

/** The filters in a form that the proxy understands. Throws if they have none. */
export function filtersFor(proxy: Declaration, filters: readonly Filter[]): readonly Filter[] {
  const refusal = (what: string, declaration: string): DataError =>
    new DataError(
      'config',
      `Proxy "${proxy.url ?? proxy.type ?? 'ajax'}" is not known to understand ${what}. ` +
        `If it does, give it capabilities: { ${declaration} }. Otherwise turn remoteFilter off.`,
    );
  const trees = filters.filter(treeOf);
  // A misspelt operator throws here.
  for (const leaf of trees.flatMap(leavesOf)) definitionOf(leaf);
  const unknown = filters.flatMap(leavesOf).find((leaf) => !knowsOperator(proxy, leaf));
  if (unknown) throw refusal(`the operator "${unknown.operator}"`, `operators: ['${unknown.operator}']`);
  if (trees.length === 0 || capabilitiesOf(proxy).filterTrees) return filters;

  const listed = filters.flatMap(conjunctsOf);
  const tree = listed.map(treeOf).find(Boolean);
  if (tree) throw refusal(`a filter with "${tree.connective}"`, 'filterTrees: true');
  return listed;
}
