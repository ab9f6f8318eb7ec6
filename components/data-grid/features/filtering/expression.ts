// What is typed in the filter row for numbers and dates: `5`, `>5`, `<=2:30`, `10..20`.
import { sameCell, type Field } from '../../../../core/data/fields/field.js';
import { editableText, parseTyped } from '../../../../core/data/fields/parse-typed.js';
import type { Words } from '../../../../core/language/words.js';
import type { Condition } from './conditions.js';

const SIGNS = new Map(Object.entries({ '≥': '>=', '≤': '<=', '≠': '!=', '<>': '!=' }));
const COMPARISON = /^(>=|<=|!=|<>|[<>=≥≤≠])?(.*)$/s;
/** The last two of three dots, as a date may end with one. */
const RANGE = /^(.*?)\.\.(?!\.)(.*)$/s;

export function parseExpression(
  field: Field,
  text: string,
  locale?: string,
  words?: Words,
): { conditions: Condition[]; error?: string } {
  const range = RANGE.exec(text);
  const [, sign = '=', rest] = COMPARISON.exec(text.trim()) as RegExpExecArray;
  const terms = range
    ? [
        ['>=', range[1]],
        ['<=', range[2]],
      ]
    : [[SIGNS.get(sign) ?? sign, rest]];
  const conditions: Condition[] = [];
  for (const [operator, typed] of terms) {
    const { value, error } = parseTyped(field, typed.trim(), locale, words);
    if (error) return { conditions: [], error };
    if (value !== null) conditions.push({ operator, value });
  }
  return { conditions };
}

/** `undefined` for conditions that cannot be typed. */
export function formatExpression(
  field: Field,
  conditions: readonly Condition[],
  locale?: string,
): string | undefined {
  const isTypable = ({ operator, value }: Condition): boolean => /^[<>!=]/.test(operator) && value !== null;
  if (!conditions.every(isTypable)) return undefined;
  const text = ({ value }: Condition): string => editableText(field, value, locale);
  if (conditions.length < 2)
    return conditions.map((each) => (each.operator === '=' ? '' : each.operator) + text(each)).join('');
  const [from, to] = ['>=', '<='].map((wanted) => conditions.find(({ operator }) => operator === wanted));
  if (!from || !to || conditions.length > 2) return undefined;
  return sameCell(from.value, to.value) ? text(from) : `${text(from)}..${text(to)}`;
}
