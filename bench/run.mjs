// Races the built package against its peers. Markdown goes to stdout and progress to stderr.
import { readFileSync } from 'node:fs';
import { launchChromium } from '../scripts/chromium.mjs';
import { planSteps } from './races/flat.js';
import { otherRaces } from './races/index.js';
import { bundle } from './runner/bundle.js';
import { readOptions, usage } from './runner/options.js';
import { profile } from './runner/profile.js';
import { race } from './runner/race.js';
import { reportMachine, reportRace } from './runner/report.js';
import { serve } from './runner/server.js';

let options;
try {
  options = readOptions();
} catch (error) {
  console.error(`${error.message}\n\n${usage}`);
  process.exit(2);
}

const contenders = await Promise.all(
  options.contenders.map(async (contender) => ({
    ...contender,
    version: JSON.parse(readFileSync(new URL(contender.manifest, import.meta.url), 'utf8')).version,
    ...(await bundle(contender.name, `contenders/${contender.name}.js`, { minify: !options.profile })),
  })),
);
const bundles = [await bundle('page', 'page/main.js', { minify: false }), ...contenders];

// page/clock.js says why the frame rate is not limited.
const browser = await launchChromium({ args: ['--disable-frame-rate-limit', '--disable-gpu-vsync'] });
const server = await serve(new Map(bundles.flatMap(({ files }) => [...files])));
const site = { browser, origin: server.origin };

try {
  for (const size of options.races.includes('grid') ? options.sizes : []) {
    const plan = { ...size, steps: planSteps(size.rowCount) };
    if (options.profile) {
      for (const contender of contenders) console.log(`${await profile(site, contender, plan)}\n`);
    } else {
      console.log(`${reportRace(await race(site, contenders, plan), plan)}\n`);
    }
  }
  for (const [name, run] of Object.entries(otherRaces)) {
    if (options.races.includes(name)) console.log(`${await run(browser)}\n`);
  }
  console.log(reportMachine(browser));
} finally {
  await browser.close();
  server.close();
}
