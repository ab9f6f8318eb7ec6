import { checkOptions } from '../../base/check-options.js';
import { DataError } from '../../base/data-error.js';
import type { SortKey } from '../fields/field.js';
import type { Model } from '../model/model.js';
import { listOf } from '../../values/own-keys.js';

export type Direction = 'ASC' | 'DESC';

export interface Sorter<Instance = Model> {
  /** The field to sort by, unless there is a `sorterFn`. */
  property?: string;
  direction?: Direction;
  sorterFn?(a: Instance, b: Instance): number;
}

export type SorterSpec<Instance = Model> =
  string | Sorter<Instance> | NonNullable<Sorter<Instance>['sorterFn']>;

const OPTIONS = ['property', 'direction', 'sorterFn'];

export function toSorters(
  specs: SorterSpec | readonly SorterSpec[] | null | undefined,
  direction?: string,
): Sorter[] {
  return listOf(specs).map((spec) => {
    const sorter =
      typeof spec === 'string' ? { property: spec } : typeof spec === 'function' ? { sorterFn: spec } : spec;
    const way = String((sorter as Sorter)?.direction ?? direction ?? 'ASC').toUpperCase();
    if (way !== 'ASC' && way !== 'DESC')
      throw new DataError('config', `A sort direction is ASC or DESC, not "${way}".`);
    if (
      typeof (sorter as Sorter)?.property !== 'string' &&
      typeof (sorter as Sorter)?.sorterFn !== 'function'
    ) {
      throw new DataError('config', 'A sorter needs a property or a sorterFn.');
    }
    const { property } = sorter as Sorter;
    // A grouper is a sorter too, and has `by`.
    checkOptions(property ? `Sorter "${property}"` : 'Sorter', { ...sorter, by: undefined }, OPTIONS);
    return { ...sorter, direction: way };
  });
}

const collators = new Map<string | undefined, Intl.Collator>();

/** Orders two keys that are not missing. Numbers come before text. */
export function compareKeys(
  a: NonNullable<SortKey>,
  b: NonNullable<SortKey>,
  locale: string | undefined,
): number {
  if (a === b) return 0;
  if (typeof a === 'number') return typeof b === 'number' && a > b ? 1 : -1;
  if (typeof b === 'number') return 1;
  let collator = collators.get(locale);
  if (!collator) collators.set(locale, (collator = new Intl.Collator(locale)));
  return collator.compare(a, b);
}
