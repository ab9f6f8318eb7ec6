import type { Model } from '../../core/data/model/model.js';
import { pathOf } from '../../core/net/replies/server-errors.js';
import { placeOf } from '../form-panel/error-places.js';
import type { FormPanel } from '../form-panel/form-panel.js';
import { ownElements } from '../form-panel/control-finder.js';
import { FieldElement } from '../field/field-element.js';

/** What a server said about single items, kept so that an item's popup can show it on the right field. */
export class Refusals {
  readonly #byKey = new Map<number, { field: string; message: string }[]>();

  get isEmpty(): boolean {
    return this.#byKey.size === 0;
  }

  /** `steps` lead from the record to the value that the message is about. */
  add({ key }: Model, steps: readonly string[], message: string): void {
    this.#byKey.set(key, [...(this.#byKey.get(key) ?? []), { field: pathOf(steps), message }]);
  }

  /** With no record, forgets them all. */
  forget(record?: Model): void {
    if (record) this.#byKey.delete(record.key);
    else this.#byKey.clear();
  }

  showIn(form: FormPanel, record: Model): void {
    const fields = [...ownElements(form)].filter((element) => element instanceof FieldElement);
    for (const { field, message } of this.#byKey.get(record.key) ?? []) {
      const control = placeOf(field, fields)?.control;
      if (control) control.error = control.error ? `${control.error} ${message}` : message;
    }
  }
}
