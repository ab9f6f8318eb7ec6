// The parameters that describe a read: its page, sorters, grouper and filters.
import type { Params } from '../../net/connection.js';
import { DataError } from '../data-error.js';
import { serialize } from '../formats/record-row.js';
import { isObject, writeKey } from '../own-keys.js';
import type { Filter } from '../query/filters.js';
import type { Sorter } from '../query/sorters.js';
import type { ProxyConfig, ReadOperation, RequestOptions } from './proxy.js';

function localOnly(what: string, option: string): DataError {
  return new DataError(
    'config',
    `A ${what} cannot be sent to a server. Name a property, or turn ${option} off.`,
  );
}

function wireSorter({ property, direction }: Sorter): Sorter {
  if (property === undefined) throw localOnly('sorter function', 'remoteSort');
  return { property, direction };
}

function wireFilter(filter: Filter, proxy: ProxyConfig, { model }: ReadOperation): Filter {
  const { property, operator, value, exactMatch, anyMatch, caseSensitive } = filter;
  if (property === undefined) throw localOnly('filter function', 'remoteFilter');
  const field = model.schema.field(String(property));
  const wire = (item: unknown): unknown => {
    if (item instanceof RegExp) return item.source;
    return item instanceof Date ? serialize(field, item, proxy) : item;
  };
  const sent = Array.isArray(value) ? value.map(wire) : wire(value ?? null);
  if (proxy.dialect === 'ext4') return { property, value: sent };
  const configured = {
    property,
    operator: value instanceof RegExp ? '/=' : operator,
    value: sent,
    exactMatch,
    anyMatch,
    caseSensitive,
  };
  return Object.fromEntries(Object.entries(configured).filter(([, member]) => member !== undefined));
}

/** Adds the proxy's `extraParams` and the call's `params`, of which Ext JS 4 lets the former win. */
export function withGivenParams(generated: Params, proxy: ProxyConfig, { params }: RequestOptions): Params {
  const { extraParams, dialect } = proxy;
  return dialect === 'ext4'
    ? { ...generated, ...params, ...extraParams }
    : { ...generated, ...extraParams, ...params };
}

/** `encode` gives a list its form on the wire: JSON text for HTTP, itself for Ext Direct. */
export function readParams(
  proxy: ProxyConfig,
  operation: ReadOperation,
  encode: (structure: unknown) => unknown = JSON.stringify,
): Params {
  const params: Params = {};
  const put = (option: string, defaultName: string, value: unknown): void => {
    const name = (proxy[option] as string | undefined) ?? defaultName;
    if (name && value !== undefined) writeKey(params, name, value);
  };
  const putCustom = (option: string, defaultName: string, value: unknown): void => {
    if (isObject(value)) for (const [name, member] of Object.entries(value)) writeKey(params, name, member);
    else put(option, defaultName, value);
  };
  put('idParam', 'id', operation.id);
  put('pageParam', 'page', operation.page);
  put('startParam', 'start', operation.start);
  put('limitParam', 'limit', operation.limit);

  const isExt4 = proxy.dialect === 'ext4';
  const grouper = operation.grouper && wireSorter(operation.grouper);
  if (grouper && proxy.simpleGroupMode) {
    put('groupParam', 'group', grouper.property);
    put('groupDirectionParam', 'groupDir', grouper.direction);
  } else if (grouper) put('groupParam', 'group', encode(isExt4 ? [grouper] : grouper));

  const sorters = [...(grouper && isExt4 ? [grouper] : []), ...(operation.sorters ?? []).map(wireSorter)];
  if (sorters.length > 0) {
    if (proxy.encodeSorters) putCustom('sortParam', 'sort', proxy.encodeSorters(sorters));
    else if (proxy.simpleSortMode) {
      put('sortParam', 'sort', sorters[0].property);
      put('directionParam', 'dir', sorters[0].direction);
    } else put('sortParam', 'sort', encode(sorters));
  }

  // An encoder of the user's gets the operators that Ext JS 4 would drop.
  const filterProxy = proxy.encodeFilters && isExt4 ? { ...proxy, dialect: undefined } : proxy;
  const filters = (operation.filters ?? []).map((filter) => wireFilter(filter, filterProxy, operation));
  if (filters.length > 0) {
    if (proxy.encodeFilters) putCustom('filterParam', 'filter', proxy.encodeFilters(filters));
    else put('filterParam', 'filter', encode(filters));
  }
  return params;
}
