// From the properties of <mu-store> to the config of its store.
import { DataError } from '../../core/base/data-error.js';
import { modelProxies } from '../../core/data/writes/model-proxy.js';
import { listOf } from '../../core/values/own-keys.js';
import { servesData } from '../../core/data/proxies/capabilities.js';
import type { ProxyConfig } from '../../core/data/proxies/proxy.js';
import type { GrouperSpec } from '../../core/data/query/group-keys.js';
import type { StoreConfig } from '../../core/data/store/store-config.js';
import { messageOf } from '../../core/events/report.js';
import type { StoreElement } from './store-element.js';

const isJson = (text: string): boolean => /^\s*[[{]/.test(text);

/** An attribute's text as JSON. A value that was set as a property stays as it is. */
export function fromJson<Value>(
  attribute: string,
  value: Value | string | null | undefined,
): Value | undefined {
  if (typeof value !== 'string') return value ?? undefined;
  if (!value.trim()) return undefined;
  try {
    if (isJson(value)) return JSON.parse(value);
    throw new Error('it is not an object or a list');
  } catch (cause) {
    throw new DataError('config', `${attribute} is not valid JSON: ${messageOf(cause)}.`, { cause });
  }
}

/** As `fromJson`, and also takes items with commas between them. */
function fromList<Value>(
  attribute: string,
  value: Value | string | undefined,
  toItem: (text: string) => unknown,
): Value | undefined {
  if (typeof value !== 'string' || isJson(value) || !value.trim()) return fromJson(attribute, value);
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
    .map(toItem) as Value;
}

export function sortersOf({ sorters }: StoreElement): StoreConfig['sorters'] {
  return fromList<StoreConfig['sorters']>('sorters', sorters, (text) => {
    const [, property, direction] = /^(.*?)(?:\s+(asc|desc))?$/is.exec(text) ?? [];
    return { property, direction };
  });
}

export function groupersOf({ groupField, groupBy: by }: StoreElement): GrouperSpec[] {
  return listOf(groupField || null).map((property, level) =>
    by && level === 0 ? { property, by } : property,
  );
}

function withoutBlanks<Config extends object>(config: Config): Config {
  return Object.fromEntries(Object.entries(config).filter(([, value]) => (value ?? '') !== '')) as Config;
}

/** `base` is the model's proxy, which the attributes amend unless they name another type. */
export function proxyOf(element: StoreElement, base: ProxyConfig | undefined): ProxyConfig | undefined {
  const { type, url, dialect, directFn, rootProperty, totalProperty } = element;
  const extraParams = fromJson('extra-params', element.extraParams);
  const own: ProxyConfig = {
    ...fromJson('proxy', element.proxy),
    ...withoutBlanks({ type, url, dialect, directFn, extraParams }),
    ...(element.trailingSlash && { trailingSlash: true }),
  };
  const reading = withoutBlanks({ rootProperty, totalProperty });
  const amendsReader = Object.keys(reading).length > 0;
  if (Object.keys(own).length === 0 && !(base && amendsReader)) return undefined;
  const proxy = { ...((!own.type || own.type === (base?.type ?? 'ajax')) && base), ...own };
  const { reader } = proxy;
  if (amendsReader)
    proxy.reader = { ...(typeof reader === 'string' ? { type: reader } : reader), ...reading };
  if (/^(local|session)storage$/.test(proxy.type ?? '')) proxy.id ??= element.id;
  return proxy;
}

/** Whether a proxy has somewhere to read from. Rows given to a memory proxy are shown without a load. */
export function hasSource(proxy: ProxyConfig | undefined): boolean {
  if (!proxy) return false;
  if (servesData(proxy)) return proxy.data !== undefined;
  if (!['ajax', 'rest', 'cachedrest', 'jsonp', 'direct'].includes(proxy.type ?? 'ajax')) return true;
  return Boolean(proxy.url ?? proxy.api?.read ?? proxy.directFn ?? proxy.connection?.defaults.url);
}

export function configOf(element: StoreElement, model: Exclude<StoreConfig['model'], string>): StoreConfig {
  const { idProperty, pageSize, remoteSort, remoteFilter, buffered, autoSync } = element;
  const proxy = proxyOf(element, model && modelProxies.get(model.schema));
  const data = fromJson('data', element.data);
  return withoutBlanks({
    storeId: element.id,
    model,
    fields: fromList<StoreConfig['fields']>('fields', element.fields, (name) => name),
    data,
    proxy,
    sorters: sortersOf(element),
    filters: fromJson<StoreConfig['filters']>('filters', element.filters),
    autoLoad: element.autoLoad && !data && hasSource(proxy ?? (model && modelProxies.get(model.schema))),
    groupField: groupersOf(element),
    ...{ idProperty, pageSize, remoteSort, remoteFilter, buffered, autoSync },
  });
}
