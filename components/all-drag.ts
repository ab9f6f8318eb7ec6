export { DragZone, type DragZoneOptions } from '../core/drag/drag-zone.js';
export type { Drag, DragData, DragLocation } from '../core/drag/drag.js';
export type { BeforeDropDetail, DropDetail } from '../core/drag/drop-events.js';
export { DropZone, type DropIndicator, type DropZoneOptions } from '../core/drag/drop-zone.js';
