import type { FieldConfig } from '../fields/field.js';
import { inferFields, keysOf } from '../fields/infer.js';
import type { Schema } from '../model/schema.js';

/** What a view says of a field. It counts only if it has both members. */
export interface StatedType {
  field?: string;
  type?: string;
}

/** Keeps the fields of a store that has no model in step with its rows. */
export class Inference {
  readonly #schema: Schema;
  #guesses = new Map<string, FieldConfig>();
  /** Types that a view has stated, which take the place of guesses. */
  readonly #stated = new Map<string, string>();

  constructor(schema: Schema) {
    this.#schema = schema;
  }

  /** For rows that replace the store's. A reader of text has `inferred` their fields already. */
  replace(rows: readonly object[], inferred?: readonly FieldConfig[]): void {
    if (rows.length === 0 && !inferred) return;
    const guesses = inferred ?? inferFields(rows, this.#keysOf(rows));
    // A page on which a column happens to be empty says nothing against what is known of it.
    this.#guesses = new Map(
      guesses.map((guess) => [
        guess.name,
        (!guess.type && !guess.members && this.#guesses.get(guess.name)) || guess,
      ]),
    );
    this.#apply();
  }

  /** For rows that join the store's. Returns whether the fields changed. */
  extend(rows: readonly object[]): boolean {
    const names = this.#keysOf(rows).filter((name) => !this.#guesses.has(name));
    for (const guess of inferFields(rows, names)) this.#guesses.set(guess.name, guess);
    if (names.length > 0) this.#apply();
    return names.length > 0;
  }

  /** Returns whether the fields changed. */
  state(types: readonly StatedType[]): boolean {
    let hasChanged = false;
    for (const { field, type } of types) {
      if (field === undefined || !type || this.#stated.get(field) === type) continue;
      this.#stated.set(field, type);
      hasChanged ||= this.#guesses.has(field);
    }
    if (hasChanged) this.#apply();
    return hasChanged;
  }

  withStatedTypes(guesses: readonly FieldConfig[]): FieldConfig[] {
    return guesses.map((guess) => {
      const type = this.#stated.get(guess.name);
      return type === undefined ? guess : { name: guess.name, type };
    });
  }

  #keysOf(rows: readonly object[]): string[] {
    const { nestedKeys } = this.#schema;
    return keysOf(rows).filter((key) => !nestedKeys.includes(key));
  }

  #apply(): void {
    this.#schema.setFields(this.withStatedTypes([...this.#guesses.values()]));
  }
}
