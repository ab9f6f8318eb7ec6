import { DataError } from '../../base/data-error.js';
import { guarded } from '../../base/guarded.js';
import { valueOf, type Cell } from '../fields/field.js';
import { operators, SPELLINGS } from './operators.js';

/**
 * Defines an operator for filters. `test` says whether a record passes, given its value of the filter's
 * property (`null` if that is missing or unreadable) and the filter's `value` as it was given.
 */
export function defineFilterOperator<Value = unknown, Operand = unknown>(
  name: string,
  test: (value: Value | null, operand: Operand) => unknown,
): void {
  if (typeof name !== 'string' || !name || typeof test !== 'function')
    throw new DataError('config', 'defineFilterOperator takes a name and a function (value, operand).');
  // Servers, saved states and the grid all count on what the built-in ones mean.
  if (SPELLINGS.has(name) || (operators.get(name)?.kind ?? 'custom') !== 'custom')
    throw new DataError('config', `The filter operator "${name}" is built in. Choose another name.`);
  operators.set(name, {
    kind: 'custom',
    compile: ({ value }) =>
      guarded((cell: Cell) => Boolean(test(valueOf(cell) as Value | null, value as Operand)), false),
  });
}
