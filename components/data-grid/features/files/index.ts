import { defineGridFeature, option } from '../../kernel/index.js';

/**
 * A file that the user picks or drops takes the place of the rows.
 *
 * @fires mu-before-file-load - The user picked or dropped a file.
 * @fires mu-file-load - That file's rows are in the store, also after a change of how it is read.
 * @csspart file-bar - The bar that `accept-files` adds.
 * @csspart file-button - Opens the file picker.
 * @csspart file-status - The file's name and size.
 * @csspart file-warning - What may not have been read as it was meant.
 * @csspart file-settings - Holds the settings that the file was read with.
 * @csspart file-setting - One of them: a `mu-button` with a menu.
 * @csspart file-sheet - The setting of a workbook's sheet.
 * @csspart file-encoding - The setting of the encoding.
 * @csspart file-delimiter - The setting of the delimiter.
 * @csspart file-header-line - The setting of the header line.
 * @csspart file-locale - The setting of the locale that decides doubtful numbers and dates.
 * @csspart file-setting-label - A setting's name.
 * @csspart file-setting-value - A setting's value.
 */
export class FilesMembers {
  /** Lets the user pick or drop a file, which replaces the rows, and change how it is read. */
  @option({ type: Boolean, attribute: 'accept-files' }) acceptFiles = false;
}

defineGridFeature('files', {
  wanted: ({ acceptFiles }) => acceptFiles,
  load: () => import('./files.js'),
  members: FilesMembers,
  events: ['mu-before-file-load', 'mu-file-load'],
});

declare module '../../kernel/members.js' {
  interface GridMembers extends FilesMembers {}
}

declare global {
  interface HTMLElementEventMap {
    'mu-before-file-load': CustomEvent<{ file: File }>;
    'mu-file-load': CustomEvent<{ file: File; warnings: readonly string[] }>;
  }
}
