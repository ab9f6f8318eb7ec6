import { columns } from '../races/rows.js';

/** The seeded rows as CSV. None of their values needs quotes. */
export function csvOf(rows) {
  const names = columns.map(({ field }) => field);
  return [names.join(), ...rows.map((row) => names.map((name) => row[name]).join())].join('\n');
}
