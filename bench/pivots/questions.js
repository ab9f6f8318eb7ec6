// What both sides are asked, and the right answers, worked out the plain way.
import { settle } from '../page/clock.js';
import { generateRows } from '../races/rows.js';

/** Each sums `amount` and `quantity`, at every level. */
const QUESTIONS = {
  'group by 16 cities': { rows: ['city'], columns: [] },
  'group by city and team': { rows: ['city', 'team'], columns: [] },
  'group by 1,000 scores': { rows: ['score'], columns: [] },
  'pivot cities by teams': { rows: ['city'], columns: ['team'] },
  'pivot cities and scores by teams': { rows: ['city', 'score'], columns: ['team'] },
};
export const SUMMED = ['amount', 'quantity'];

/** The sums of the first group of each level from the top, in the first column. */
function answerTo({ rows: levels, columns }, rows) {
  const leastOf = (list, field) =>
    list.reduce((least, row) => (row[field] < least ? row[field] : least), list[0][field]);
  const first = (list, field) => {
    const least = leastOf(list, field);
    return list.filter((row) => row[field] === least);
  };
  const groups = levels.map((_, level) => levels.slice(0, level + 1).reduce(first, rows));
  const inColumn = new Set(columns.reduce(first, rows));
  return groups.map((group) =>
    SUMMED.map((field) => group.reduce((sum, row) => sum + (inColumn.has(row) ? row[field] : 0), 0)),
  );
}

/**
 * `load` takes the rows, before any clock, and gives `ask`. That resolves to the time that a question took, and
 * the sums of the first groups as the side has them. Gives the time of each question, or throws for a wrong answer.
 */
export async function timeQuestions(count, load) {
  const rows = generateRows(count);
  const answers = Object.values(QUESTIONS).map((question) => answerTo(question, rows));
  const ask = await load(rows);
  const times = {};
  for (const [at, [name, question]] of Object.entries(QUESTIONS).entries()) {
    await settle(300);
    const { time, sums } = await ask(question);
    const isRight = answers[at].every((group, level) =>
      group.every((sum, index) => Math.abs(sum - sums[level]?.[index]) < 0.005),
    );
    if (!isRight) throw new Error(`${name}: ${JSON.stringify(sums)} is not ${JSON.stringify(answers[at])}.`);
    times[name] = time;
  }
  return times;
}
