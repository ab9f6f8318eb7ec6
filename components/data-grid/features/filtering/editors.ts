// The controls of a column's filter popup, by its kind.
import { sameCell } from '../../../../core/data/fields/field.js';
import { localeOf, say } from '../../../../core/element/localize.js';
import type { BuiltIn } from '../../../../core/language/words.js';
import type { FieldElement } from '../../../field/field-element.js';
import { createFieldFor } from '../../../field/field-for.js';
import { kindOf, typedField, type FilterColumn } from './conditions.js';
import type { Editor } from './editor.js';
import type { GridFilters } from './grid-filters.js';
import { onTyping } from './typing.js';

/** The operators that a field can show, each with its label. A new condition takes the first. */
type Labels = Record<string, string>;

function fieldEditor(
  filters: GridFilters,
  column: FilterColumn,
  field: FieldElement,
  labels: Labels,
): Editor {
  const { host } = filters.grid;
  const operators = Object.keys(labels);
  const isBound = operators[0] !== 'like';
  let operator = operators[0];
  let shown: unknown;
  Object.assign(field, { autocomplete: 'off' });
  const finish = onTyping(field, () => {
    const { value } = field;
    if (field.unreadable || sameCell(value, shown)) return;
    // A single value shows as both ends of a range, and the other end stays.
    const single = filters.conditionsOn(column).find((each) => isBound && each.operator === '=');
    const other = single ? [{ ...single, operator: operator[0] === '>' ? '<=' : '>=' }] : [];
    const own = value === null ? [] : [{ operator, value }];
    shown = value;
    filters.set(column, [...other, ...own], [...operators, '=']);
  });
  return {
    elements: [field],
    finish,
    show() {
      const conditions = filters.conditionsOn(column);
      const own = conditions.find((each) => operators.includes(each.operator));
      const value = (own ?? conditions.find((each) => isBound && each.operator === '='))?.value ?? null;
      operator = own?.operator ?? operators[0];
      field.locale = localeOf(host);
      field.label = say(host, labels[operator]);
      if (!sameCell(value, shown)) field.value = shown = value;
    },
  };
}

export async function createEditors(filters: GridFilters, column: FilterColumn): Promise<Editor[]> {
  const kind = kindOf(column);
  if (kind === 'set' || kind === 'boolean')
    return [(await import('./set-editor.js')).createSetEditor(filters, column)];
  if (kind === 'text')
    return [
      fieldEditor(filters, column, document.createElement('mu-text-field'), {
        like: 'Contains' satisfies BuiltIn,
      }),
    ];
  const ends: Labels[] = [
    { '>=': 'From', '>': kind === 'date' ? 'After{#date}' : 'More than' },
    { '<=': 'To', '<': kind === 'date' ? 'Before{#date}' : 'Less than' },
  ] satisfies BuiltIn;
  // Without the field's validators, since a bound need not be a value that a record may have.
  const field = typedField(column);
  return Promise.all(
    ends.map(async (labels) => fieldEditor(filters, column, await createFieldFor(field), labels)),
  );
}
