// Opens a file with one contender, and posts what that took. The address says what to expect.
import { settle, timeUntilShown } from './clock.js';

const TIMEOUT = 120_000;
const { contender, rows, firstName, arrange } = JSON.parse(decodeURIComponent(location.hash.slice(1)));

/** The JavaScript heap and the memory behind ArrayBuffers. */
async function heapMB() {
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    await settle(100);
  }
  return performance.memory.usedJSHeapSize / 2 ** 20;
}

/** Gives a function that tells the longest gap between the ticks of a 1 ms timer. */
function watchPauses() {
  let [last, longest] = [performance.now(), 0];
  const tick = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
    return longest;
  };
  setInterval(tick, 1);
  return tick;
}

async function measure() {
  const { open } = await import(`/${contender}/${contender}.js`);
  // A browser that has just started is busy with itself for a while.
  await settle(4000);
  const before = await heapMB();
  const longestPause = watchPauses();
  let grid;
  const start = performance.now();
  const showsTop = () => {
    if (grid.error()) throw grid.error();
    return grid.firstName() === firstName;
  };
  const first = await timeUntilShown(
    () => (grid = open(document.getElementById('host'), '/rows.csv')),
    showsTop,
    TIMEOUT,
  );
  // Asking for a frame after each frame would take a share of the processor from the load.
  let all = first;
  if (first !== null && grid.loadedRows() !== rows) {
    while (grid.loadedRows() === 0 && !grid.error()) await new Promise((resolve) => setTimeout(resolve, 5));
    await timeUntilShown(() => {}, showsTop, TIMEOUT);
    all = grid.loadedRows() === rows ? performance.now() - start : null;
  }
  if (all === null) throw new Error('The rows did not show in time.');
  const result = { first, all, pause: longestPause(), heap: (await heapMB()) - before };
  for (const { name, method, given, firstName: expected } of arrange ?? []) {
    const act = () => grid.store[method](...given);
    result[name] = await timeUntilShown(act, () => grid.firstName() === expected, TIMEOUT);
  }
  return result;
}

const result = await measure().catch((error) => ({ error: String(error) }));
await fetch('/result', { method: 'POST', body: JSON.stringify(result) });
