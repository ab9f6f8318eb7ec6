import { defineGridFeature, option } from '../../kernel/index.js';

/** Lines that are as high as their content. */
export class HeightsColumnMembers {
  /** Wraps the text, and makes each row as high as it needs. */
  @option({ type: Boolean }) wrap = false;
}

defineGridFeature('heights', {
  wanted: ({ detail }) => detail,
  columnOptions: ['wrap'],
  load: () => import('./heights.js'),
  columnMembers: HeightsColumnMembers,
});

declare module '../../kernel/members.js' {
  interface ColumnMembers extends HeightsColumnMembers {}
}

declare module '../../kernel/columns/column-config.js' {
  interface ColumnConfig {
    /** Wraps the text, and makes each row as high as it needs. */
    wrap?: boolean;
  }
}
