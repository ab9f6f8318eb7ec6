// Enter, Escape and Tab in an open editor, and leaving one.
import type { Model } from '../../../../core/data/model/model.js';
import { report } from '../../../../core/events/report.js';
import type { GridColumn, GridContext } from '../../kernel/index.js';
import type { Bars } from './bars.js';
import type { Draft } from './draft.js';
import type { Drafts } from './drafts.js';
import { lineOfRecord } from '../../support/edits.js';
import type { Typing } from './typing.js';

/** How many lines Tab looks through for a cell that can be edited. */
const REACH = 100;

type Begin = (record: Model, column: GridColumn) => Promise<boolean> | undefined;

export class EditorKeys {
  readonly #grid: GridContext;
  readonly #drafts: Drafts;
  readonly #bars: Bars;
  readonly #typing: Typing;
  readonly #begin: Begin;

  constructor(grid: GridContext, drafts: Drafts, bars: Bars, typing: Typing, begin: Begin) {
    this.#grid = grid;
    this.#drafts = drafts;
    this.#bars = bars;
    this.#typing = typing;
    this.#begin = begin;
  }

  bind(draft: Draft): void {
    for (const editor of draft.editors) {
      editor.element.addEventListener('keydown', (event) => this.handle(draft, event));
      editor.element.addEventListener('focusout', () => {
        // A paint takes away the editor of a row that has gone. A window that is left keeps its focus.
        if (draft.kind === 'cell' && !this.#grid.isPainting && !editor.hasFocus)
          void this.#drafts.save(draft, false);
      });
    }
  }

  /** The field has had the key first, and keeps those that work its list or calendar. */
  handle(draft: Draft, event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing || event.keyCode === 229) return;
    const origin = event.composedPath()[0] as Element;
    const isFieldsEnter = origin.matches(event.shiftKey ? 'button, textarea' : 'button');
    if (event.key === 'Escape') this.#drafts.discard(draft);
    else if (event.key === 'Enter' && !isFieldsEnter) this.#save(draft);
    else if (event.key === 'Tab' && draft.kind === 'cell') this.#saveAndMove(draft, event.shiftKey ? -1 : 1);
    else if (event.key === 'Tab') this.#cycle(draft, event.target as Element, event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #cycle(draft: Draft, from: Element, step: number): void {
    const editors = this.#grid.columns.visible.flatMap(({ id }) => draft.editorAt(id) ?? []);
    const stops = [...editors.map(({ field }) => field), ...this.#bars.buttonsOf(draft)];
    const next = (stops.findIndex((stop) => stop.contains(from)) + step + stops.length) % stops.length;
    if (next < editors.length) this.#drafts.focus(draft, editors[next]);
    else stops[next].focus({ preventScroll: true });
  }

  #saveAndMove(draft: Draft, step: number): void {
    const grid = this.#grid;
    const { lines, columns, host } = grid;
    // The order before the save, which may sort the row elsewhere.
    const line = lineOfRecord(grid, draft.record);
    const records = Array.from({ length: REACH }, (_, at) => line + at * step).flatMap((each) =>
      each < 0 || each >= lines.count ? [] : (host.store?.getAt(lines.indexAt(each)) ?? []),
    );
    const moveOn = (): Promise<boolean> | undefined => {
      const ordered = step > 0 ? columns.visible : columns.visible.toReversed();
      const from = ordered.findIndex(({ id }) => draft.editorAt(id));
      for (const record of records) {
        if (lineOfRecord(grid, record) < 0) continue;
        for (const column of ordered.slice(record === draft.record ? from + 1 : 0)) {
          const opening = this.#begin(record, column);
          if (opening) return opening;
        }
      }
      return undefined;
    };
    this.#save(draft, moveOn);
  }

  /** What is typed while a slow editor makes up its mind is meant for the next cell, and waits for it. */
  #save(draft: Draft, moveOn?: () => Promise<boolean> | undefined): void {
    const saved = this.#drafts.save(draft);
    if (typeof saved === 'boolean') {
      if (saved) moveOn?.()?.catch(report);
      return;
    }
    const { cursor, root } = this.#grid;
    const isStillThere = (): boolean => cursor.key === draft.record.key && root.activeElement !== null;
    this.#typing
      .after(
        saved.then((isSaved) => isSaved && isStillThere()),
        moveOn,
      )
      .catch(report);
  }
}
