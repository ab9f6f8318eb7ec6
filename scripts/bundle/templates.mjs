// A minifier leaves templates alone, so Lit's are minified here.
import { transform } from 'esbuild';
import MagicString from 'magic-string';

export function taggedTemplates(node, found = []) {
  if (node.type === 'TaggedTemplateExpression') found.push(node);
  for (const child of Object.values(node).flat()) if (child?.type) taggedTemplates(child, found);
  return found;
}

/** The text between two `${}` is minified by itself, so other styles may be put only between rules. */
async function minifyCss({ cooked }) {
  const { code, warnings } = await transform(cooked, { loader: 'css', minify: true });
  if (warnings.length > 0) {
    throw new Error(
      `A css template cannot be minified: ${warnings[0].text}. Put \${} only between top-level rules.`,
    );
  }
  return code.trim().replace(/\\|`|\$\{/g, '\\$&');
}

/** Only indentation goes, since a line break between inline elements is a space on the page. */
const minifyMarkup = ({ raw }) => raw.replace(/\n[ \t]+/g, '\n');

const MINIFIERS = new Map([
  ['css', minifyCss],
  ['html', minifyMarkup],
  ['svg', minifyMarkup],
]);

export const templates = {
  name: 'templates',
  async transform(code, id) {
    if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return null;
    const text = new MagicString(code);
    for (const { tag, quasi } of taggedTemplates(this.parse(code))) {
      const minify = MINIFIERS.get(tag.name);
      for (const { start, end, value } of minify ? quasi.quasis : []) {
        if (end > start) text.update(start, end, await minify(value));
      }
    }
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
