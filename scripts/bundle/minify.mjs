import { minify } from '@swc/core';

/** Rollup's last step. What SWC writes is about 4% smaller after gzip than what esbuild does. */
export const minified = {
  name: 'minified',
  renderChunk: (code, _chunk, { format }) =>
    minify(code, {
      module: format === 'es',
      ecma: 2022,
      compress: { passes: 3 },
      mangle: true,
      // A classic script is read in the encoding of its page.
      format: { asciiOnly: format !== 'es', comments: 'some' },
      sourceMap: true,
    }),
};
