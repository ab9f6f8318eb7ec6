import { validateRecord } from '../../core/data/model/validation.js';
import { fire } from '../../core/element/fire.js';
import type { Model } from '../../core/data/model/model.js';
import { say, wordsOf } from '../../core/element/localize.js';
import { replaceText } from '../field/caret.js';
import type { TreeEngine } from './engine.js';

interface Draft {
  record: Model;
  field: string;
  input: HTMLInputElement;
}

/** Edits a node's text in place. Its row is the cursor's, so it stays in the DOM while the tree scrolls. */
export class Rename {
  readonly #engine: TreeEngine;
  #draft: Draft | undefined;

  constructor(engine: TreeEngine) {
    this.#engine = engine;
  }

  /** For a node that is shown. Returns whether editing began. */
  start(record: Model): boolean {
    const engine = this.#engine;
    this.#finish(true);
    const { name: field, derived } = engine.field;
    if (derived || !fire(engine.host, 'mu-before-edit', { record, field, source: 'editor' })) return false;
    const index = engine.host.store!.indexOf(record as never);
    if (index < 0) return false;
    engine.goTo(index);
    const view = engine.viewAt(index);
    if (!view) return false;

    const input = document.createElement('input');
    input.part.add('editor');
    input.ariaLabel = say(engine.host, 'Name');
    input.value = input.defaultValue = engine.textOf(view.key);
    input.addEventListener('keydown', (event) => this.#onKey(event));
    input.addEventListener('input', () => (input.ariaInvalid = null));
    // The window losing the focus leaves the input active, and the draft with it.
    input.addEventListener(
      'blur',
      () => engine.host.shadowRoot?.activeElement !== input && this.#finish(true),
    );
    this.#draft = { record, field, input };
    view.label.before(input);
    input.focus({ preventScroll: true });
    input.select();
    return true;
  }

  /** Follows the store. An untouched name takes a reply's, and the edit of a node that is hidden is saved. */
  check(): void {
    const draft = this.#draft;
    if (!draft) return;
    const { tree } = this.#engine;
    const { key } = draft.record;
    if (!tree?.has(key)) return this.#finish(false);
    draft.record = tree.nodeOf(key);
    if (tree.indexOfKey(key) < 0) return this.#finish(true);
    const { input } = draft;
    const text = this.#engine.textOf(key);
    if (text === input.defaultValue) return;
    if (input.value === input.defaultValue) replaceText(input, text);
    input.defaultValue = text;
  }

  #onKey(event: KeyboardEvent): void {
    // Safari sends the Enter that confirms a composition after `compositionend`, with the key code 229.
    if (!['Enter', 'Escape'].includes(event.key) || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    event.stopPropagation();
    const draft = this.#draft!;
    const problem = event.key === 'Enter' && this.#problemWith(draft);
    if (!problem) return this.#finish(event.key === 'Enter');
    Object.assign(draft.input, { ariaInvalid: 'true', title: problem });
    this.#engine.list.announce(problem);
  }

  #problemWith({ record, field, input }: Draft): string | undefined {
    if (!input.value.trim()) return say(this.#engine.host, 'A name cannot be empty');
    record.beginEdit();
    record.set(field, input.value.trim());
    const { errors } = validateRecord(record, wordsOf(this.#engine.host));
    record.cancelEdit();
    return errors.find((error) => error.field === field)?.message;
  }

  #finish(saves: boolean): void {
    const draft = this.#draft;
    if (!draft) return;
    this.#draft = undefined;
    const { record, field, input } = draft;
    const engine = this.#engine;
    if (engine.host.shadowRoot?.activeElement === input) {
      engine.list.isPainting = true;
      input.parentElement?.focus({ preventScroll: true });
      engine.list.isPainting = false;
    }
    input.remove();
    if (!saves || input.value.trim() === input.defaultValue || this.#problemWith(draft)) return;
    const oldValue = record.get(field);
    record.set(field, input.value.trim());
    fire(this.#engine.host, 'mu-edit', {
      record,
      values: { [field]: record.get(field) },
      oldValues: { [field]: oldValue },
      source: 'editor',
    });
  }
}
