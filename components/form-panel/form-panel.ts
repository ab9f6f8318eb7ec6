import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DataError, type ErrorReader } from '../../core/base/data-error.js';
import { models } from '../../core/data/model/model-registry.js';
import { Model, type ModelClass } from '../../core/data/model/model.js';
import { fire } from '../../core/element/fire.js';
import { numberFrom, oneOf, warn } from '../../core/element/property-rules.js';
import { Renderable } from '../../core/element/renderable.js';
import { tokens } from '../../core/element/tokens.styles.js';
import { messageOf, report } from '../../core/events/report.js';
import { mergeHeaders } from '../../core/net/connection.js';
import { hasOwnDisabled } from '../field-set/disabling.js';
import { Actions } from './actions.js';
import { createFields } from './auto-fields.js';
import { Binding } from './binding.js';
import { ownElements } from './control-finder.js';
import { styles } from './form-panel.styles.js';
import { bindGestures, pathWithin } from './gestures.js';
import type { FormRequest } from './request.js';

/**
 * A form for a record or a server. Its fields may be at any depth, and may be native inputs.
 *
 * @tag mu-form-panel
 * @slot - The fields. One with `full-width` spans all columns.
 * @slot footer - A row of buttons. `type="submit"` and `type="reset"` work, and `form-bind` follows validity.
 * @fires mu-validity-change - The form, if it is the target, became valid or invalid.
 * @fires mu-dirty-change - `dirty` changed.
 * @fires mu-record-load - A record was loaded.
 * @fires mu-record-update - The values were written to a record.
 * @fires mu-reset - The form was reset.
 * @fires mu-form-load - A load succeeded.
 * @fires mu-before-submit - The form is valid, and about to be sent. Cancelable.
 * @fires mu-submit - A submit succeeded.
 * @fires mu-form-error - A load or a submit failed.
 * @csspart body - Holds the errors and the fields, and scrolls.
 * @csspart error - The errors that no field shows.
 * @csspart fields - The grid of fields.
 * @csspart footer - The row of buttons.
 * @cssprop --mu-form-column-width - The least width of a column.
 * @cssprop --mu-form-label-width - The width of labels that are beside their fields.
 * @cssprop --mu-panel-padding - The space round the fields.
 */
export class FormPanel extends Renderable {
  static override styles = [tokens, styles];

  /** @internal */
  static override rules = {
    columns: numberFrom(1, 1),
    labelAlign: oneOf('top', 'side'),
    encoding: oneOf(undefined, 'json', 'urlencoded', 'multipart'),
    dialect: oneOf(undefined, 'ext4', 'ext5'),
    timeout: numberFrom(0),
  };

  /** The form's name for screen readers. */
  @property() label: string | undefined;
  /** The most columns. There are fewer where they would be too narrow. */
  @property({ type: Number }) columns = 1;
  /** Whether labels are above their fields or beside them. */
  @property({ attribute: 'label-align', reflect: true }) labelAlign: 'top' | 'side' = 'top';
  /** A model or its name, for types and validators while there is no record. */
  @property() model: ModelClass<Model<object>> | string | undefined;
  /** Adds a field for each of the model's that the form lacks. */
  @property({ type: Boolean, attribute: 'auto-fields' }) autoFields = false;
  /** Where `load()` and `submit()` go. */
  @property() url: string | undefined;
  /** The method of a submit. */
  @property() method: string | undefined;
  /** How a submit's body is written. A chosen file forces `multipart`. */
  @property() encoding: FormRequest['encoding'];
  /** Talks as that version of Ext JS does. */
  @property() dialect: FormRequest['dialect'];
  /** Milliseconds to wait for a reply. */
  @property({ type: Number }) timeout: number | undefined;
  /** The message of the mask during a submit. */
  @property({ attribute: 'wait-text' }) waitText: string | undefined;
  /** Goes back to the first values after a submit. */
  @property({ type: Boolean, attribute: 'reset-on-success' }) resetOnSuccess = false;
  /** Finds the server's own words in a refusal whose shape is not a known one. */
  @property({ attribute: false }) readError: ErrorReader | undefined;
  /** Any other options, for every load and submit. */
  @property({ attribute: false }) request: FormRequest | undefined;

