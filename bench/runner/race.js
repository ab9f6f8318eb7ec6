// Takes every contender through the steps several times, and gathers the medians.
import { median } from './median.js';
import { openTab } from './tab.js';

function describeFailure({ message }) {
  if (/timed out/i.test(message)) return 'timed out';
  return /crash/i.test(message) ? 'crashed' : 'failed';
}

/** One pass in a fresh page. After a failure, the remaining steps go on in another fresh page. */
async function runOnce(site, entrant, rowCount, steps) {
  const { name, samples, failures } = entrant;
  const record = (measure, value) => (samples[measure] ??= []).push(value);
  const [load] = steps;
  let tab;
  let heapBefore;

  for (const step of steps) {
    // A step that failed is not tried again: each try could cost the whole timeout.
    if (failures[load.name] || failures[step.name]) continue;
    try {
      if (!tab) {
        tab = await openTab(site, name, rowCount);
        heapBefore = await tab.heapMB();
        record('empty frame', await tab.timeEmptyFrame());
        if (step !== load) await tab.perform(load.actions);
      }
      record(step.name, await tab.perform(step.actions));
      if (step.reset) await tab.perform([step.reset]);
    } catch (error) {
      console.error(`${name}, ${step.name}: ${error.message}`);
      failures[step.name] = describeFailure(error);
      await tab?.close();
      tab = undefined;
    }
  }
  if (Object.keys(failures).length === 0) record('heap MB', (await tab.heapMB()) - heapBefore);
  await tab?.close();
}

/** For each contender, `results` maps a measure to its median, or to a word for how it failed. */
export async function race(site, contenders, { rowCount, steps, runs }) {
  const entrants = contenders.map(({ name }) => ({ name, samples: {}, failures: {} }));
  for (let run = 0; run < runs; run++) {
    // Contenders take turns, and another goes first each time, so a slow spell of the machine is shared.
    for (let turn = 0; turn < entrants.length; turn++) {
      const entrant = entrants[(run + turn) % entrants.length];
      const start = Date.now();
      await runOnce(site, entrant, rowCount, steps);
      const seconds = ((Date.now() - start) / 1000).toFixed(1);
      console.error(`${rowCount} rows, run ${run + 1} of ${runs}: ${entrant.name} (${seconds} s)`);
    }
  }
  return entrants.map(({ samples, failures }, index) => {
    const medians = Object.entries(samples).map(([measure, values]) => [measure, median(values)]);
    return { ...contenders[index], results: { ...Object.fromEntries(medians), ...failures } };
  });
}
