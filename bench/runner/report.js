// Turns the results into Markdown.
import { availableParallelism, cpus } from 'node:os';
import { ratioTargets } from '../races/targets.js';
import { figure, table } from './markdown.js';
import { median } from './median.js';

const isMeasured = (value) => typeof value === 'number';
const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

function targetRow({ measure, limit, peer }, mullion, peers) {
  const own = mullion.results[measure];
  const [best] = peers
    .filter(({ name, results }) => (!peer || name === peer) && isMeasured(results[measure]))
    .sort((a, b) => a.results[measure] - b.results[measure]);
  const against = best ? `${best.title}: ${figure(best.results[measure])}` : 'none';
  const row = (ratio, result) => [measure, figure(own), against, ratio, `≤ ${limit}`, result];
  if (!isMeasured(own)) return row('', verdict(false));
  if (!best) return row('', 'not compared');
  const ratio = own / best.results[measure];
  return row(ratio.toFixed(3), verdict(ratio <= limit));
}

function targetsTable(mullion, peers) {
  return table(
    ['Target', 'Mullion', 'against', 'ratio', 'limit', 'result'],
    ratioTargets.map((target) => targetRow(target, mullion, peers)),
  );
}

export function reportRace(finishers, { rowCount, steps, runs }) {
  const measures = [...steps.map(({ name }) => name), 'heap MB'];
  const emptyFrames = finishers.map(({ results }) => results['empty frame']).filter(isMeasured);
  const mullion = finishers.find(({ name }) => name === 'mullion');
  const peers = finishers.filter((finisher) => finisher !== mullion);
  return [
    `## ${rowCount.toLocaleString('en-US')} rows`,
    `Times in ms; ${runs === 1 ? 'one run' : `medians of ${runs} runs`}. ` +
      `An empty frame takes ${figure(median(emptyFrames))} ms.`,
    table(
      ['Grid', ...measures, 'gzip KB'],
      finishers.map(({ title, version, results, gzipKB }) => [
        `${title} ${version}`,
        ...measures.map((measure) => figure(results[measure])),
        figure(gzipKB),
      ]),
    ),
    ...(mullion ? [targetsTable(mullion, peers)] : []),
  ].join('\n\n');
}

export function reportMachine(browser) {
  const cpu = cpus()[0]?.model.trim() ?? 'an unknown CPU';
  return `Headless Chromium ${browser.version()} on ${cpu}, ${availableParallelism()} cores.`;
}