  readonly #binding = new Binding(this);
  readonly #actions = new Actions(this, this.#binding);
  #told = { valid: true, dirty: false };
  #isReviewDue = false;
  /** Judging sets the calculated fields, which must not ask for another review. */
  #isJudging = false;
  #built: { model?: ModelClass; fields: HTMLElement[]; done?: Promise<void> } = { fields: [] };

  constructor() {
    super();
    const reviewSoon = (): void => this.reviewSoon();
    bindGestures(this, (element) => this.#binding.controls.some((control) => control.element === element));
    this.addEventListener('input', (event) => this.#onInput(event));
    // Autofill may set a native input with no `input` event.
    this.addEventListener('change', reviewSoon, { capture: true });
    this.addEventListener('mu-validity-change', ({ target }) => target === this || reviewSoon());
    // A field that is defined late becomes one without any change to the DOM.
    this.addEventListener('mu-render', reviewSoon, { capture: true });
  }

  /** Setting it calls `loadRecord`. */
  @property({ attribute: false, noAccessor: true })
  get record(): Model | undefined {
    return this.#binding.record;
  }

  set record(record: Model<object> | null | undefined) {
    if ((record ?? undefined) !== this.record) this.loadRecord(record);
  }

  /** The typed value of each field, by name. Setting it changes the fields that it names, as edits. */
  @property({ attribute: false, noAccessor: true })
  get values(): Record<string, unknown> {
    return this.#binding.values;
  }

  set values(values: Record<string, unknown>) {
    this.#binding.values = values ?? {};
    this.review();
  }

  /** Shows no errors. It is `false` while an async validator has yet to answer. */
  get valid(): boolean {
    this.#binding.recalculate();
    return this.#binding.controls.every(({ problem }) => !problem);
  }

  /** Whether `reset()` would change anything. */
  get dirty(): boolean {
    return this.#binding.controls.some(({ dirty }) => dirty);
  }

  /** Shows a record, and takes on its model's validators. With none, it empties the form. */
  loadRecord(record: Model<object> | null | undefined): void {
    if (record && !(record instanceof Model))
      throw new TypeError('loadRecord() takes a record. For a plain object, set values.');
    this.#actions.startAfresh();
    this.#binding.loadRecord((record as Model | null) ?? undefined);
    this.review();
    fire(this, 'mu-record-load', { record: this.record });
  }

  /** Writes the edits to the loaded record, or all values to another. Text that cannot be read is left out. */
  updateRecord(record: Model<object> | undefined = this.record): Model {
    if (!(record instanceof Model))
      throw new DataError('config', 'The form has no record to update. Call loadRecord(), or pass one.');
    this.#binding.updateRecord(record as Model);
    fire(this, 'mu-record-update', { record: record as Model });
    return record as Model;
  }

  /** Goes back to the values that were last loaded or submitted, and hides all errors. */
  reset(): void {
    this.#binding.reset();
    if (this.#actions.hasUnsavedRecord) this.updateRecord();
    this.#actions.hasUnsavedRecord = false;
    this.#actions.tell([]);
    this.review();
    fire(this, 'mu-reset', null);
  }

  /** Waits for async validators, shows every error and focuses the first. Resolves to `valid`. */
  async validate(): Promise<boolean> {
    return (await this.#actions.validate()).length === 0;
  }

  /** Fills the form from its server, and resolves to the reply. Rejects with a `FormError`. */
  load(options: FormRequest = {}): Promise<unknown> {
    return this.#actions.load(this.#requestWith({}, options));
  }

  /**
   * Sends the form if it is valid, and resolves to the reply. With no URL or API it updates its record, and saves
   * that if it has a proxy. Rejects with a `FormError`. A call during another gives that one's promise.
   */
  submit(options: FormRequest = {}): Promise<unknown> {
    const { method, waitText } = this;
    return this.#actions.submit(this.#requestWith({ method, waitText }, options));
  }

  /** Focuses the first field that can be. */
  override focus(options?: FocusOptions): void {
    this.#binding.controls.some(({ element }) => (element.focus(options), element.matches(':focus-within')));
  }

  /** @internal Brings the bound buttons up to date, and tells of a change in `valid` or `dirty`. */
  review(): void {
    const { valid, dirty } = this.#judge();
    for (const element of ownElements(this)) {
      if (!element.hasAttribute('form-bind') || hasOwnDisabled(element) !== valid) continue;
      if (valid) element.removeAttribute('disabled');
      else element.setAttribute('disabled', '');
    }
    const told = this.#told;
    this.#told = { valid, dirty };
    if (told.valid !== valid) fire(this, 'mu-validity-change', { valid });
    if (told.dirty !== dirty) fire(this, 'mu-dirty-change', { dirty });
  }

  /** @internal */
  reviewSoon(): void {
    if (this.#isReviewDue || this.#isJudging) return;
    this.#isReviewDue = true;
    queueMicrotask(() => {
      this.#isReviewDue = false;
      this.review();
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const observer = new MutationObserver(() => this.reviewSoon());
    observer.observe(this, {
      childList: true,
      subtree: true,
      attributeFilter: ['name', 'disabled', 'required', 'form-bind'],
    });
    this.disconnectSignal.addEventListener('abort', () => observer.disconnect());
    this.reviewSoon();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#built.done;
    await this.renderRoot.querySelector('mu-load-mask')?.updateComplete;
    return super.getUpdateComplete();
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('model')) this.#useModel();
    const model = this.autoFields ? this.#binding.model : undefined;
    if (model !== this.#built.model)
      this.#built = { model, fields: this.#built.fields, done: this.#build(model).catch(report) };
    this.renderRoot
      .querySelector<HTMLElement>('[part=fields]')!
      .style.setProperty('--_columns', String(Math.floor(this.columns)));
  }

  protected override render(): TemplateResult {
    const { notices, waitText } = this.#actions;
    return html`
      <mu-load-mask
        role=${this.label ? 'form' : nothing}
        aria-label=${this.label || nothing}
        .active=${waitText !== undefined}
        .text=${waitText?.()}
      >
        <div part="body">
          <div role="alert">
            <div part="error" tabindex="-1" ?hidden=${notices.length === 0}>
              ${notices.map(({ text }) => html`<div dir="auto">${text()}</div>`)}
            </div>
          </div>
          <slot part="fields"></slot>
        </div>
        <slot
          name="footer"
          part="footer"
          ?hidden=${!this.querySelector(':scope > [slot=footer]')}
          @slotchange=${() => this.requestUpdate()}
        ></slot>
      </mu-load-mask>
    `;
  }

  #judge(): { valid: boolean; dirty: boolean } {
    this.#isJudging = true;
    try {
      return { valid: this.valid, dirty: this.dirty };
    } finally {
      this.#isJudging = false;
    }
  }

  #requestWith(own: FormRequest, options: FormRequest): FormRequest {
    const { url, encoding, dialect, timeout, resetOnSuccess, readError, request } = this;
    const layers = [
      { url, encoding, dialect, timeout, resetOnSuccess, readError, ...own },
      request ?? {},
      options,
    ];
    return {
      ...Object.fromEntries(layers.flatMap(Object.entries).filter(([, value]) => value !== undefined)),
      headers: mergeHeaders(request?.headers, options.headers),
      params: { ...request?.params, ...options.params },
    };
  }

  #useModel(): void {
    try {
      this.#binding.model =
        typeof this.model === 'string' ? models.need(this.model) : (this.model as ModelClass);
    } catch (error) {
      warn(this, messageOf(error));
    }
    this.reviewSoon();
  }

  async #build(model: ModelClass | undefined): Promise<void> {
    for (const field of this.#built.fields.splice(0)) field.remove();
    const fields = model ? await createFields(model) : [];
    if (!model || model !== this.#built.model) return;
    const present = this.#binding.controls.map(({ name }) => name);
    const lacking = fields.filter((field) => !present.includes(field.getAttribute('name')!));
    // An earlier build for the same model may have finished meanwhile.
    this.#built.fields.push(...lacking);
    this.append(...lacking);
    this.review();
  }

  #onInput(event: Event): void {
    const path = pathWithin(this, event);
    const actions = this.#actions;
    const edited = this.#binding.controls.find(
      ({ element, name }) => path.includes(element) || (name && path[0]?.getAttribute('name') === name),
    );
    edited?.clearError();
    if (edited && actions.notices.length > 0)
      actions.tell(actions.notices.filter(({ control }) => control !== edited));
    this.review();
  }
}
