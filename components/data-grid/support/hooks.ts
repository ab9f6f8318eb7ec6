// The hooks by which one feature calls on whichever other can answer, through the context's `ask`.
import type { Filter } from '../../../core/data/query/filters.js';
import type { GridColumn, Lines } from '../kernel/index.js';
import type { Block } from './area.js';
import type { Step } from './steps.js';

declare module '../kernel/feature.js' {
  interface GridFeature {
    /** @internal The user has changed records, in a step that can be undone. */
    changed?(step: Step): void;
    /** @internal Keeps a key for later, and returns true, if the feature is not ready for keys now. */
    holdKey?(event: KeyboardEvent): true | undefined;
    /** @internal The cells that are selected, if cells are what the user selects. */
    selectedCells?(): Block | undefined;
    /** @internal The lines with nothing folded away. */
    unfoldedLines?(): Lines;
    /** @internal Keeps an element that lies over those columns in place as they are. Returns whether they stick. */
    stick?(element: HTMLElement, first: GridColumn, last?: GridColumn): boolean;
    /** @internal How many levels the row with that key is indented. */
    indentOf?(key: number): number;
    /** @internal The filters that look for a text in all columns. */
    searchFilters?(text: string): Filter[];
  }
}
