import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { fire } from '../../core/element/fire.js';
import { warn } from '../../core/element/property-rules.js';
import { setAttribute } from '../../core/element/recycler.js';
import { Renderable } from '../../core/element/renderable.js';
import { isDisabled } from '../field-set/disabling.js';
import { afterPress, submitImplicitly } from './form-gestures.js';

declare global {
  interface HTMLElementEventMap {
    'mu-validity-change': CustomEvent<{ valid: boolean }>;
  }
}

/** Why a field is invalid: the flag to set in its `validity`, and the message to show. */
export type FieldProblem = [flag: keyof ValidityStateFlags, message: string];

/**
 * A field's place in a `<form>`: its data, its validity, and when its error shows.
 *
 * @fires mu-validity-change - The field became valid or invalid.
 */
export class FormControl extends Renderable {
  static formAssociated = true;
  static override shadowRootOptions = { ...Renderable.shadowRootOptions, delegatesFocus: true };

  /** Shows the value, but does not let the user change it. */
  @property({ type: Boolean, reflect: true }) readonly = false;
  /** A message from outside, such as a server's. The next edit clears it. It does not affect `validity`. */
  @property() error: string | undefined;

  /** @internal Whether the `input` event under way is a reply's doing, which completes an earlier edit. */
  isTakingReply = false;

