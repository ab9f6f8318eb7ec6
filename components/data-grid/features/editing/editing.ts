// Editors in cells: what starts them, their keys, and where they are drawn.
import { DataError } from '../../../../core/base/data-error.js';
import { withhold } from '../../../../core/data/access/edits.js';
import type { Model } from '../../../../core/data/model/model.js';
import { fire } from '../../../../core/element/fire.js';
import { say, wordsOf } from '../../../../core/element/localize.js';
import { showNotice } from '../../../../core/element/notice.js';
import { setAttribute } from '../../../../core/element/recycler.js';
import { report } from '../../../../core/events/report.js';
import {
  controlsIn,
  finishArranging,
  type CellView,
  type GridColumn,
  type GridContext,
  type GridFeature,
  type Lines,
  type RowView,
} from '../../kernel/index.js';
import type { Step } from '../../support/steps.js';
import { Bars } from './bars.js';
import { CellEditor, fieldFor } from './cell-editor.js';
import { bindCellKeys } from '../../support/cell-keys.js';
import { whenLoaded } from '../../support/when-loaded.js';
import { Draft } from './draft.js';
import { Drafts } from './drafts.js';
import { styles } from './editing.styles.js';
import { EditorKeys } from './editor-keys.js';
import { isEditable, lineOfRecord, mayEdit } from '../../support/edits.js';
import { History } from './history.js';
import { deleteRows } from './rows.js';
import { Typing } from './typing.js';

export class Editing implements GridFeature {
  readonly styles = styles;
  readonly history: History;
  readonly #typing: Typing;
  readonly #grid: GridContext;
  readonly #drafts: Drafts;
  readonly #bars: Bars;
  readonly #keys: EditorKeys;
  #opening: Promise<unknown> | undefined;
  #restoreCaret: (() => void) | undefined;

