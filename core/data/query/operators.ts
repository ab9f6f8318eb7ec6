// Every filter operator: its names, and how it tests a cell.
import { DataError } from '../../base/data-error.js';
import { Registry } from '../../base/registry.js';
import { plainText } from '../../values/display.js';
import { listOf } from '../../values/own-keys.js';
import { Unreadable, type Cell, type Field, type SortKey } from '../fields/field.js';
import { unreadableMessage } from '../fields/unreadable-message.js';
import { isBlank } from '../fields/validators.js';
import { compareKeys } from './sorters.js';

type Comparison = '=' | '!=' | '<' | '<=' | '>' | '>=';
type Spelled = '==' | '===' | '!==' | 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge';
type TextMatch = 'like' | 'startswith' | 'endswith' | '/=';
/** A built-in operator, or a name that `defineFilterOperator` was given. */
export type Operator = Comparison | Spelled | TextMatch | 'in' | 'notin' | 'empty' | (string & {});

/** What a filter says of the test of one cell. */
interface Criterion {
  operator?: string;
  value?: unknown;
  anyMatch?: boolean;
  caseSensitive?: boolean;
}

type CellTest = (cell: Cell) => boolean;

interface OperatorDefinition {
  /** Throws for a value that the field cannot be compared with. */
  compile(criterion: Criterion, field: Field, locale: string | undefined): CellTest;
  /** A proxy is taken to know a `basic` operator, and has to declare any other. */
  kind: 'basic' | 'extra' | 'custom';
  /** For an operator that looks for text: whether all that has the text `next` has `previous` too. */
  implies?(next: string, previous: string): boolean;
}

function operandKey(field: Field, value: unknown): SortKey {
  // A value of the kind that a field holds is not raw data, and its own `convert` must not run on it again.
  const isHeld =
    field.config.convert &&
    (field.type.base === 'auto' || typeof value !== 'string' || field.type.base === 'string');
  const typed =
    field.config.fits && typeof value === 'string' ? field.type.convert(value, field.config) : undefined;
  const cell = isHeld ? (value ?? null) : (typed ?? field.toCell(value));
  if (!(cell instanceof Unreadable)) return field.sortKey(cell);
  if (field.type.base === 'int' && Number.isFinite(Number(value))) return Number(value);
  throw new DataError('config', `Cannot filter "${field.name}": ${unreadableMessage(field, cell)}.`);
}

const equality = (wanted: boolean): OperatorDefinition => ({
  kind: 'basic',
  compile({ value }, field) {
    const operand = operandKey(field, value);
    return (cell) => (field.sortKey(cell) === operand) === wanted;
  },
});

const membership = (wanted: boolean): OperatorDefinition => ({
  kind: 'basic',
  compile({ value }, field) {
    const keys = new Set(listOf(value).map((item) => operandKey(field, item)));
    return (cell) => keys.has(field.sortKey(cell)) === wanted;
  },
});

const ordering = (side: 1 | -1, orEqual: boolean): OperatorDefinition => ({
  kind: 'basic',
  compile({ value }, field, locale) {
    const operand = operandKey(field, value);
    return (cell) => {
      const key = field.sortKey(cell);
      if (key === null || operand === null || typeof key !== typeof operand) return false;
      const order = compareKeys(key, operand, locale);
      return order === 0 ? orEqual : order * side > 0;
    };
  },
});

function patternTest(pattern: RegExp): CellTest {
  return (cell) => {
    if (typeof cell === 'string') return pattern.test(cell);
    return cell !== null && pattern.test(plainText(cell instanceof Unreadable ? cell.raw : cell));
  };
}

/** Looks for the value's text, with the anchors `before` and `after` round it. */
function textSearch(before: '^' | '', after: '$' | ''): OperatorDefinition['compile'] {
  return ({ value, caseSensitive }) => {
    const text = plainText(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // An empty search box hides nothing, not even missing values.
    return text ? patternTest(new RegExp(before + text + after, caseSensitive ? '' : 'i')) : () => true;
  };
}

function matchPattern({ value }: Criterion): CellTest {
  const given = value instanceof RegExp ? value : new RegExp(plainText(value));
  return patternTest(new RegExp(given.source, given.flags.replace(/[gy]/g, '')));
}

export const operators = new Registry<OperatorDefinition>('filter operator', 'defineFilterOperator', {
  '=': equality(true),
  '!=': equality(false),
  '<': ordering(-1, false),
  '<=': ordering(-1, true),
  '>': ordering(1, false),
  '>=': ordering(1, true),
  in: membership(true),
  notin: membership(false),
  like: { kind: 'basic', compile: textSearch('', ''), implies: (next, old) => next.includes(old) },
  '/=': { kind: 'basic', compile: matchPattern },
  startswith: { kind: 'extra', compile: textSearch('^', ''), implies: (next, old) => next.startsWith(old) },
  endswith: { kind: 'extra', compile: textSearch('', '$'), implies: (next, old) => next.endsWith(old) },
  empty: { kind: 'extra', compile: () => isBlank },
});

/** Ext JS's words for the comparisons. */
export const OPERATOR_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ '=': 'eq', '!=': 'ne', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' }),
);

export const SPELLINGS = new Map([
  ...Array.from(OPERATOR_WORDS, ([name, word]) => [word, name] as const),
  ...Object.entries({ '==': '=', '===': '=', '!==': '!=' }),
]);

/** The operator that a filter means, in its main spelling. It may be one that nobody has defined. */
export function operatorOf({ operator, value, anyMatch }: Criterion): string {
  const name = operator ?? (anyMatch ? 'like' : Array.isArray(value) ? 'in' : '=');
  if (value instanceof RegExp && operators.get(name)?.kind !== 'custom') return '/=';
  return SPELLINGS.get(name) ?? name;
}

/** Throws for an operator that nobody has defined. */
export const definitionOf = (criterion: Criterion): OperatorDefinition =>
  operators.need(operatorOf(criterion));

/** `undefined` for an operator that nobody has defined. */
export const operatorKindOf = (criterion: Criterion): OperatorDefinition['kind'] | undefined =>
  operators.get(operatorOf(criterion))?.kind;
