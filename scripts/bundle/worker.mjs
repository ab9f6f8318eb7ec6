// The script of the worker that scans large files. It stands beside the module that starts it, in each build.
import { build } from 'esbuild';

export const writeWorker = (folder) =>
  build({
    entryPoints: ['core/data/formats/csv/scan-worker.ts'],
    outdir: folder,
    bundle: true,
    format: 'esm',
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
  });
