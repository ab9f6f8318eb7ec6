// Random gestures on a grid, each followed by a comparison with a plain model.
//
//   WALK_STEPS   how many steps to take, over all setups
//   WALK_SEED    the first seed; each further walk of a setup takes the next
//   WALK_REPLAY  the setup and steps that a failure printed
import assert from 'node:assert/strict';
import { after, before, test, type TestContext } from 'node:test';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../../scripts/chromium.mjs';
import { strain, strainedPage } from '../support/strain.mjs';
import { Difference } from './random-walk/comparison.js';
import type { Setup } from './random-walk/rows.js';
import { startServer } from './random-walk/server.js';
import { shrink } from './random-walk/shrink.js';
import { randomSteps, take, type Step } from './random-walk/steps.js';
import { Walker } from './random-walk/walker.js';

const SETUPS = (['local', 'paged', 'buffered'] as const).flatMap((store) =>
  (['multi', 'cell'] as const).flatMap((mode) =>
    (store === 'local' ? [false] : [false, true]).map((autoSync): Setup => ({ store, mode, autoSync })),
  ),
);
/** A walk starts on a new page, so that rows do not run out and a failure is quick to shrink. */
const WALK_LENGTH = 80;
/** How long a page may differ from the model. Shrinking meets many failures, and checks its result at leisure. */
const PATIENCE_MS = { walking: 5000, shrinking: 400 };

function wholeNumber(name: string, usual: number): number {
  const value = Number(process.env[name] ?? usual);
  if (!Number.isInteger(value) || value < 1)
    throw new Error(`${name} is "${process.env[name]}". Use a whole number above 0.`);
  return value;
}
const stepsEach = Math.ceil(wholeNumber('WALK_STEPS', 300) / SETUPS.length);
const firstSeed = wholeNumber('WALK_SEED', 1);

let browser: Browser;
before(async () => {
  browser = await launchChromium({ args: ['--disable-smooth-scrolling'], slowMo: strain.inputMs });
});
after(() => browser.close());

/** Opens a page and a server. Returns the function that takes a list of steps on a new grid. */
async function prepare(t: TestContext, setup: Setup) {
  const page = await strainedPage(browser, {
    viewport: { width: 720, height: 560 },
    locale: 'en-US',
    reducedMotion: 'reduce',
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  t.after(() => page.close());
  const server = await startServer(t);
  let walker: Walker;
  page.on('pageerror', (error) => walker.errors.push(error.message));
  page.on(
    'console',
    (message) => ['error', 'warning'].includes(message.type()) && walker.errors.push(message.text()),
  );

  return async function walk(steps: Step[], patience = PATIENCE_MS.walking) {
    walker = new Walker(page, setup, patience);
    const { log } = walker;
    // Those of the steps that found something to act on.
    const taken: Step[] = [];
    await walker.start(server);
    for (const step of steps) {
      const { length } = log;
      try {
        await take(walker, step);
      } catch (error) {
        await Promise.all([page.mouse.up(), page.keyboard.up('Shift'), page.keyboard.up('Control')]);
        const subject = error instanceof Difference ? error.subject : 'An error';
        return { taken: [...taken, step], log, failure: { subject, message: (error as Error).message } };
      }
      if (log.length > length) taken.push(step);
    }
    return { taken, log };
  };
}

type Walk = Awaited<ReturnType<typeof prepare>>;
type Outcome = Awaited<ReturnType<Walk>>;

/** The shortest walk that fails as this one did, and does so again when it is given time. */
async function shrunk(walk: Walk, outcome: Outcome): Promise<Outcome> {
  const found: Step[][] = [];
  await shrink(outcome.taken, async (fewer) => {
    const { taken, failure } = await walk(fewer, PATIENCE_MS.shrinking);
    if (failure?.subject !== outcome.failure?.subject) return undefined;
    found.unshift(taken);
    return taken;
  });
  for (const steps of found) {
    const short = await walk(steps);
    if (short.failure) return short;
  }
  return outcome;
}

const report = (setup: Setup, { taken, log, failure }: Outcome): string =>
  `${failure?.message}\nAfter: ${log.join('; ')}\nWALK_REPLAY='${JSON.stringify([setup, ...taken])}'`;

/** Walks that long runs have found to be hard, which a short run would seldom take. */
const HARD_WALKS: Record<string, string> = {
  'Shift-clicks a row that its own save puts into a closed group':
    '[{"store":"local","mode":"multi","autoSync":false},["fold",3],["type",1],["click",1,3,"Shift"]]',
  'redoes a delete whose row a filter hides':
    '[{"store":"paged","mode":"cell","autoSync":false},["remove"],["filter",2,10],["undo",true],["redo",true]]',
  'presses Enter on a row that a reload has let go of':
    '[{"store":"buffered","mode":"multi","autoSync":true},["click",8,1],["scroll",-4],["click",9,2,"Shift"],["remove"],["undo",true],["redo",true],["click",8,1],["scroll",-90],["enter"]]',
};
const { WALK_REPLAY } = process.env;

for (const [name, json] of Object.entries(WALK_REPLAY ? { 'is in WALK_REPLAY': WALK_REPLAY } : HARD_WALKS)) {
  test(`the grid agrees with the model in a walk that ${name}`, async (t) => {
    const [setup, ...steps] = JSON.parse(json);
    const outcome = await (await prepare(t, setup))(steps);
    if (outcome.failure) assert.fail(report(setup, outcome));
  });
}

for (const [index, setup] of WALK_REPLAY ? [] : SETUPS.entries()) {
  const store = `a ${setup.store} store${setup.autoSync ? ' with autoSync' : ''}`;
  test(`a grid in the ${setup.mode} mode on ${store} agrees with the model after each random step`, async (t) => {
    const walk = await prepare(t, setup);
    for (let seed = firstSeed, left = stepsEach; left > 0; seed++) {
      const outcome = await walk(
        randomSteps(setup, seed * SETUPS.length + index, Math.min(WALK_LENGTH, left + 5)),
      );
      if (outcome.failure) assert.fail(`Seed ${seed}. ${report(setup, await shrunk(walk, outcome))}`);
      left -= outcome.taken.length;
    }
  });
}