  readonly #internals = this.attachInternals();
  #custom = '';
  #showsErrors = false;
  #isEdited = false;
  #isAsking = false;
  #wasValid = true;
  #stopWatchingForm: (() => void) | undefined;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name', 'disabled', 'aria-label'];
  }

  // A form reads these two from the attributes, so they cannot wait for an update to be reflected.
  /** The name of its value in a form. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string) {
    setAttribute(this, 'name', name ?? undefined);
  }

  /** Leaves it out of the form's data and validity, and takes no input. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', Boolean(disabled));
  }

  /** The form that it belongs to. Setting it to a form's id sets the attribute. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  set form(id: string | null | undefined) {
    // React assigns `form="id"` to the property.
    setAttribute(this, 'form', id ?? undefined);
  }

  /** The `label` elements outside it that name it. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** Whether it counts towards a form's validity. */
  get willValidate(): boolean {
    return !this.isDisabled && !this.readonly;
  }

  /** As on a native control. Reading it shows no error. */
  get validity(): ValidityState {
    this.syncForm();
    return this.#internals.validity;
  }

  /** Why it is invalid, or empty. */
  get validationMessage(): string {
    return this.validity.valid ? '' : this.#internals.validationMessage;
  }

  get pending(): boolean {
    return false;
  }

  /** @internal What FormData carries under the field's name. */
  get formEntries(): (string | File)[] {
    return [];
  }

  constructor() {
    super();
    this.addEventListener('invalid', () => {
      if (this.#isAsking) return;
      this.showErrors();
      this.#reveal();
    });
    this.addEventListener('focusout', () => {
      // A window that closes on an untouched field is not to reopen with an error, however soon it reopens.
      const wasShown = this.checkVisibility();
      afterPress(() => {
        const isLeft = this.#isEdited || (wasShown && this.checkVisibility());
        if (isLeft && !this.matches(':focus-within')) this.showErrors();
      });
    });
    // Unlike keydown, keypress comes only if no listener took the key, and never during a composition.
    this.addEventListener('keypress', (event) => {
      const isEnter = event.key === 'Enter' && !event.defaultPrevented;
      const origin = event.composedPath()[0];
      if (!isEnter || !(origin instanceof HTMLInputElement) || origin.type === 'file') return;
      if (origin.getRootNode() === this.renderRoot) this.#onEnter(event);
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refresh();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'name' || name === 'aria-label') this.refresh();
  }

  /** Focuses the control. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected && !this.hasUpdated) this.performUpdate();
    this.#reveal();
    if (this.focusTarget) this.focusTarget.focus(options);
    else super.focus(options);
  }

  /** Shows nothing. */
  checkValidity(): boolean {
    this.syncForm();
    this.#isAsking = true;
    const isValid = this.#internals.checkValidity();
    this.#isAsking = false;
    return isValid;
  }

  /** Shows the error, if there is one, and focuses the field. */
  reportValidity(): boolean {
    if (this.checkValidity()) return true;
    this.showErrors();
    this.focus();
    return false;
  }

  /** Makes it invalid with that message, until it is given an empty one. */
  setCustomValidity(message: string): void {
    this.#custom = message;
    this.refresh();
  }

  async validate(): Promise<boolean> {
    return this.validity.valid;
  }

  /** Shows errors from now on, without moving the focus. */
  showErrors(): void {
    this.#showsErrors = true;
    this.requestUpdate();
  }

  reset(): void {
    this.#showsErrors = this.#isEdited = false;
    this.error = undefined;
    this.refresh();
  }

  /** @internal */
  formAssociatedCallback(form: HTMLFormElement | null): void {
    // A validator may read another field.
    const recheck = ({ target }: Event): void => {
      if (target !== this) this.refresh();
    };
    this.#stopWatchingForm?.();
    form?.addEventListener('input', recheck);
    this.#stopWatchingForm = () => form?.removeEventListener('input', recheck);
  }

  /** @internal */
  formResetCallback(): void {
    this.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.refresh();
  }

  /** Whether the field is disabled, by its own attribute or by a field set round it. */
  protected get isDisabled(): boolean {
    return isDisabled(this);
  }

  /** The element that `focus()` goes to. Default: the one with `id="control"`. */
  protected get focusTarget(): HTMLElement | null {
    return this.renderRoot?.querySelector<HTMLElement>('#control') ?? null;
  }

  /** @internal */
  protected get shownError(): string {
    const { validity, validationMessage } = this.#internals;
    return this.error || (this.#showsErrors && !this.pending && !validity.valid ? validationMessage : '');
  }

  /** @internal */
  protected judge(): FieldProblem | undefined {
    return undefined;
  }

  /** @internal After any change that the form or the screen should know of. */
  protected refresh(): void {
    this.requestUpdate();
    if (!this.isConnected) return;
    this.syncForm();
    // The panel may not be defined yet.
    this.closest('mu-form-panel')?.reviewSoon?.();
  }

  /** @internal After the user has changed the value. */
  protected edited(): void {
    this.#isEdited = true;
    this.error = undefined;
    // Once the value is mended, the next slip waits for a blur again.
    if (this.validity.valid) this.#showsErrors = false;
    this.requestUpdate();
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  }

  /** Fires `change`. Call it when the user has finished a change that `edit()` took. */
  protected commit(): void {
    this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  /** @internal Finishes the change under way, as Enter does. */
  protected finishEdit(): void {}

  /** @internal */
  protected warnUnlessIn(registry: { need(name: string): unknown }, name: string | undefined): void {
    try {
      if (name) registry.need(name);
    } catch (error) {
      warn(this, (error as Error).message);
    }
  }

  /** @internal */
  protected syncForm(): void {
    const data = new FormData();
    if (this.name && !this.isDisabled) for (const entry of this.formEntries) data.append(this.name, entry);
    this.#internals.setFormValue(data);
    const problem: FieldProblem | undefined = this.#custom ? ['customError', this.#custom] : this.judge();
    const counts = problem && this.willValidate;
    this.#internals.setValidity(
      counts ? { [problem[0]]: true } : {},
      problem?.[1],
      this.focusTarget ?? undefined,
    );
    if (this.#wasValid === !counts) return;
    this.#wasValid = !counts;
    this.requestUpdate();
    fire(this, 'mu-validity-change', { valid: !counts });
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.syncForm();
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    // Only now is there a control for the browser to point its message at.
    this.syncForm();
  }

  /** Expands the field sets round the field, which cannot take the focus in a collapsed one. */
  #reveal(): void {
    const collapsed = 'mu-field-set[collapsed]';
    for (let set = this.closest(collapsed); set; set = this.closest(collapsed))
      set.removeAttribute('collapsed');
  }

  #onEnter(event: Event): void {
    this.finishEdit();
    this.showErrors();
    if (!this.form) return;
    event.preventDefault();
    submitImplicitly(this.form);
  }
}
