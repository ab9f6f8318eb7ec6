import { rollup } from 'rollup';
import { sources } from './sources.mjs';
import { templates } from './templates.mjs';

/** Modules may import each other. The empty files are those that had only types. */
const HARMLESS = new Set(['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE']);

/** Reads the modules that `input` leads to. Any other warning of Rollup's fails the build. */
export const readGraph = ({ plugins = [], ...options }) =>
  rollup({
    ...options,
    plugins: [sources, templates, ...plugins],
    onwarn({ code, message }) {
      if (!HARMLESS.has(code)) throw new Error(message);
    },
  });

/** The output options that every build has. */
export const OUTPUT = { freeze: false, generatedCode: { preset: 'es2015', symbols: false }, sourcemap: true };
