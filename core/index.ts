export { Emitter, type ListenerOptions } from './events/emitter.js';
export { buffered, delayed, interceptor, sequence, throttled, type Cancellable } from './events/wrappers.js';

export type { AssociationConfig, ToManyConfig } from './data/associations/config.js';
export { DataError, type DataErrorKind } from './data/data-error.js';
export type { FormatContext } from './data/fields/display.js';
export { defineFieldType, type FieldTypeConfig, type FieldTypes } from './data/fields/field-types.js';
export type { FieldConfig } from './data/fields/field.js';
export { defineValidator, type ValidatorConfig } from './data/fields/validators.js';
export { defineReader, type ReadContext, type ReaderConfig } from './data/formats/reader.js';
export { defineWriter, type WriterConfig } from './data/formats/writer.js';
export { limits } from './data/limits.js';
export { defineModel, type ModelConfig } from './data/model/define-model.js';
export type { Model, ModelClass } from './data/model/model.js';
export type { Validation } from './data/model/validation.js';
export {
  defineProxy,
  type ProxyConfig,
  type ProxyDriver,
  type ReadOperation,
  type RequestOptions,
  type ResultSet,
  type WriteOperation,
} from './data/proxies/proxy.js';
export type { Group } from './data/query/aggregates.js';
export type { Filter } from './data/query/filters.js';
export type { Sorter } from './data/query/sorters.js';
export type { StoreConfig } from './data/store/store-config.js';
export type { StoreEvents } from './data/store/store-events.js';
export { getStore } from './data/store/store-registry.js';
export { Store } from './data/store/store.js';
export { SyncError } from './data/store/sync-error.js';

export { Connection, type ConnectionConfig, type ConnectionRequest, type Reply } from './net/connection.js';
export type { DirectDescriptor } from './net/direct/descriptor.js';
export type { DirectCallOptions, DirectMethod } from './net/direct/method.js';
export { PollingProvider, type PollingConfig } from './net/direct/polling-provider.js';
export { RemotingProvider, type RemotingConfig } from './net/direct/remoting-provider.js';

export { Bindable, type BindableElement, type StoreSource } from './element/bindable.js';
export { Renderable } from './element/renderable.js';

export { KeyMap, type KeyBinding, type KeyMapConfig } from './keyboard/key-map.js';
export { focusManager, type FocusChangeDetail, type FocusManagerOptions } from './keyboard/focus-manager.js';

export { DragZone, type DragZoneOptions } from './drag/drag-zone.js';
export type { Drag, DragData, DragLocation } from './drag/drag.js';
export type { BeforeDropDetail, DropDetail } from './drag/drop-events.js';
export { DropZone, type DropIndicator, type DropZoneOptions } from './drag/drop-zone.js';

export type { TreeStoreConfig } from './data/tree/tree-config.js';
export type { TreeNode } from './data/tree/tree-node.js';
export { TreeStore } from './data/tree/tree-store.js';
