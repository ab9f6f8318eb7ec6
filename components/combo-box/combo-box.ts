import { html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { hasStarted, inBackground, loadSoon } from '../../core/data/access/loading.js';
import { plainText } from '../../core/values/display.js';
import { Unreadable, sameCell, type Cell } from '../../core/data/fields/field.js';
import { listOf } from '../../core/values/own-keys.js';
import type { Store } from '../../core/data/store/store.js';
import { Bindable } from '../../core/element/bindable.js';
import { say, wordsOf } from '../../core/element/localize.js';
import { overlayStyles } from '../../core/element/overlay.styles.js';
import { numberFrom } from '../../core/element/property-rules.js';
import { failureText } from '../../core/language/failures.js';
import { describe } from '../field/describe.js';
import { type FieldProblem } from '../field/field-element.js';
import { InputField } from '../field/input-field.js';
import { OptionSource, toOption, type FieldOption, type Option } from '../field/option-source.js';
import { styles } from './combo-box.styles.js';
import { completeInput } from './complete-input.js';
import { OptionFinder } from './option-finder.js';
import { OptionList } from './option-list.js';
import { onTagKey, tagsTemplate } from './tags.js';

const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

/**
 * A text box with a list of options, from a store, `options` or `<option>` children.
 *
 * @tag mu-combo-box
 * @csspart popup - The list and its status.
 * @csspart option - An option.
 * @csspart option-active - The option that the arrow keys are on.
 * @csspart option-selected - A chosen option.
 * @csspart trigger - A button in the box.
 * @csspart status - What the list says while it is loading, empty or failed.
 * @csspart tag - With `multiple`, a chosen value.
 */
export class ComboBox extends Bindable(InputField) {
  static override styles: CSSResultGroup = [InputField.styles, overlayStyles, styles];
  /** @internal */
  static override rules = { ...InputField.rules, minChars: numberFrom(0, 0), queryDelay: numberFrom(0, 250) };

  /** The field whose text an option shows. */
  @property({ attribute: 'display-field' }) displayField = 'text';
  /** Default: `value` for rows of `value` and `text`, otherwise the display field. */
  @property({ attribute: 'value-field' }) valueField: string | undefined;
  /** In place of a store. */
  @property({ attribute: false }) options: readonly FieldOption[] | undefined;
  /** Makes text that is no option invalid. */
  @property({ type: Boolean, attribute: 'force-selection' }) forceSelection = false;
  /** Completes the text with the first option that begins with it. */
  @property({ type: Boolean, attribute: 'type-ahead' }) typeAhead = false;
  /** Makes the value an array, shown as tags. */
  @property({ type: Boolean, reflect: true }) multiple = false;
  /** Has the store's server find the matches. */
  @property({ type: Boolean }) remote = false;
  /** The parameter that carries the text of a remote query. */
  @property({ attribute: 'query-param' }) queryParam = 'query';
  /** The parameter by which the server finds the row of a value. Default: a load by id, or a filter. */
  @property({ attribute: 'value-param' }) valueParam: string | undefined;
  /** Milliseconds from the last key to a remote query. */
  @property({ type: Number, attribute: 'query-delay' }) queryDelay = 250;
  /** The fewest characters that make a remote query. */
  @property({ type: Number, attribute: 'min-chars' }) minChars = 0;

  readonly #finder: OptionFinder = new OptionFinder(this, () => this.onStoreChange());
  readonly #list: OptionList = new OptionList(this, this.#finder, (option) => this.#choose(option));
  readonly #children = new OptionSource(this, (selected) => {
    this.#takeOptions();
    if (selected) this.setDefault(this.multiple ? selected : selected.at(-1));
  });
  /** What the user has typed since the value was last chosen or set. */
  #typed: string | undefined;
  /** Whether type-ahead is to complete the text once there are matches. */
  #mayComplete = false;
  /** How the user finished the text, while that waits for its matches. */
  #finishedBy: 'key' | 'leaving' | undefined;
  #lastStore: Store | undefined;

  /** Whether an async validator, or the matches of what was typed, have yet to come. */
  override get pending(): boolean {
    return this.#awaitsMatches || super.pending;
  }

  /** What was typed, unless it has been found to be an option. */
  get #unmatched(): string | undefined {
    const text = this.#typed?.trim();
    if (!text || this.multiple) return text || undefined;
    return this.unreadable || !this.#finder.find(this.value) ? text : undefined;
  }

  get #awaitsMatches(): boolean {
    return this.#finder.waiting && this.#unmatched === this.#finder.query;
  }

  override get text(): string {
    return this.multiple ? (this.#typed ?? '') : super.text;
  }

  override set text(text: string) {
    this.#typed = text;
    this.#finishedBy = undefined;
    this.#finder.search(text, this.queryDelay);
    if (this.multiple) this.refresh();
    else super.text = text;
    if (this.hasUpdated && this.matches(':focus-within')) this.#list.show();
    this.#suggest();
  }

  constructor() {
    super();
    this.addEventListener('focusout', () => this.#list.hide());
    this.addEventListener('focusin', () => (this.#finishedBy = undefined));
  }

  /** Resolves to whether the field is valid, once typed text has its matches and async validators have answered. */
  override async validate(): Promise<boolean> {
    if (this.#finder.failure && this.#unmatched) this.#finder.search(this.#unmatched);
    while (this.#awaitsMatches) await this.#finder.settle();
    const isValid = await super.validate();
    return this.#awaitsMatches ? this.validate() : isValid;
  }

  /** Opens the list, with every option. */
  showPicker(): void {
    if (this.readonly || this.isDisabled || !this.isConnected) return;
    this.performUpdate();
    const { store } = this;
    if (!this.remote && store?.error) inBackground(store, store.reload());
    this.#finder.search('');
    this.#list.show();
    this.#list.activate(
      this.multiple || this.value === null ? -1 : (this.#finder.matches?.indexOf(this.value) ?? -1),
    );
  }

  override reset(): void {
    this.#typed = this.#finishedBy = undefined;
    this.#list.hide();
    super.reset();
  }

  protected override onBindStore(store: Store): void {
    if (this.remote && this.#lastStore && this.#lastStore !== store) this.#finder.forget();
    this.#lastStore = store;
    // Moving the box in the page ends its query.
    if (this.#unmatched) this.#finder.search(this.#unmatched);
  }

  protected override onUnbindStore(): void {
    this.#finder.release();
  }

  protected override onStoreChange(): void {
    this.isTakingReply = true;
    this.#complete();
    this.#takeTyped();
    if (this.#finishedBy && !this.#awaitsMatches) this.finishEdit();
    this.isTakingReply = false;
    if (this.#list.open && this.#finder.query) this.#suggest();
    this.refresh();
  }

  /** @internal */
  protected override onValueSet(): void {
    super.onValueSet();
    if (!this.multiple && this.#typed !== this.text) this.#typed = undefined;
  }

  /** @internal */
  protected override get defaultType(): string {
    return this.multiple ? 'array' : 'auto';
  }

  /** @internal */
  protected override toCell(given: unknown): Cell {
    const known = (value: unknown): unknown => this.#finder.find(value)?.value ?? value;
    if (this.multiple) return listOf(typeof given === 'string' ? super.toCell(given) : given).map(known);
    return given === null ? null : super.toCell(known(given));
  }

  /** @internal */
  protected override format(value: unknown): string {
    return this.#finder.find(value)?.text ?? (this.multiple ? plainText(value) : super.format(value));
  }

  /** @internal */
  protected override cellOfText(text: string): Cell {
    if (!text.trim()) return null;
    const option = this.#exactly(text);
    if (option) return this.#finder.remember(option).value;
    return this.forceSelection ? new Unreadable(text) : super.cellOfText(text);
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    const isRefused = this.forceSelection && (this.multiple ? this.text.trim() : this.unreadable);
    if (!isRefused) return super.problem();
    if (this.#awaitsMatches) return ['badInput', say(this, 'Checking…')];
    const cause = this.#unmatched && this.#finder.failure && failureText(this.#finder.failure, wordsOf(this));
    if (cause) return ['badInput', say(this, 'Could not be checked: {cause}', { cause })];
    return ['badInput', say(this, 'Choose an option from the list')];
  }

  /** @internal */
  protected override finishEdit(): void {
    const unmatched = this.#unmatched;
    // Opening the list again has put every option in place of the text's matches.
    if (unmatched && unmatched !== this.#finder.query && !this.#exactly(unmatched)) {
      this.#finder.search(unmatched);
      this.#takeTyped();
    }
    if (this.#awaitsMatches) {
      this.#finishedBy ??= 'leaving';
      void this.#finder.settle();
      return;
    }
    // Tab and Enter would have taken the suggestion. The user has not seen it, so it must be the only one.
    const { matches } = this.#finder;
    const takesOnly = unmatched && this.#finishedBy === 'key' && this.forceSelection;
    this.#finishedBy = undefined;
    if (takesOnly && matches?.count === 1) return this.#choose(matches.at(0)!);
    const text = this.text.trim();
    if (!this.multiple || !text) return super.finishEdit();
    const option = this.#exactly(text) ?? (this.forceSelection ? undefined : { value: text, text });
    if (option) this.#choose(option, false);
  }

  /** @internal */
  protected override onInput(event: Event): void {
    super.onInput(event);
    const { inputType, isComposing } = event as InputEvent;
    this.#mayComplete = this.typeAhead && inputType === 'insertText' && !isComposing;
    this.#complete();
  }

  /** @internal */
  protected override renderInput(): TemplateResult {
    const remove = this.readonly || this.isDisabled ? undefined : (index: number) => this.#removeTag(index);
    const tags = this.multiple ? listOf(this.value).map((value) => this.format(value)) : [];
    return html`<div class="entry" @keydown=${this.#onKey}>
      ${tagsTemplate(this, tags, remove)}
      <input
        id="control"
        part="input"
        role="combobox"
        name=${this.name || nothing}
        autocomplete=${this.autocomplete ?? 'off'}
        placeholder=${(!tags.length && this.placeholder) || nothing}
        aria-autocomplete=${this.typeAhead ? 'both' : 'list'}
        aria-expanded=${this.#list.open}
        aria-controls="list"
        aria-activedescendant=${this.#list.activeId ?? nothing}
        ?disabled=${this.isDisabled}
        ?readonly=${this.readonly}
        ${describe({ ...this.aria, more: 'chosen' })}
        @input=${this.onInput}
        @click=${() => this.#list.open || this.showPicker()}
      />
      <span id="chosen" hidden>${tags.join(', ')}</span>
    </div>`;
  }

  /** @internal */
  protected override renderTriggers(): TemplateResult {
    return html`<button
      part="trigger"
      type="button"
      tabindex="-1"
      aria-label=${say(this, 'Show options')}
      ?disabled=${this.isDisabled || this.readonly}
      @mousedown=${(event: Event) => (event.preventDefault(), this.focus())}
      @click=${() => (this.#list.open ? this.#list.hide() : this.showPicker())}
    >
      <mu-icon name="chevron-down"></mu-icon>
    </button>`;
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    return html`${super.renderControl()}${this.#list.render()}`;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('options') && (this.options ?? changed.get('options'))) this.#takeOptions();
    const { store } = this;
    if (store?.proxy && !this.remote && !hasStarted(store)) loadSoon(store);
    const values = this.#typed && !this.multiple ? [] : listOf(this.value);
    if (this.isConnected) this.#finder.fetchTexts(values, () => this.refresh());
    super.willUpdate(changed);
  }

  /** The option that was typed may only now have arrived. */
  #takeTyped(): void {
    const option = this.#typed && !this.multiple && this.#exactly(this.#typed);
    if (!option || sameCell(option.value, this.cell)) return;
    if (this.matches(':focus-within')) super.text = this.#typed!;
    else this.#choose(option);
  }

  #takeOptions(): void {
    this.data = (this.options?.map(toOption) ?? this.#children.options).filter(({ disabled }) => !disabled);
  }

  #complete(): void {
    const { matches } = this.#finder;
    if (!this.#mayComplete || !matches) return;
    this.#mayComplete = false;
    if (!this.#typed || !this.matches(':focus-within') || !completeInput(this.input!, matches)) return;
    this.#typed = this.input!.value;
    if (!this.multiple) super.text = this.#typed;
  }

  #exactly(text: string): Option | undefined {
    const { matches } = this.#finder;
    if (text.trim() === matches?.query) return matches.at(matches.exact);
    // After type-ahead, the text is longer than the query.
    const completed = matches?.at(matches.begins);
    return completed?.text.localeCompare(text, 'en', { sensitivity: 'base' }) === 0 ? completed : undefined;
  }

  #suggest(): void {
    const { matches, query } = this.#finder;
    if (!matches || !query) return this.#list.activate(-1);
    // Where any text is a value, Enter must not swap it for an option that nobody asked for.
    this.#list.activate(
      matches.exact >= 0 ? matches.exact : this.forceSelection ? Math.max(0, matches.begins) : -1,
    );
  }

  #choose(option: Option, toggles = !this.#typed): void {
    this.#finder.remember(option);
    const wasTyped = Boolean(this.#typed);
    this.#typed = undefined;
    if (!this.multiple || wasTyped) this.#list.hide();
    if (!this.multiple) return this.pick(option.value);
    const values = listOf(this.value);
    const others = values.filter((value) => plainText(value) !== plainText(option.value));
    this.pick(others.length === values.length ? [...values, option.value] : toggles ? others : values);
    this.refresh();
  }

  #removeTag(index: number): void {
    this.focus();
    this.pick(listOf(this.value).filter((_, at) => at !== index));
  }

  #onKey(event: KeyboardEvent): void {
    if (this.multiple) onTagKey(event, this.input!);
    if (event.target !== this.input || event.isComposing || event.keyCode === 229 || this.readonly) return;
    const list = this.#list;
    const { key, altKey } = event;
    const steps = STEPS[key];
    const { active } = list;
    if ((key === 'Tab' || key === 'Enter') && this.#awaitsMatches) this.#finishedBy = 'key';
    if (key === 'Tab' && active && (this.#typed || !this.multiple)) return this.#choose(active);
    if (key === 'Enter' && active) this.#choose(active);
    else if (key === 'Enter' && this.multiple && this.text) this.finishEdit();
    else if (key === 'Enter') return list.hide();
    else if (!steps || (!list.open && !key.startsWith('Arrow'))) return;
    else if (list.open && altKey) list.hide();
    else {
      if (!list.open) this.showPicker();
      if (!altKey && (active || !list.active)) list.move(steps);
    }
    event.preventDefault();
    event.stopPropagation();
  }
}
