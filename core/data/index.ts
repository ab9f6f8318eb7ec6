export type { AssociationConfig, Models, ToManyConfig } from './associations/config.js';
export { DataError, type DataErrorKind } from '../base/data-error.js';
export type { FormatContext } from '../values/display.js';
export { defineFieldType } from './fields/define-field-type.js';
export type { FieldTypeConfig, FieldTypes } from './fields/field-types.js';
export type { FieldConfig } from './fields/field.js';
export { defineValidator, type ValidatorConfig } from './fields/validators.js';
export { defineModel, type ModelConfig } from './define-model.js';
export type { Model, ModelClass } from './model/model.js';
export type { Validation } from './model/validation.js';
export {
  defineProxy,
  type ProxyConfig,
  type ProxyDriver,
  type ReadOperation,
  type RequestOptions,
  type ResultSet,
  type WriteOperation,
} from './proxies/proxy.js';
export type { ProxyCapabilities } from './proxies/capabilities.js';
export type {
  AjaxProxyConfig,
  CachedRestProxyConfig,
  DirectProxyConfig,
  FileProxyConfig,
  JsonpProxyConfig,
  MemoryProxyConfig,
  RestProxyConfig,
  WebStorageProxyConfig,
} from './proxies/proxy-config.js';
export type { Group } from './query/aggregates.js';
export type { Filter } from './query/filters.js';
export { defineFilterOperator } from './query/define-operator.js';
export type { ProxyQuery, QueryFilter } from './query/plain-query.js';
export type { Sorter } from './query/sorters.js';
