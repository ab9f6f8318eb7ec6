// Shows where a contender's time goes in each step, from a sampled CPU profile.
import { figure, table } from './markdown.js';
import { openTab } from './tab.js';

const listed = 15;

/** Milliseconds spent in each function itself, largest first. */
function selfTimes({ nodes, samples, timeDeltas }) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const times = new Map();
  samples.forEach((id, index) => {
    const { functionName, url, lineNumber } = frames.get(id);
    if (functionName === '(idle)') return;
    const place = url ? ` (${url.split('/').at(-1)}:${lineNumber + 1})` : '';
    const label = (functionName || '(anonymous)') + place;
    times.set(label, (times.get(label) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  });
  return [...times].sort((a, b) => b[1] - a[1]);
}

export async function profile(site, { name }, { rowCount, steps }) {
  const tab = await openTab(site, name, rowCount);
  await tab.devtools.send('HeapProfiler.collectGarbage');
  await tab.devtools.send('Profiler.enable');
  await tab.devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  const sections = [
    `## ${name}, ${rowCount.toLocaleString('en-US')} rows`,
    '"(program)" is the browser: style, layout, paint and compiling. page.js is the benchmark itself.',
  ];
  for (const step of steps) {
    await tab.devtools.send('Profiler.start');
    const time = await tab.perform(step.actions);
    const { profile } = await tab.devtools.send('Profiler.stop');
    if (step.reset) await tab.perform([step.reset]);
    const rows = selfTimes(profile)
      .slice(0, listed)
      .map(([label, total]) => [label, figure(total / step.actions.length)]);
    sections.push(`### ${step.name}: ${figure(time)} ms`, table(['Function', 'self ms'], rows));
  }
  await tab.close();
  return sections.join('\n\n');
}
