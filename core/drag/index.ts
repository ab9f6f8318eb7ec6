export { DragZone, type DragZoneOptions } from './drag-zone.js';
export type { Drag, DragData, DragLocation } from './drag.js';
export type { BeforeDropDetail, DropDetail } from './drop-events.js';
export { DropZone, type DropIndicator, type DropZoneOptions } from './drop-zone.js';
