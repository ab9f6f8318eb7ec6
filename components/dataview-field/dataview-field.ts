import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { allRecords } from '../../core/data/access/draft-stores.js';
import { whenLoadSettles } from '../../core/data/access/loading.js';
import { models } from '../../core/data/model/model-registry.js';
import type { Model, ModelClass } from '../../core/data/model/model.js';
import { isObject, type Row } from '../../core/values/own-keys.js';
import type { Store } from '../../core/data/store/store.js';
import { say } from '../../core/element/localize.js';
import { numberFrom, oneOf, warn } from '../../core/element/property-rules.js';
import { messageOf, report } from '../../core/events/report.js';
import type { Dataview } from '../dataview/dataview.js';
import type { ItemTemplate } from '../dataview/item-view.js';
import { FieldElement, type FieldProblem } from '../field/field-element.js';
import { FormControl } from '../field/form-control.js';
import { styles } from './dataview-field.styles.js';
import { Drafts } from './drafts.js';
import { problemOf } from './problem.js';
import { Refusals } from './refusals.js';
import { Source, associationOf } from './source.js';

/**
 * A field for the records that a record has many of, with add, edit and delete. It works on copies, so the
 * association changes only at `updateRecord`.
 *
 * @tag mu-dataview-field
 * @slot - A `<template>` for an item, with `{field}` placeholders.
 * @slot editor - A `<template>` with the fields of the popup. Default: one for each of the model's.
 * @csspart view - The `mu-dataview`.
 * @csspart item - An item.
 * @csspart item-selected - A selected item.
 * @csspart empty - The empty state.
 * @csspart actions - The row of buttons.
 * @csspart action - A button.
 * @csspart action-add - The button that adds a record.
 * @csspart action-edit - The button that edits one.
 * @csspart action-delete - The button that deletes one.
 * @csspart popup - The `mu-window`.
 * @csspart editor - The `mu-form-panel` in it.
 */
