// Filters and proxies. Type-checked, strictly, against the installed package. It is never run.
import { Store, defineFilterOperator, defineModel, defineProxy } from 'mullion/core';
import type { Filter, MemoryProxyConfig, ProxyConfig, QueryFilter, RestProxyConfig } from 'mullion/core';

const Item = defineModel('Item', { fields: [{ name: 'size', type: 'int' }] });
const rest: RestProxyConfig = { type: 'rest', url: '/items', capabilities: { filterTrees: true } };
const store = new Store({ model: Item, proxy: rest });

defineFilterOperator(
  'within',
  (size: number | null, [low, high]: number[]) => size !== null && size >= low && size <= high,
);
store.filter({
  or: [
    { property: 'size', operator: 'within', value: [1, 2] },
    { not: (item) => item.get('size')?.toFixed() },
  ],
});
// @ts-expect-error It takes a list.
store.filter({ or: { property: 'size' } });
store.filters.map(({ property, operator }): Filter => ({ property, operator }));

function words(filter: QueryFilter): string {
  if ('and' in filter) return filter.and.map(words).join(' and ');
  return 'property' in filter ? filter.operator : '';
}
defineProxy(
  'words',
  (config) => ({
    read: async ({ query }) => ({ rows: query ? [{ text: words(query.filter), own: config.own }] : [] }),
  }),
  { operators: 'all' },
);

// @ts-expect-error That is an option of cachedrest.
store.proxy = { type: 'rest', maxAge: 1 } satisfies RestProxyConfig;
// @ts-expect-error A memory proxy has no URL.
store.proxy = { type: 'memory', url: '/items' } satisfies MemoryProxyConfig;

// The general config takes any type's options, and can be extended.
interface SocketConfig extends ProxyConfig {
  channel: string;
}
const mixed: SocketConfig = { type: String('rest'), channel: 'items', maxAge: 1, callbackKey: 'cb', own: 1 };
store.proxy = mixed;
store.proxy?.maxAge?.toFixed();
// @ts-expect-error It still checks the options that it knows.
store.proxy = { timeout: 'soon' };
