// The parameters that describe a read: its page, sorters, grouper and filters.
import type { Params } from '../../net/connection.js';
import { localDates } from '../../net/params.js';
import { DataError } from '../../base/data-error.js';
import { serialize } from '../formats/serialize.js';
import { isObject, writeKey } from '../../values/own-keys.js';
import { mapBranches, treeOf, type Filter } from '../query/filters.js';
import { operatorKindOf, operatorOf } from '../query/operators.js';
import type { Sorter } from '../query/sorters.js';
import { columnFilters } from './column-filters.js';
import type * as ExtFilters from './ext-filters.js';
import type { ReadOperation, RequestOptions } from './operation.js';
import { paramName, type ParamOption, type ServerOptions } from './server-options.js';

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

function wireFilter(
  filter: Filter,
  proxy: ServerOptions,
  operation: ReadOperation,
  isBranch = false,
): Filter {
  if (treeOf(filter)) return mapBranches(filter, (branch) => wireFilter(branch, proxy, operation, true));
  const { property, operator, value, exactMatch, anyMatch, caseSensitive } = filter;
  if (property === undefined || (isBranch && filter.filterFn))
    throw localOnly('filter function', 'remoteFilter');
  const field = operation.model.schema.field(String(property));
  const wire = (item: unknown): unknown => {
    if (item instanceof RegExp) return item.source;
    if (proxy.dialect) return localDates(item);
    return item instanceof Date ? serialize(field, item, proxy) : item;
  };
  const sent = Array.isArray(value) ? value.map(wire) : wire(value ?? null);
  // Ext JS 4 sends no operator. A server that has declared trees or further operators needs it.
  const isDeclared = isBranch || (operatorKindOf(filter) ?? 'basic') !== 'basic';
  if (proxy.dialect === 'ext4' && !isDeclared) return { property, value: sent };
  const configured = {
    property,
    operator: value instanceof RegExp ? operatorOf(filter) : operator,
    value: sent,
    exactMatch,
    anyMatch,
    caseSensitive,
  };
  return Object.fromEntries(Object.entries(configured).filter(([, member]) => member !== undefined));
}

/** Adds the proxy's `extraParams`, and over them the call's `params`. */
export function withGivenParams(generated: Params, proxy: ServerOptions, { params }: RequestOptions): Params {
  const all = { ...generated, ...proxy.extraParams, ...params };
  return proxy.dialect ? localDates(all) : all;
}

/**
 * `ext` is needed only for the filters of a proxy that has a dialect. `encode` gives a list its form on the wire:
 * JSON text for HTTP, itself for Ext Direct.
 */
export function readParams(
  proxy: ServerOptions,
  operation: ReadOperation,
  ext: typeof ExtFilters | undefined,
  encode: (structure: unknown) => unknown = JSON.stringify,
): Params {
  const params: Params = {};
  const put = (option: ParamOption, defaultName: string, value: unknown): void => {
    const name = paramName(proxy, option, defaultName);
    if (name && value !== undefined) writeKey(params, name, value);
  };
  const putCustom = (option: ParamOption, defaultName: string, value: unknown): void => {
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

  // A server that needs an encoder does not know the group parameter, and must still sort by the group.
  const sortsByGroup = isExt4 || (!proxy.dialect && proxy.encodeSorters);
  const sorters = [
    ...(grouper && sortsByGroup ? [grouper] : []),
    ...(operation.sorters ?? []).map(wireSorter),
  ];
  if (sorters.length > 0) {
    if (proxy.encodeSorters) putCustom('sortParam', 'sort', proxy.encodeSorters(sorters));
    else if (proxy.simpleSortMode) {
      const sorter = (grouper && isExt4 && sorters[1]) || sorters[0];
      put('sortParam', 'sort', sorter.property);
      put('directionParam', 'dir', sorter.direction);
    } else put('sortParam', 'sort', encode(sorters));
  }

  const { filters = [], model } = operation;
  if (filters.length === 0) return params;
  if (proxy.encodeFilters) {
    // An encoder of the user's gets the operators as they are, also those that Ext JS 4 would drop.
    const filterProxy = isExt4 ? { ...proxy, dialect: undefined } : proxy;
    const given = filters.map((filter) => wireFilter(filter, filterProxy, operation));
    putCustom('filterParam', 'filter', proxy.encodeFilters(given));
    return params;
  }
  if (!proxy.dialect || !ext) {
    put('filterParam', 'filter', encode(filters.map((filter) => wireFilter(filter, proxy, operation))));
    return params;
  }
  const { addOnParams, inAddOnTerms, inExtTerms } = ext;
  const ofColumns = filters.filter((filter) => columnFilters.has(filter));
  const listed: unknown[] = [
    ...filters.filter((filter) => !ofColumns.includes(filter)),
    ...(isExt4 ? [] : inExtTerms(ofColumns)),
  ].map((filter) => wireFilter(filter, proxy, operation));
  const forAddOn = isExt4 ? localDates(inAddOnTerms(ofColumns, model.schema)) : [];
  const name = paramName(proxy, 'filterParam', 'filter');
  if (proxy.encodeColumnFilters || proxy.type === 'direct') listed.push(...forAddOn);
  else if (name) Object.assign(params, addOnParams(name, forAddOn));
  if (listed.length > 0) put('filterParam', 'filter', encode(listed));
  return params;
}
