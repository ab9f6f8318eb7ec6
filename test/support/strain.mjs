// STRAIN makes one thing late on purpose, so that a race fails in every run and not only on a busy machine.
import { setTimeout as pause } from 'node:timers/promises';

const LATE_MS = Number(process.env.STRAIN_MS ?? 120);

/** Mocha and Playwright have their own copies of `setTimeout`, so their limits are as they were. */
const LATE_TIMERS = `{
  const { setTimeout } = window;
  window.setTimeout = (act, ms = 0, ...values) => setTimeout(act, ms + ${LATE_MS}, ...values);
}`;

/** Chromium's frame rate cannot be set, so there only the callbacks are late, all in one frame. */
const LATE_FRAME_CALLBACKS = `if (window.chrome) {
  const { requestAnimationFrame, setTimeout } = window;
  const waiting = new Map();
  let lastId = 0;
  let timer;
  const release = () => {
    timer = undefined;
    for (const [id, act] of waiting) requestAnimationFrame((time) => waiting.delete(id) && act(time));
  };
  window.cancelAnimationFrame = (id) => void waiting.delete(id);
  window.requestAnimationFrame = (act) => {
    timer ??= setTimeout(release, ${LATE_MS});
    waiting.set(++lastId, act);
    return lastId;
  };
}`;

/**
 * A page whose clock runs eight times as fast meets each step of a test as if the machine had stalled.
 * Longer timers than 20 s are there to end a hang, and are left alone.
 */
const FAST_CLOCK = `{
  const { setTimeout } = window;
  const now = performance.now.bind(performance);
  const { get } = Object.getOwnPropertyDescriptor(Event.prototype, 'timeStamp');
  window.setTimeout = (act, ms = 0, ...values) => setTimeout(act, ms > 20_000 ? ms : ms / 8, ...values);
  performance.now = () => now() * 8;
  Object.defineProperty(Event.prototype, 'timeStamp', { get() { return get.call(this) * 8; } });
}`;

const STRAINS = {
  frames: {
    pageScript: `window.inputOutrunsFrames = true; ${LATE_FRAME_CALLBACKS}`,
    firefoxPrefs: { 'layout.frame_rate': Math.ceil(1000 / LATE_MS) },
  },
  timers: { pageScript: LATE_TIMERS },
  clock: { pageScript: FAST_CLOCK },
  input: { inputMs: LATE_MS },
  network: { networkMs: LATE_MS },
};

const name = process.env.STRAIN;
if (name && !Object.hasOwn(STRAINS, name))
  throw new Error(`STRAIN is "${name}". Use one of ${Object.keys(STRAINS).join(', ')}.`);
if (!(LATE_MS > 0)) throw new Error(`STRAIN_MS is "${process.env.STRAIN_MS}". Use a number above 0.`);

export const strain = STRAINS[name] ?? {};

export const lateInput = async () => strain.inputMs && pause(strain.inputMs);

/** The delays differ, so that replies also overtake each other. */
let replies = 0;
export const lateNetwork = async () => strain.networkMs && pause(strain.networkMs / (1 + (replies++ % 3)));

/** For the browser suite's runner. */
export const strainedPages = () => ({
  name: 'strained-pages',
  transform: ({ response, body }) =>
    strain.pageScript && response.is('html')
      ? body.replace('<head>', `<head><script>${strain.pageScript}</script>`)
      : undefined,
});

/** Opens a page under Playwright. */
export async function strainedPage(browser, options) {
  const page = await browser.newPage(options);
  if (strain.pageScript) await page.addInitScript(strain.pageScript);
  if (strain.networkMs) await page.route('**', (route) => lateNetwork().then(() => route.continue()));
  return page;
}
