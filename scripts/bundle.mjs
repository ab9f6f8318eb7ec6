// Writes a module for each source file into dist/, and the two one-file builds.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';

/** Other styles are interpolated only at the start of a template. */
const CSS_TEMPLATE = /\bcss`((?:\s*\$\{\w+\})*)([^`$]*)`/g;

/** A user's minifier leaves templates alone, so Lit's CSS is minified here. Lines keep their numbers. */
const minifyStyles = {
  name: 'minify-styles',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      let contents = readFileSync(path, 'utf8');
      for (const [template, included, css] of contents.matchAll(CSS_TEMPLATE)) {
        const { code } = await transform(css, { loader: 'css', minify: true });
        const lines = '\n'.repeat(template.split('\n').length - 1);
        contents = contents.replace(
          template,
          () => `(css\`${included.replace(/\s/g, '')}${code.trim()}\`${lines})`,
        );
      }
      return { contents, loader: 'ts' };
    });
  },
};

/** Papa Parse has `; global.` in a string, which makes tools take the classic script for CommonJS. */
const plainScript = {
  name: 'plain-script',
  setup(bundler) {
    bundler.onLoad({ filter: /papaparse[^/\\]*\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('; global.IS_PAPA_WORKER', '; (global).IS_PAPA_WORKER'),
    }));
  },
};

const sources = ['core', 'components'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => join(folder, file)),
);
const shared = { sourcemap: true, target: 'es2022', logLevel: 'warning', plugins: [minifyStyles] };
const oneFile = {
  ...shared,
  entryPoints: ['components/index.ts'],
  bundle: true,
  minify: true,
  plugins: [minifyStyles, plainScript],
  inject: ['scripts/without-dom.mjs'],
};
await Promise.all([
  build({ ...shared, entryPoints: sources, format: 'esm', outdir: 'dist', outbase: '.' }),
  build({ ...oneFile, format: 'esm', outfile: 'dist/mullion.js' }),
  build({ ...oneFile, format: 'iife', globalName: 'Mullion', outfile: 'dist/mullion.global.js' }),
]);
