import { defineGridFeature, option } from '../../kernel/index.js';

/**
 * A file that the user picks or drops takes the place of the rows.
 *
 * @fires mu-before-file-load - The user picked or dropped a file.
 * @fires mu-file-load - That file's rows are in the store.
 * @csspart file-bar - The bar that `accept-files` adds.
 * @csspart file-button - Opens the file picker.
 * @csspart file-status - The file's name and size.
 * @csspart file-warning - What may not have been read as it was meant.
 */
export class FilesMembers {
  /** Lets the user pick or drop a CSV, JSON or XML file, which replaces the rows. */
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
