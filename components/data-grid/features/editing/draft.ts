import { problemsWith, putOffReloads } from '../../../../core/data/access/edits.js';
import { sourceOf } from '../../../../core/data/access/list-source.js';
import type { Model } from '../../../../core/data/model/model.js';
import { validateRecord } from '../../../../core/data/model/validation.js';
import type { Store } from '../../../../core/data/store/store.js';
import type { Words } from '../../../../core/language/words.js';
import type { CellEditor } from './cell-editor.js';
import { storedValue, type Edit } from '../../support/edits.js';

export type DraftKind = 'cell' | 'row' | 'new';

/** A record's open editors. The record knows nothing of their values until they are saved. */
export class Draft {
  /** What is wrong that no editor can show. */
  message = '';
  readonly #letGo: () => void;
  readonly #allowReloads: () => void;

  constructor(
    store: Store,
    public record: Model,
    readonly kind: DraftKind,
    readonly editors: readonly CellEditor[],
    /** Lets a new record be synced. */
    readonly release?: () => void,
  ) {
    this.#letGo = sourceOf(store).keepAlive((key) => key === this.record.key);
    this.#allowReloads = putOffReloads(store, () => this.record);
    this.follow(record);
  }

  get dirty(): boolean {
    return this.editors.some(({ field }) => field.dirty);
  }

  get pending(): boolean {
    return this.editors.some(({ field }) => field.pending);
  }

  get edit(): Edit {
    const changed = this.editors.filter(({ field }) => field.dirty);
    return {
      record: this.record,
      values: new Map(changed.map(({ name, column, field }) => [name, storedValue(column, field.value)])),
    };
  }

  editorAt(columnId: string | undefined): CellEditor | undefined {
    return this.editors.find(({ column }) => column.id === columnId);
  }

  follow(record: Model): void {
    this.record = record;
    for (const editor of this.editors) editor.follow(record);
  }

  /** Shows what is wrong, and returns whether nothing is. A value that came invalid may stay as it is. */
  check(words: Words): boolean {
    const { record, values } = this.edit;
    const isNew = this.kind === 'new';
    const id = ({ field, message }: { field: string; message: string }): string => `${field} ${message}`;
    const known = new Set(isNew ? [] : validateRecord(record, words).errors.map(id));
    const errors = problemsWith(record, values, words).filter(
      (error) => values.has(error.field) || !known.has(id(error)),
    );
    let isValid = true;
    for (const editor of this.editors) {
      const { field, name } = editor;
      const own = isNew || field.dirty ? field.validationMessage : '';
      const message = own || errors.find((error) => error.field === name)?.message;
      editor.showProblem(message ?? '');
      isValid &&= !message;
    }
    // One cell cannot mend another, so a cell's edit answers only for itself.
    const other = errors.find(
      ({ field }) => this.kind !== 'cell' && !this.editors.some(({ name }) => name === field),
    );
    this.message = other ? `${other.field}: ${other.message}` : '';
    return isValid && !other;
  }

  end(): void {
    this.#letGo();
    this.#allowReloads();
    this.release?.();
  }
}
