export { DragZone, type DragZoneConfig } from './drag-zone.js';
export type { Drag, DragData, DragLocation } from './drag.js';
export type { BeforeDropDetail, DropDetail } from './drop-events.js';
export { DropZone, type DropIndicator, type DropZoneConfig } from './drop-zone.js';
