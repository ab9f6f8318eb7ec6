// Builds dist/: a module and a declaration for each source file, and the two one-file builds.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' });
if (status !== 0) process.exit(1);

const oneFile = {
  entryPoints: ['components/index.ts'],
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'warning',
};
await Promise.all([
  build({ ...oneFile, format: 'esm', outfile: 'dist/mullion.js' }),
  build({ ...oneFile, format: 'iife', globalName: 'Mullion', outfile: 'dist/mullion.global.js' }),
]);
