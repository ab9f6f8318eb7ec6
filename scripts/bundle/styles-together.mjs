// Gzip packs CSS better beside other CSS than among the code, so in one file the styles come first.
import { resolve } from 'node:path';
import MagicString from 'magic-string';
import { compiled, pathOf, sourcePaths } from './sources.mjs';
import { taggedTemplates } from './templates.mjs';

const PREFIX = '\0styles:';

const isStyles = (path) => path.endsWith('.styles.ts');
const isPlainCss = ({ tag, quasi }) => tag.name === 'css' && quasi.expressions.length === 0;

export function stylesTogether() {
  /** By module, its minified `css` templates. */
  const taken = new Map();
  const mixed = sourcePaths.filter((path) => !isStyles(path) && /\bcss`/.test(compiled(path)));
  return {
    name: 'styles-together',
    resolveId: {
      order: 'pre',
      handler(specifier, importer) {
        if (specifier.startsWith(PREFIX)) return specifier;
        return importer?.startsWith(PREFIX) ? this.resolve(specifier, resolve('components/index.ts')) : null;
      },
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const path = id.slice(PREFIX.length, -'.js'.length);
      await this.load(await this.resolve(path));
      const exported = taken.get(path).map((css, index) => `export const styles$${index} = ${css};`);
      return `import { css } from 'lit';${exported.join('')}`;
    },
    transform(code, id) {
      if (!id.endsWith('.ts')) return null;
      const path = pathOf(id);
      const text = new MagicString(code);
      if (path === 'components/index.ts') {
        const own = sourcePaths.filter(isStyles).map((each) => `../${each}`);
        const all = [...own, ...mixed.map((each) => `${PREFIX}${each}.js`)];
        text.prepend(all.map((specifier) => `import ${JSON.stringify(specifier)};`).join(''));
      } else if (mixed.includes(path)) {
        const templates = taggedTemplates(this.parse(code)).filter(isPlainCss);
        taken.set(
          path,
          templates.map(({ start, end }) => code.slice(start, end)),
        );
        templates.forEach(({ start, end }, index) => text.update(start, end, `styles$${index}`));
        const names = templates.map((_, index) => `styles$${index}`);
        text.prepend(`import { ${names} } from ${JSON.stringify(`${PREFIX}${path}.js`)};`);
      } else return null;
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
