import { css, html, nothing, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { sameCell, type Cell } from '../../core/data/fields/field.js';
import { listOf } from '../../core/values/own-keys.js';
import { say } from '../../core/element/localize.js';
import { numberFrom } from '../../core/element/property-rules.js';
import { FieldElement, type FieldProblem } from '../field/field-element.js';

const styles = css`
  input[part='input'] {
    align-self: center;
    padding: 0;
  }

  ::file-selector-button {
    height: calc(var(--_control-height) - 2px);
    margin-inline-end: calc(var(--_space) * 0.75);
    padding: 0 var(--_space);
    border: 0;
    border-inline-end: 1px solid var(--_border);
    border-radius: 0;
    background: var(--_bar-bg);
    color: inherit;
    font: inherit;
    font-weight: 500;
  }

  :enabled::file-selector-button:hover {
    background: var(--_control-bg-hover);
    cursor: pointer;
  }
`;

function isAccepted({ name, type }: File, accept: string): boolean {
  return accept
    .toLowerCase()
    .split(',')
    .map((rule) => rule.trim())
    .some((rule) => {
      if (rule.startsWith('.')) return name.toLowerCase().endsWith(rule);
      return rule === '*/*' || (rule.endsWith('/*') ? type.startsWith(rule.slice(0, -1)) : type === rule);
    });
}

/**
 * A file to upload, or with `multiple` an array of them.
 *
 * @tag mu-file-field
 * @csspart box - The border.
 * @csspart input - The native input.
 * @csspart trigger - The button that clears the field.
 */
export class FileField extends FieldElement<File | File[]> {
  static override styles: CSSResultGroup = [FieldElement.styles, styles];
  /** @internal */
  static override rules = { ...FieldElement.rules, maxSize: numberFrom(1) };

  /** As on a native input. Any other file is invalid. */
  @property() accept: string | undefined;
  /** Takes several files, and makes the value an array. */
  @property({ type: Boolean }) multiple = false;
  /** The most bytes in one file. */
  @property({ type: Number, attribute: 'max-size' }) maxSize: number | undefined;

  /** The chosen files, always as an array. */
  get files(): File[] {
    return [...listOf<File>(this.value)];
  }

  override get serializedValue(): unknown {
    return this.value;
  }

  /** @internal */
  override get formEntries(): File[] {
    return this.files;
  }

  /** @internal A record may hold the name of a file that is already uploaded, which is nothing to send. */
  protected override toCell(given: unknown): Cell {
    const files = (given instanceof FileList ? [...given] : listOf(given)).filter(
      (each) => each instanceof File,
    );
    return this.multiple ? files : (files[0] ?? null);
  }

  /** @internal */
  protected override problem(): FieldProblem | undefined {
    const { accept, maxSize } = this;
    for (const file of this.files) {
      const { name } = file;
      if (accept && !isAccepted(file, accept))
        return ['typeMismatch', say(this, '"{name}" is not of the kind {accept}', { name, accept })];
      if (maxSize && file.size > maxSize)
        return ['rangeOverflow', say(this, '"{name}" is larger than {maxSize} bytes', { name, maxSize })];
    }
    return super.problem();
  }

  /** @internal */
  protected override renderControl(): TemplateResult {
    const refuse = (event: Event): void => void (this.readonly && event.preventDefault());
    return html`<div part="box">
      <input
        id="control"
        part="input"
        type="file"
        accept=${this.accept ?? nothing}
        ?multiple=${this.multiple}
        ?disabled=${this.isDisabled}
        ${this.describeControl()}
        @click=${refuse}
        @drop=${refuse}
        @input=${(event: Event) => event.stopPropagation()}
        @change=${({ target }: Event) => this.#take([...(target as HTMLInputElement).files!])}
      />
      <button
        part="trigger"
        type="button"
        aria-label=${say(this, 'Clear')}
        aria-describedby="label"
        ?hidden=${!this.files.length || this.readonly || this.isDisabled}
        @click=${() => (this.focus(), this.#take([]))}
      >
        <mu-icon name="close"></mu-icon>
      </button>
    </div>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const input = this.focusTarget as HTMLInputElement;
    if (sameCell([...input.files!], this.files)) return;
    const transfer = new DataTransfer();
    for (const file of this.files) transfer.items.add(file);
    input.files = transfer.files;
  }

  #take(files: File[]): void {
    this.edit(files);
    this.showErrors();
    this.commit();
  }
}
