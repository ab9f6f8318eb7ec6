import { minify } from '@swc/core';
import MagicString from 'magic-string';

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

function constantsIn(node, found = []) {
  if (node.type === 'VariableDeclaration' && node.kind === 'const') found.push(node);
  for (const child of Object.values(node).flat()) if (child?.type) constantsIn(child, found);
  return found;
}

/** For the modules that a user's bundler minifies: Vite leaves `const` as it is, and one keyword packs better than two. */
export const withoutConst = {
  name: 'without-const',
  renderChunk(code) {
    const text = new MagicString(code);
    for (const { start } of constantsIn(this.parse(code))) text.update(start, start + 'const'.length, 'let');
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