export class DataviewField extends FieldElement<Row[]> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];

  /** @internal */
  static override rules = {
    ...FieldElement.rules,
    min: numberFrom(0),
    max: numberFrom(0),
    layout: oneOf('list', 'tiles'),
  };

  /** The records' model or its name. Default: the association's. */
  @property() model: ModelClass<Model<object>> | string | undefined;
  /** As on `mu-dataview`. */
  @property({ attribute: false }) template: ItemTemplate | undefined;
  /** One item to a line, or as many as fit. */
  @property() layout: 'list' | 'tiles' = 'list';
  /** Shown when there are no records. */
  @property({ attribute: 'empty-text' }) emptyText: string | undefined;
  /** The fields of the popup: a `<template>`, or a function that returns a Lit template or a Node. */
  @property({ attribute: false }) editor: HTMLTemplateElement | ((record: Model) => unknown) | undefined;
  /** What one record is called, as in "Add address". */
  @property({ attribute: 'item-name' }) itemName: string | undefined;
  /** The fewest records that are valid. */
  @property({ type: Number }) min: number | undefined;
  /** The most records that are valid. */
  @property({ type: Number }) max: number | undefined;

  readonly #source = new Source(this, () => this.#follow());
  #drafts = this.#makeDrafts(undefined);
  readonly #refusals = new Refusals();
  #popup: AbortController | undefined;
  /** Once it has, following the association would lose what `reset()` goes back to. */
  #hasApplied = false;

  /** The working copies. Changing them is like editing them, but fires no event. */
  get store(): Store {
    return this.#drafts.store;
  }

  /** The data of each record. */
  override get value(): Row[] {
    return this.#drafts.data;
  }

  override set value(rows: readonly object[] | null | undefined) {
    if (rows !== this.value) this.#show(rows);
  }

  override get dirty(): boolean {
    return this.#drafts.dirty;
  }

  override get serializedValue(): Row[] {
    return this.#drafts.rows;
  }

  /** @internal */
  override get formEntries(): string[] {
    return [JSON.stringify(this.serializedValue)];
  }

  /** Shows the association that `name` names; or, if the record has a plain value of that name, its rows. */
  loadRecord(record: Model<object> | null | undefined): void {
    const owner = record as Model | undefined;
    const store = owner ? associationOf(owner, this.name) : undefined;
    if (owner && !store && !Object.hasOwn(owner.data, this.name))
      warn(this, `${owner.constructor.name} has no association or field "${this.name}".`);
    this.#source.use(store);
    this.#hasApplied = false;
    this.#drafts = this.#makeDrafts(store?.model ?? this.#ownModel);
    if (store) this.#drafts.copy(allRecords(store));
    else this.resetTo(owner?.get(this.name));
    this.reset();
  }

  /** Makes the adds, edits and deletes in the record's association. Another record gets copies in place of its own. */
  updateRecord(record: Model<object>): void {
    const store = associationOf(record as Model, this.name);
    if (!store) return (record as Model).set(this.name, this.serializedValue);
    if (store === this.#source.store) this.#drafts.applyTo(store);
    else {
      store.remove(allRecords(store));
      store.add(this.#drafts.records.map((draft) => draft.copy()));
    }
    this.#hasApplied = true;
  }

  /** @internal */
  noteRefusal([index, ...steps]: readonly string[], message: string): void {
    const record = this.#drafts.records[Number(index)];
    if (!record) return;
    // The focus enters at the selection, so Enter opens the first item that is at fault.
    if (this.#refusals.isEmpty && this.#view) this.#view.selection = record;
    this.#refusals.add(record, steps, message);
  }

  /** @internal */
  forgetRefusals(): void {
    this.#refusals.forget();
  }

  override resetTo(rows: unknown): void {
    if (rows !== this.value) this.#show(rows);
    this.#drafts.settle();
    this.reset();
  }

  /** Undoes every add, edit and delete. */
  override reset(): void {
    this.#popup?.abort();
    this.#drafts.reset();
    this.#refusals.forget();
    // The base class would set `value` to a first value of its own, which this field does not use.
    FormControl.prototype.reset.call(this);
  }

  override async validate(): Promise<boolean> {
    if (this.#source.isIncomplete) await whenLoadSettles(this.#source.store!).catch(() => {});
    this.#source.catchUp();
    return super.validate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // A field that is only being moved keeps what has been typed in its popup.
    queueMicrotask(() => this.isConnected || this.#popup?.abort());
  }

  /** @internal */
  protected override get focusTarget(): HTMLElement | null {
    const add = this.renderRoot?.querySelector<HTMLElement>('[part~=action-add]');
    return (this.store.count === 0 && add) || this.#view;
  }

  /** @internal */
  protected override setDefault(json: unknown): void {
    try {
      this.resetTo(JSON.parse((json as string | null) ?? '[]'));
    } catch (error) {
      warn(this, `value is not JSON: ${messageOf(error)}`);
    }
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    if (this.#source.isIncomplete) return ['customError', say(this, 'The list has not been loaded')];
    return super.problem() ?? problemOf(this, this.#drafts.records, this.#source.foreignKey);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('model') && this.model && !this.#source.store) {
      const old = this.#drafts;
      this.#drafts = this.#makeDrafts(this.#ownModel);
      this.#drafts.convert(old);
    }
    super.willUpdate(changed);
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    const { isIncomplete, store: association } = this.#source;
    const isLocked = this.isDisabled || isIncomplete;
    const chosen = this.#view?.selection.find((record) => this.store.indexOf(record) >= 0);
    const button = (
      action: string,
      icon: string,
      text: string,
      isOff: boolean,
      act: () => void,
    ): TemplateResult =>
      html`<mu-button part="action action-${action}" icon=${icon} ?disabled=${isLocked || isOff} @click=${act}
        >${text}</mu-button
      >`;
    return html`
      <div id="control" role="group" ${this.describeControl()}>
        <mu-dataview
          part="view"
          exportparts="item, item-selected, empty"
          ?inert=${this.isDisabled}
          .store=${isIncomplete ? association : this.store}
          .template=${this.template ?? this.querySelector<HTMLTemplateElement>(':scope > template:not([slot])') ?? undefined}
          .layout=${this.layout}
          .label=${this.label}
          .locale=${this.locale}
          .emptyText=${this.emptyText ?? say(this, 'None yet')}
          @mu-selection-change=${() => this.requestUpdate()}
          @mu-item-dblclick=${({ detail }: HTMLElementEventMap['mu-item-dblclick']) => this.#open(detail.record)}
          @keydown=${this.#onKey}
        ></mu-dataview>
        ${
          this.readonly
            ? nothing
            : html`<div part="actions">
                ${button('add', 'plus', this.#words('Add'), this.value.length >= (this.max ?? Infinity), () => this.#open())}
                ${button('edit', 'edit', say(this, 'Edit'), !chosen, () => this.#open(chosen))}
                ${button('delete', 'trash', say(this, 'Delete'), !chosen, () => this.#delete(chosen))}
              </div>`
        }
      </div>
      <slot hidden @slotchange=${() => this.requestUpdate()}></slot>
    `;
  }

  get #view(): Dataview | null {
    return this.renderRoot?.querySelector('mu-dataview') ?? null;
  }

  get #ownModel(): ModelClass | undefined {
    try {
      return typeof this.model === 'string'
        ? models.need(this.model)
        : (this.model as ModelClass | undefined);
    } catch (error) {
      warn(this, messageOf(error));
      return undefined;
    }
  }

  get #isEditable(): boolean {
    return this.willValidate && !this.#source.isIncomplete && !this.#popup;
  }

  #words(verb: 'Add' | 'Edit'): string {
    const item = this.itemName;
    if (verb === 'Add') return item ? say(this, 'Add {item}', { item }) : say(this, 'Add');
    return item ? say(this, 'Edit {item}', { item }) : say(this, 'Edit');
  }

  #makeDrafts(model: ModelClass | undefined): Drafts {
    const drafts = new Drafts(model);
    drafts.store.on('datachanged', () => this.refresh());
    return drafts;
  }

  #show(rows: unknown): void {
    const list = rows ?? [];
    if (Array.isArray(list) && list.every(isObject)) this.#drafts.show(list);
    else warn(this, 'value takes an array of objects or records.');
  }

  /** The association has changed. The field follows it unless that would lose the user's work. */
  #follow(): void {
    if (!this.dirty && !this.#popup && !this.#hasApplied) this.#drafts.copy(allRecords(this.#source.store!));
    this.refresh();
  }

  #onKey(event: KeyboardEvent): void {
    const item = event.key === 'Delete' || event.key === 'Backspace' ? this.#view!.itemAt(event) : undefined;
    if (!item || item.element !== event.composedPath()[0] || event.repeat) return;
    event.preventDefault();
    this.#delete(this.store.getAt(item.index));
  }

  #delete(record: Model | undefined): void {
    if (!record || !this.#isEditable) return;
    const index = this.store.indexOf(record);
    this.store.remove(record);
    void this.#finish(this.store.getAt(Math.min(index, this.store.count - 1)));
  }

  /** Edits a record in the popup, or with none a new one. */
  #open(existing?: Model): void {
    if (!this.#isEditable) return;
    const { signal } = (this.#popup = new AbortController());
    const record = existing ?? new this.store.model();
    const heading = (): string => this.#words(existing ? 'Edit' : 'Add');
    import('./popup.js')
      .then(({ editInPopup }) =>
        editInPopup(this, {
          record,
          heading,
          signal,
          foreignKey: this.#source.foreignKey,
          refusals: this.#refusals,
        }),
      )
      .finally(() => (this.#popup = undefined))
      .then((isAccepted) => {
        if (isAccepted) this.#refusals.forget(record);
        if (isAccepted && !existing) this.store.add(record);
        return isAccepted ? this.#finish(record) : undefined;
      })
      .catch(report);
  }

  /** Tells of the user's change, and leaves them on that record. */
  async #finish(record: Model | undefined): Promise<void> {
    this.edited();
    this.commit();
    const view = this.#view!;
    view.selection = record;
    this.showErrors();
    await this.updateComplete;
    if (record) view.focusItem(this.store.indexOf(record));
    else this.focus();
  }
}
