// Turns the parameters of a read into SQL. Names come from the table's definition, and values are bound.
import { Refusal } from './refusal.mjs';

const MOST_ROWS = 1000;
const MOST_TERMS = 20;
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

function condition(name, { operator, value = null, anyMatch }, bind) {
  operator ??= anyMatch ? 'like' : Array.isArray(value) ? 'in' : '=';
  if (COMPARISONS.has(operator)) return `${name} ${COMPARISONS.get(operator)} ${bind(value)}`;
  if (operator === 'like')
    return (value ?? '') === '' ? 'TRUE' : `instr(lower(${name}), lower(${bind(value)})) > 0`;
  if (operator !== 'in' && operator !== 'notin') refuse(`There is no operator ${JSON.stringify(operator)}.`);
  const items = [value].flat();
  const isIn = `coalesce(${name} IN (${items.filter((item) => item !== null).map(bind)}), FALSE)`;
  return `${operator === 'notin' ? 'NOT ' : ''}(${isIn}${items.includes(null) ? ` OR ${name} IS NULL` : ''})`;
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
  const conditions = filters.map((filter) => {
    const names = [filter.property].flat();
    if (names.length === 0 || names.length > MOST_TERMS) refuse(`A filter names 1 to ${MOST_TERMS} columns.`);
    return `(${names.map((name) => condition(column(table, name), filter, bind)).join(' OR ')})`;
  });
  const order = [...termsIn(params, 'group'), ...termsIn(params, 'sort')].map(
    ({ property, direction = 'ASC' }) => {
      if (direction !== 'ASC' && direction !== 'DESC') refuse('A direction is ASC or DESC.');
      return `${column(table, property)} ${direction} NULLS LAST`;
    },
  );
  const limit = wholeNumber(params, 'limit', 100, 1, MOST_ROWS);
  const page = wholeNumber(params, 'page', 1, 1, 1e9);
  return {
    where: conditions.join(' AND ') || 'TRUE',
    values,
    // The id settles ties, so that no row is on two pages.
    order: [...order, 'id'].join(', '),
    limit,
    start: wholeNumber(params, 'start', (page - 1) * limit, 0, 1e12),
  };
}
