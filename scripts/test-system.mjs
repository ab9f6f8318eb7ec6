// Runs the tests that need a server from the system, which they start on 127.0.0.1 and stop.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { findChromium } from './chromium.mjs';
import { installFromDebian } from './debian.mjs';

const DJANGO = 'python3-djangorestframework';
const hasDjango = () => spawnSync('/usr/bin/python3', ['-c', 'import rest_framework']).status === 0;

if (!hasDjango()) installFromDebian(DJANGO);
if (!hasDjango()) {
  console.error(`/usr/bin/python3 has no Django REST Framework. Install it: sudo apt-get install ${DJANGO}`);
  process.exit(1);
}
findChromium();

await import('./gather-texts.mjs');
await import('./bundle.mjs');
const files = readdirSync('test/system').filter((name) => name.endsWith('.test.ts'));
const args = [
  '--import=tsx',
  '--test',
  '--test-reporter=spec',
  ...files.map((name) => `test/system/${name}`),
];
process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
