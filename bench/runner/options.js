// Reads the command line.
import { parseArgs } from 'node:util';
import { contenders } from '../contenders/index.js';
import { minimumRows } from '../races/flat.js';

const names = contenders.map(({ name }) => name);

export const usage = `Usage: npm run bench -- [options]

  --rows 100000,1000000   the sizes to race at
  --runs 5                fresh pages for each contender (default: 5, or 3 above 100,000 rows)
  --only mullion,ag-grid  some of: ${names.join(', ')}
  --profile               no race: list the functions that take Mullion's time in each step`;

function wholeNumber(option, text, least) {
  const value = Number(text);
  if (Number.isInteger(value) && value >= least) return value;
  throw new Error(`--${option} is "${text}", but must be a whole number, ${least} or more.`);
}

export function readOptions() {
  const { values } = parseArgs({
    options: {
      rows: { type: 'string', default: '100000,1000000' },
      runs: { type: 'string' },
      only: { type: 'string' },
      profile: { type: 'boolean', default: false },
    },
  });
  const chosen = values.only?.split(',') ?? (values.profile ? ['mullion'] : names);
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--only names "${unknown}", which is not a contender.`);

  return {
    profile: values.profile,
    contenders: contenders.filter(({ name }) => chosen.includes(name)),
    sizes: values.rows.split(',').map((text) => {
      const rowCount = wholeNumber('rows', text, minimumRows);
      return { rowCount, runs: wholeNumber('runs', values.runs ?? (rowCount > 100_000 ? 3 : 5), 1) };
    }),
  };
}
