// The line below a record that holds Save and Cancel, or says why its save failed.
import { html, nothing, type TemplateResult } from 'lit';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import type { Model } from '../../../../core/data/model/model.js';
import { say, wordsOf } from '../../../../core/element/localize.js';
import { sayRefusal } from '../../../../core/element/refusal.js';
import { pathLabel } from '../../../../core/language/path-label.js';
import { parsePath } from '../../../../core/values/path.js';
import '../../../button/index.js';
import { differ, shows, type ExtraLine, type GridContext, type Lines } from '../../kernel/index.js';
import { withLinesBelow } from '../../support/lines-below.js';
import type { Draft } from './draft.js';
import { lineOfRecord } from '../../support/edits.js';

export const barKey = (record: Model): string => `bar ${record.key}`;

export interface DraftActions {
  save(draft: Draft): unknown;
  discard(draft: Draft): void;
  onKey(draft: Draft, event: KeyboardEvent): void;
}

export class Bars {
  readonly #grid: GridContext;
  readonly #drafts: ReadonlySet<Draft>;
  readonly #actions: DraftActions;
  /** Those that have been in view. To look through all records at every change would be too slow. */
  readonly #failed = new Set<Model>();
  readonly #retrying = new Set<Model>();
  #built: unknown[] = [];
  #lines: Lines | undefined;

  constructor(grid: GridContext, drafts: ReadonlySet<Draft>, actions: DraftActions) {
    this.#grid = grid;
    this.#drafts = drafts;
    this.#actions = actions;
  }

  arrange(inner: Lines): Lines {
    const { host, stamp, columns } = this.#grid;
    const { store } = host;
    if (!store || this.#drafts.size + this.#failed.size === 0) return inner;
    const inputs = [store, sourceOf(store).version, stamp, inner.count, columns.visible];
    if (this.#lines && !differ(inputs, this.#built)) return this.#lines;
    this.#built = inputs;

    for (const record of this.#failed)
      if (!record.error || store.indexOf(record) < 0) this.#failed.delete(record);
    const bars = new Map<Model, Draft | undefined>([...this.#failed].map((record) => [record, undefined]));
    for (const draft of this.#drafts) if (draft.kind !== 'cell') bars.set(draft.record, draft);
    const added = [...bars].map(([record, draft]) => {
      const extra: ExtraLine = {
        key: barKey(record),
        part: draft ? 'edit-bar' : 'error-bar',
        span: columns.visible.length,
        fill: (cell) => cell.showContent(draft ? this.#editBar(draft) : this.#errorBar(record)),
      };
      return { index: store.indexOf(record), extra };
    });
    return (this.#lines = withLinesBelow(inner, added));
  }

  /** After a paint: gives a bar to each row drawn whose save has failed. */
  findFailures(): void {
    const grid = this.#grid;
    for (const { index } of grid.body.rows) {
      const record = grid.source?.madeRecordAt(index);
      if (!record?.error || this.#failed.has(record)) continue;
      this.#failed.add(record);
      grid.announce(this.#failure(record));
      if (record.key === grid.cursor.key && grid.root.activeElement)
        grid.viewport.reveal(grid.cursor.row + 1);
      grid.repaint();
    }
  }

  buttonsOf({ record }: Draft): HTMLElement[] {
    const { body, lines } = this.#grid;
    return [...(body.rowAt(lines.lineOfExtra(barKey(record)))?.element.querySelectorAll('mu-button') ?? [])];
  }

  #failure({ error }: Model): string {
    const { host, columns } = this.#grid;
    const ofFields = Object.entries(error?.fieldErrors ?? {}).map(([path, said]) => {
      const column = columns.visible.find((each) => shows(each, path));
      const rest = parsePath(path).slice(parsePath(column?.source?.name ?? '').length);
      const name = column
        ? pathLabel(rest, wordsOf(host), column.text)
        : pathLabel(parsePath(path), wordsOf(host));
      return `${name}: ${said.join(' ')}`;
    });
    const whole = error && ofFields.length === 0 ? sayRefusal(host, error) : error?.reason;
    // Some servers repeat the first message of a field as that of the whole.
    const isRepeat = Object.values(error?.fieldErrors ?? {}).some(([first]) => whole?.startsWith(first));
    return say(host, 'Not saved. {cause}', {
      cause: [!isRepeat && whole, ...ofFields].filter(Boolean).join(' '),
    });
  }

  #editBar(draft: Draft): TemplateResult {
    const { host } = this.#grid;
    const { save, discard, onKey } = this.#actions;
    return html`<div class="bar" @keydown=${(event: KeyboardEvent) => onKey(draft, event)}>
      <span class="bar-message" title=${draft.message || nothing}>${draft.message}</span>
      <mu-button variant="primary" @click=${() => save(draft)}>${say(host, 'Save')}</mu-button>
      <mu-button @click=${() => discard(draft)}>${say(host, 'Cancel')}</mu-button>
    </div>`;
  }

  #errorBar(record: Model): TemplateResult {
    const message = this.#failure(record);
    return html`<div class="bar">
      <span class="bar-message" title=${message}>${message}</span>
      <mu-button ?loading=${this.#retrying.has(record)} @click=${() => this.#retry(record)}
        >${say(this.#grid.host, 'Retry')}</mu-button
      >
    </div>`;
  }

  async #retry(record: Model): Promise<void> {
    const grid = this.#grid;
    this.#retrying.add(record);
    grid.repaint();
    // The bar goes if this succeeds, and must not take the focus with it.
    grid.goTo(lineOfRecord(grid, record), grid.cursor.column);
    await record.save().then(
      () => grid.announce(say(grid.host, 'Saved')),
      () => grid.announce(this.#failure(record)),
    );
    this.#retrying.delete(record);
    grid.repaint();
  }
}
