// Turns the parameters of a read into SQL. Names come from the table's definition, and values are bound.
import { Refusal } from './refusal.mjs';

const MOST_ROWS = 1000;
const MOST_TERMS = 20;
const MOST_NODES = 100;
const COMPARISONS = new Map(
  Object.entries({
    IS: ['=', '==', '===', 'eq'],
    'IS NOT': ['!=', '!==', 'ne'],
    '<': ['<', 'lt'],
    '<=': ['<=', 'le'],
    '>': ['>', 'gt'],
    '>=': ['>=', 'ge'],
  }).flatMap(([sql, spellings]) => spellings.map((spelling) => [spelling, sql])),
);

function refuse(message) {
  throw new Refusal(400, message);
}

function column({ columns }, name) {
  if (name === 'id' || (typeof name === 'string' && Object.hasOwn(columns, name))) return `"${name}"`;
  return refuse(
    `There is no column ${JSON.stringify(name)}. Use one of id, ${Object.keys(columns).join(', ')}.`,
  );
}

/** REST sends a list as JSON text, and Direct as it is. */
function termsIn(params, name) {
  let given = params[name] ?? [];
  try {
    if (typeof given === 'string') given = JSON.parse(given);
  } catch {
    refuse(`${name} is not valid JSON.`);
  }
  const terms = [given].flat();
  if (terms.length <= MOST_TERMS && terms.every((term) => typeof term === 'object' && term)) return terms;
  return refuse(`${name} is a list of up to ${MOST_TERMS} objects.`);
}

function wholeNumber(params, name, fallback, least, most) {
  const value = params[name] ?? fallback;
  if (/^\d+$/.test(value) && value >= least && value <= most) return Number(value);
  return refuse(`${name} is a whole number from ${least} to ${most}.`);
}

/** Each is given the SQL of the column's text, and a function that gives that of the text to look for. */
const SEARCHES = new Map([
  ['like', (text, sought) => `instr(${text}, ${sought()}) > 0`],
  ['startswith', (text, sought) => `instr(${text}, ${sought()}) = 1`],
  ['endswith', (text, sought) => `substr(${text}, -length(${sought()})) = ${sought()}`],
]);

function condition(name, { operator, value = null, anyMatch, caseSensitive }, bind) {
  operator ??= anyMatch ? 'like' : Array.isArray(value) ? 'in' : '=';
  if (COMPARISONS.has(operator)) return `${name} ${COMPARISONS.get(operator)} ${bind(value)}`;
  if (SEARCHES.has(operator)) {
    const asText = (sql) => (caseSensitive ? `CAST(${sql} AS TEXT)` : `lower(${sql})`);
    return (value ?? '') === '' ? 'TRUE' : SEARCHES.get(operator)(asText(name), () => asText(bind(value)));
  }
  if (operator === 'empty') return `coalesce(trim(${name}, char(9, 10, 13, 32)), '') = ''`;
  if (operator !== 'in' && operator !== 'notin') refuse(`There is no operator ${JSON.stringify(operator)}.`);
  const items = [value].flat();
  const isIn = `coalesce(${name} IN (${items.filter((item) => item !== null).map(bind)}), FALSE)`;
  return `${operator === 'notin' ? 'NOT ' : ''}(${isIn}${items.includes(null) ? ` OR ${name} IS NULL` : ''})`;
}

/** The SQL of a list of filters, any of which may be a tree. */
function whereOf(table, filters, bind) {
  let nodes = 0;
  const joined = (branches, word, ifNone) => {
    if (!Array.isArray(branches)) refuse(`${word.toLowerCase()} is a list of filters.`);
    return `(${branches.map(sqlOf).join(` ${word} `) || ifNone})`;
  };
  function sqlOf(filter) {
    if (++nodes > MOST_NODES) refuse(`A tree may have up to ${MOST_NODES} filters.`);
    const keys = ['and', 'or', 'not', 'property'].filter((key) => filter?.[key] !== undefined);
    if (keys.length !== 1) refuse('A filter has exactly one of property, and, or, not.');
    if (keys[0] === 'and') return joined(filter.and, 'AND', 'TRUE');
    if (keys[0] === 'or') return joined(filter.or, 'OR', 'FALSE');
    // A comparison with a missing value is NULL in SQL, and so is its NOT. To a store it is false.
    if (keys[0] === 'not') return `(${sqlOf(filter.not)} IS NOT TRUE)`;
    const names = [filter.property].flat();
    if (names.length === 0 || names.length > MOST_TERMS) refuse(`A filter names 1 to ${MOST_TERMS} columns.`);
    return `(${names.map((name) => condition(column(table, name), filter, bind)).join(' OR ')})`;
  }
  return joined(filters, 'AND', 'TRUE');
}

export function compileQuery(table, params) {
  const values = [];
  const bind = (value) => {
    if (typeof value === 'object' && value !== null) refuse('A filter compares with text, a number or null.');
    if (values.push(value) > MOST_ROWS) refuse(`Filters may have up to ${MOST_ROWS} values.`);
    return '?';
  };
  const filters = termsIn(params, 'filter');
  if (params.id !== undefined) filters.push({ property: 'id', value: params.id });
  const where = whereOf(table, filters, bind);
  const order = [...termsIn(params, 'group'), ...termsIn(params, 'sort')].map(
    ({ property, direction = 'ASC' }) => {
      if (direction !== 'ASC' && direction !== 'DESC') refuse('A direction is ASC or DESC.');
      return `${column(table, property)} ${direction} NULLS LAST`;
    },
  );
  const limit = wholeNumber(params, 'limit', 100, 1, MOST_ROWS);
  const page = wholeNumber(params, 'page', 1, 1, 1e9);
  return {
    where,
    values,
    // The id settles ties, so that no row is on two pages.
    order: [...order, 'id'].join(', '),
    limit,
    start: wholeNumber(params, 'start', (page - 1) * limit, 0, 1e12),
  };
}
