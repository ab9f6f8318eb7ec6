import { setTimeout as sleep } from 'node:timers/promises';

const windowMs = 150;

/**
 * Waits until the browser's processes have all but stopped using the processor. A new window starts
 * renderers of the browser's own, which would otherwise take a core from the first steps of a run.
 */
export async function untilQuiet(browser) {
  const session = await browser.newBrowserCDPSession();
  const busySeconds = async () => {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    return processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  let before = await busySeconds();
  for (let tries = 0; tries < 30; tries++) {
    await sleep(windowMs);
    const now = await busySeconds();
    if (Math.abs(now - before) * 1000 < windowMs * 0.15) break;
    before = now;
  }
  await session.detach();
}
