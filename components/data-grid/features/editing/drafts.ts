// The life of drafts: opening, saving and discarding them. One is open at a time, but for those whose
// records are not shown, which wait.
import { successorOf, isGone, mayReturn } from '../../../../core/data/access/edits.js';
import type { Model } from '../../../../core/data/model/model.js';
import type { Store } from '../../../../core/data/store/store.js';
import { say, wordsOf } from '../../../../core/element/localize.js';
import { HEADER, type GridColumn, type GridContext } from '../../kernel/index.js';
import { insertStep } from '../../support/steps.js';
import { barKey } from './bars.js';
import type { CellEditor } from './cell-editor.js';
import type { Draft } from './draft.js';
import { applyEdits, lineOfRecord } from '../../support/edits.js';

export class Drafts {
  readonly all = new Set<Draft>();
  readonly #grid: GridContext;
  #store: Store | null = null;

  constructor(grid: GridContext) {
    this.#grid = grid;
  }

  of(key: unknown): Draft | undefined {
    for (const draft of this.all) if (draft.record.key === key) return draft;
    return undefined;
  }

  add(draft: Draft): void {
    this.update();
    this.all.add(draft);
    this.#grid.repaint();
  }

  /** Brings the drafts up to date with the store. */
  update(): void {
    const grid = this.#grid;
    const { store, editing } = grid.host;
    if (store !== this.#store || !editing) for (const draft of this.all) this.discard(draft);
    this.#store = store;
    if (!store) return;
    for (const draft of this.all) {
      const { record } = draft;
      const present = successorOf(store, record);
      if (present && present !== record) grid.repaint();
      if (present) draft.follow(present);
      else if (!mayReturn(store, record)) this.#close(draft);
      if (draft.editors.some(({ hasFocus }) => hasFocus) && lineOfRecord(grid, draft.record) < 0) {
        // On the row that has taken its place, the rest of what is being typed would start an edit.
        grid.cursor.set(HEADER);
        if (this.all.has(draft))
          grid.announce(say(grid.host, 'The row is no longer shown. Its changes are kept.'));
      }
    }
  }

  focus(draft: Draft, editor: CellEditor = draft.editors[0]): void {
    const grid = this.#grid;
    const line = lineOfRecord(grid, draft.record, true);
    if (line < 0) return;
    if (draft.kind !== 'cell') {
      grid.viewport.reveal(line + 1);
      grid.viewport.paint();
    }
    grid.goTo(line, this.#columnOf(editor));
    editor.focus();
  }

  /** Answers at once unless a validator has yet to. With `takesFocus`, a refused editor gets the focus. */
  save(draft: Draft, takesFocus = true): boolean | Promise<boolean> {
    const store = this.#store;
    if (!store || !this.all.has(draft)) return false;
    const grid = this.#grid;
    for (const editor of draft.editors) editor.finish();
    if (draft.pending) {
      const answers = draft.editors.map(({ field }) => field.validate());
      const isInUse = (): boolean => draft.kind !== 'cell' || draft.editors[0].hasFocus;
      // The user may be in another editor by then.
      return Promise.all(answers).then(() => this.save(draft, takesFocus && isInUse()));
    }
    if (isGone(store, draft.record)) return false;
    if (!draft.check(wordsOf(grid.host))) {
      const refused = draft.editors.find(({ field }) => field.error);
      grid.repaint();
      if (takesFocus) this.focus(draft, refused);
      grid.announce(refused?.field.error ?? draft.message);
      return false;
    }
    const { edit, kind, record } = draft;
    const hadFocus = this.#close(draft);
    applyEdits(grid, [edit], 'editor', kind === 'new' ? insertStep(store, record) : undefined);
    if (hadFocus) this.#returnTo(record);
    return true;
  }

  discard(draft: Draft): void {
    const hadFocus = this.#close(draft);
    if (hadFocus && !this.#grid.isPainting && this.#grid.host.editing) this.#returnTo(draft.record);
    if (draft.kind === 'new') this.#store?.remove(draft.record);
  }

  /** Ends the drafts on show but `kept`. A cell's is saved; a row with unsaved changes refuses to be left. */
  leave(kept?: Draft): boolean {
    const grid = this.#grid;
    for (const draft of this.all) {
      if (draft === kept || lineOfRecord(grid, draft.record) < 0) continue;
      if (draft.kind === 'cell') {
        // One that awaits a validator saves itself when that answers.
        if (!this.save(draft, !draft.pending)) return false;
      } else if (draft.dirty) {
        grid.announce((draft.message = say(grid.host, 'Save or cancel your changes first.')));
        grid.repaint();
        this.focus(draft);
        return false;
      } else this.discard(draft);
    }
    return true;
  }

  #columnOf({ column }: CellEditor): GridColumn | undefined {
    return this.#grid.columns.visible.find(({ id }) => id === column.id);
  }

  /** Returns whether it had the focus. */
  #close(draft: Draft): boolean {
    const grid = this.#grid;
    const { cursor, root } = grid;
    const isOnBar = cursor.key === barKey(draft.record) && cursor.element?.contains(root.activeElement);
    this.all.delete(draft);
    draft.end();
    grid.repaint();
    return isOnBar || draft.editors.some(({ hasFocus }) => hasFocus);
  }

  #returnTo(record: Model): void {
    const grid = this.#grid;
    const line = lineOfRecord(grid, record, true);
    grid.goTo(line < 0 ? grid.cursor.row : line, grid.cursor.column);
  }
}
