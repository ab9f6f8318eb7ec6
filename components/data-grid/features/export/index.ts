import { contextOf, defineGridFeature } from '../../kernel/index.js';
import type { ExportOptions } from './export.js';

/** The rows as a file. */
export class ExportMembers {
  /** The visible columns, and the records as they are sorted and filtered, as a file. */
  async export(format: 'csv' | 'xlsx', options?: ExportOptions): Promise<Blob> {
    return (await import('./export.js')).exportGrid(contextOf(this), format, options);
  }
}

defineGridFeature('export-menu', {
  wanted: ({ columnMenu }) => columnMenu,
  load: () => import('./menu.js'),
  members: ExportMembers,
});

declare module '../../kernel/members.js' {
  interface GridMembers extends ExportMembers {}
}
