// Reads the command line.
import { parseArgs } from 'node:util';
import { contenders } from '../contenders/index.js';
import { otherRaces } from '../races/index.js';
import { minimumRows } from '../races/flat.js';

const raceNames = ['grid', ...Object.keys(otherRaces)];
const names = contenders.map(({ name }) => name);

export const usage = `Usage: npm run bench -- [options]

  --races grid,duels      some of: ${raceNames.join(', ')}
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
      races: { type: 'string' },
      rows: { type: 'string', default: '100000,1000000' },
      runs: { type: 'string' },
      only: { type: 'string' },
      profile: { type: 'boolean', default: false },
    },
  });
  const chosen = values.only?.split(',') ?? (values.profile ? ['mullion'] : names);
  const unknown = chosen.find((name) => !names.includes(name));
  if (unknown !== undefined) throw new Error(`--only names "${unknown}", which is not a contender.`);

  // The other options are the grid race's, so giving one of them asks for that race.
  const isTuned = values.profile || values.only || values.runs || process.argv.includes('--rows');
  const races = values.races?.split(',') ?? (isTuned ? ['grid'] : raceNames);
  const unknownRace = races.find((name) => !raceNames.includes(name));
  if (unknownRace !== undefined) throw new Error(`--races names "${unknownRace}", which is not a race.`);

  return {
    races,
    profile: values.profile,
    contenders: contenders.filter(({ name }) => chosen.includes(name)),
    sizes: values.rows.split(',').map((text) => {
      const rowCount = wholeNumber('rows', text, minimumRows);
      return { rowCount, runs: wholeNumber('runs', values.runs ?? (rowCount > 100_000 ? 3 : 5), 1) };
    }),
  };
}