  constructor(grid: GridContext, signal: AbortSignal) {
    const { host, cursor, parts } = (this.#grid = grid);
    const drafts = (this.#drafts = new Drafts(grid));
    this.#bars = new Bars(grid, drafts.all, {
      save: (draft) => drafts.save(draft),
      discard: (draft) => drafts.discard(draft),
      onKey: (draft, event) => this.#keys.handle(draft, event),
    });
    this.#typing = new Typing(grid, signal, () => this.#takesText && this.#beginAtCursor());
    this.#keys = new EditorKeys(grid, drafts, this.#bars, this.#typing, (record, column) =>
      this.#begin(record, column),
    );
    const whenOn = (act: () => Promise<unknown>) => () => Boolean(host.editing) && act().catch(report);
    bindCellKeys(grid, signal, {
      'Enter F2': () => this.#beginAtCursor(),
      Escape: () => {
        const draft = drafts.of(cursor.key);
        return draft !== undefined && drafts.discard(draft);
      },
      'Insert Mod+Enter': whenOn(() => this.insert()),
      'Mod+Delete Mod+Backspace': whenOn(() => this.delete()),
      Delete: () => host.selectionMode !== 'cell' && cursor.index >= 0 && whenOn(() => this.delete())(),
    });
    parts.scroller.addEventListener(
      'dblclick',
      ({ target, defaultPrevented }) => {
        const cell = cursor.element;
        const isOnControl = cell && controlsIn(cell).some((control) => control.contains(target as Node));
        if (!defaultPrevented && !isOnControl && cell?.contains(target as Node)) this.#beginAtCursor();
      },
      { signal },
    );
    this.history = new History(grid, signal);
    signal.addEventListener('abort', () => this.cancel());
  }

  connected(signal: AbortSignal): void {
    signal.addEventListener('abort', () => this.history.disconnected());
  }

  changed(step: Step): void {
    this.history.add(step);
  }

  holdKey(event: KeyboardEvent): true | undefined {
    return this.#typing.holdBack(event) || undefined;
  }

  reword(): void {
    for (const draft of this.#drafts.all)
      if (draft.message || draft.editors.some(({ field }) => field.error))
        draft.check(wordsOf(this.#grid.host));
  }

  async start(which: Model | number, field?: string): Promise<boolean> {
    const grid = this.#grid;
    await this.#opening;
    const record = typeof which === 'number' ? grid.host.store?.getAt(which) : which;
    const { visible } = grid.columns;
    const column = visible.find((each) =>
      field === undefined
        ? isEditable(grid, each, () => record)
        : [each.id, each.config.field].includes(field),
    );
    if (!column && field !== undefined) {
      const known = visible.flatMap(({ config }) => config.field ?? []).join(', ');
      throw new DataError(
        'config',
        `startEdit(): no column on show has the field "${field}". Use one of ${known}.`,
      );
    }
    if (!record || !column || lineOfRecord(grid, record, true) < 0) return false;
    return this.#begin(record, column) ?? false;
  }

  async complete(): Promise<boolean> {
    if (this.#opening) await this.#opening;
    const saved = await Promise.all([...this.#drafts.all].map((draft) => this.#drafts.save(draft)));
    return !saved.includes(false);
  }

  cancel(): void {
    for (const draft of this.#drafts.all) this.#drafts.discard(draft);
  }

  async insert(values: object = {}, index?: number): Promise<Model | undefined> {
    const grid = this.#grid;
    const { host } = grid;
    if (this.#opening) await this.#opening;
    const { store } = host;
    if (!store || !host.editing || !this.#drafts.leave()) return undefined;
    finishArranging(grid);
    // A row that is inserted at the cursor joins the group there.
    const neighbour = index === undefined ? store.getAt(grid.cursor.index) : undefined;
    for (const name of neighbour ? store.groupFields : [])
      values = { [name]: neighbour?.get(name), ...values };
    index ??= Math.max(0, grid.cursor.index);
    const record = Object.assign(new store.model(values as never), { phantom: true });
    if (!fire(host, 'mu-before-insert', { record, index })) return undefined;
    const release = withhold(store, record);
    let isOpen = false;
    try {
      store.insert(index, record);
      if (store.indexOf(record) < 0)
        showNotice(grid.host, say(host, 'A new row would be hidden. Clear the filters first.'));
      else isOpen = (await this.#begin(record, undefined, release)) ?? false;
    } finally {
      if (!isOpen) {
        store.remove(record);
        release();
      }
    }
    return isOpen ? record : undefined;
  }

  delete(records?: readonly Model[] | Model): Promise<boolean> {
    return deleteRows(this.#grid, records, (record) => this.#discardNew(record));
  }

  /** Returns whether the record was a new row that is still being edited. */
  #discardNew({ key }: Model): boolean {
    const draft = this.#drafts.of(key);
    if (draft?.kind === 'new') this.#drafts.discard(draft);
    return draft?.kind === 'new';
  }

  arrangeLines(inner: Lines): Lines {
    return this.#bars.arrange(inner);
  }

  prepare(): void {
    // A paint moves the editor to another cell when a load has made its record anew.
    const editors = [...this.#drafts.all].flatMap((draft) => draft.editors);
    this.#restoreCaret = editors.find(({ hasFocus }) => hasFocus)?.keepCaret();
    this.#drafts.update();
    this.history.prepare();
  }

  keptColumns(): GridColumn[] {
    const drafts = [...this.#drafts.all];
    return this.#grid.columns.visible.filter(({ id }) => drafts.some((draft) => draft.editorAt(id)));
  }

  keptLines(): number[] {
    const lines = [...this.#drafts.all].map(({ record }) => lineOfRecord(this.#grid, record));
    return lines.flatMap((line) => (line < 0 ? [] : [line, line + 1]));
  }

  drawRow(row: RowView): void {
    if (this.#drafts.of(row.key)) row.part += ' row-editing';
    if (row.extra?.part.endsWith('-bar'))
      row.element.style.setProperty('--_view-width', `${this.#grid.viewport.width}px`);
  }

  drawAnyCell(cell: CellView, { key, index, extra }: RowView): void {
    const grid = this.#grid;
    const { element, column } = cell;
    const wanted = this.#drafts.of(key)?.editorAt(column.id)?.element;
    const held = [...element.children].find((child) => child.className === 'editor');
    if (wanted) cell.showContent('', 'cell cell-editing');
    if (held !== wanted) held?.remove();
    if (wanted && held !== wanted) element.append(wanted);
    const isLocked =
      !extra && column.source && !isEditable(grid, column, () => grid.host.store?.getAt(index));
    setAttribute(element, 'aria-readonly', isLocked ? 'true' : undefined);
  }

  drawn(): void {
    const { cursor, parts } = this.#grid;
    this.#restoreCaret?.();
    this.#restoreCaret = undefined;
    const cell = cursor.element;
    this.#typing.listenAt(cell && this.#takesText && controlsIn(cell).length === 0 ? cell : undefined);
    this.#bars.findFailures();
    for (const { editors, kind } of this.#drafts.all) {
      for (const editor of editors) editor.placeMessage(parts, kind !== 'cell');
    }
  }

  /** Whether typing on the cursor's cell would edit it. */
  get #takesText(): boolean {
    const grid = this.#grid;
    const { column, index } = grid.cursor;
    if (index < 0 || !column || column.shownAs?.type.base === 'boolean') return false;
    return isEditable(grid, column, () => grid.host.store?.getAt(index));
  }

  #beginAtCursor(): boolean {
    const { cursor, host } = this.#grid;
    const isUnloaded = host.editing && cursor.index >= 0 && !host.store?.getAt(cursor.index);
    const opening = isUnloaded ? this.#typing.during(() => this.#openOnceLoaded()) : this.#openAtCursor();
    opening?.catch(report);
    return opening !== undefined;
  }

  /** A buffered store may have let go of the cursor's row while it was scrolled away. */
  async #openOnceLoaded(): Promise<boolean> {
    const grid = this.#grid;
    const { index, column } = grid.cursor;
    let isOpen = false;
    await whenLoaded(grid, [index], 'change', async () => {
      grid.viewport.flush();
      if (grid.cursor.index === index && grid.cursor.column === column)
        isOpen = Boolean(await this.#openAtCursor());
    });
    return isOpen;
  }

  #openAtCursor(): Promise<boolean> | undefined {
    const grid = this.#grid;
    const { column, index, element } = grid.cursor;
    const record = grid.host.store?.getAt(index);
    if (!record || !column?.source || !element) return undefined;
    // A row opens from any of its cells that has no use of its own for Enter.
    const opensRow = grid.host.editing === 'row' && controlsIn(element).length === 0;
    return this.#begin(record, opensRow && !isEditable(grid, column, () => record) ? undefined : column);
  }

  /** Returns nothing if there is nothing to edit. With no column, it starts at the row's first editor. */
  #begin(record: Model, column: GridColumn | undefined, release?: () => void): Promise<boolean> | undefined {
    const grid = this.#grid;
    const { store, editing } = grid.host;
    const drafts = this.#drafts;
    if (!store || !editing || this.#opening) return undefined;
    const open = drafts.of(record.key);
    if (open && (!column || open.editorAt(column.id))) {
      return this.#typing.during(async () => (drafts.focus(open, open.editorAt(column?.id)), true));
    }
    const may = (each: GridColumn): boolean => mayEdit(grid, each, record, 'editor');
    if (column && !may(column)) return undefined;
    const kind = release ? 'new' : editing;
    const columns = grid.columns.visible.filter((each) => each === column || (kind !== 'cell' && may(each)));
    if (columns.length === 0) return undefined;
    if (!drafts.leave()) return Promise.resolve(false);

    const opening = this.#typing.during(async () => {
      try {
        const fields = await Promise.all(columns.map((each) => fieldFor(each, record)));
        await this.#typing.idle();
        if (grid.host.store !== store || drafts.of(record.key)) return false;
        const editors = columns.map((each, at) => new CellEditor(grid, each, fields[at]));
        const draft = new Draft(store, record, kind, editors, release);
        this.#keys.bind(draft);
        drafts.add(draft);
        drafts.focus(draft, draft.editorAt(column?.id));
        return true;
      } finally {
        this.#opening = undefined;
      }
    });
    this.#opening = opening.catch(() => {});
    return opening;
  }
}

export function create(grid: GridContext, signal: AbortSignal): Editing {
  return new Editing(grid, signal);
}
