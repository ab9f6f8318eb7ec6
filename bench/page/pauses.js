// The page of races/pauses.js.
import { load } from '../contenders/mullion.js';
import { layout } from '../races/layout.js';
import { columns, generateRows } from '../races/rows.js';
import { settle } from './clock.js';

const host = document.getElementById('host');

globalThis.show = async (count) => {
  load({ host, rows: generateRows(count), columns, layout });
  await Object.assign(host.firstElementChild, { filterRow: true, quickSearch: true }).updateComplete;
  await settle(1000);
};

/** Notes the gaps between a timer's ticks, from now until the frame after the next sort or filter. */
globalThis.watch = () => {
  const done = new AbortController();
  let last = performance.now();
  let start = last;
  let pause = 0;
  const tick = () => (pause = Math.max(pause, -last + (last = performance.now())));
  const timer = setInterval(tick, 1);
  const listen = (name, listener) =>
    host.addEventListener(name, listener, { signal: done.signal, capture: true });
  for (const name of ['pointerup', 'keydown']) listen(name, () => (start = performance.now()));
  globalThis.outcome = new Promise((resolve) => {
    const end = () => {
      tick();
      clearInterval(timer);
      done.abort();
      resolve({ pause, total: last - start });
    };
    for (const name of ['mu-sort-change', 'mu-filter-change'])
      listen(name, () => requestAnimationFrame(() => setTimeout(end)));
  });
};
