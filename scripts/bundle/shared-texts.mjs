// In one file, each English text would stand where it is said and again in each language, too far apart for gzip.
// So the texts go into one list, which the code refers to by index and each language follows in order.
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { compiled, pathOf, sourcePaths } from './sources.mjs';

const LIST = 'mullion:texts';
const LANGUAGES = ['core/language/de.ts', 'core/language/zh-hans.ts'];
/** A shorter text takes no more room than a reference to it. */
const SHORTEST = 10;

async function textsOf(path) {
  const { outputFiles } = await build({ entryPoints: [path], bundle: true, format: 'esm', write: false });
  return (await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`)).texts;
}

/** Not those that are the name of a property or of a module. */
function literalsIn(node, found = []) {
  if (node.type === 'Literal') found.push(node);
  for (const [role, child] of Object.entries(node))
    if (role !== 'key' && role !== 'source')
      for (const each of [child].flat()) if (each?.type) literalsIn(each, found);
  return found;
}

export async function sharedTexts() {
  const languages = new Map(await Promise.all(LANGUAGES.map(async (path) => [path, await textsOf(path)])));
  // In the order of the code, texts on one subject stand together.
  const said = sourcePaths
    .filter((path) => !/\/language\/(de|zh-hans|gathered)|\/texts\.ts$/.test(path))
    .map(compiled)
    .join('');
  const english = [...new Set([...languages.values()].flatMap(Object.keys))]
    .map((text) => [text, said.indexOf(text)])
    .sort(([, a], [, b]) => a - b)
    .map(([text]) => text);
  const indexes = new Map(english.map((text, index) => [text, index]));
  const importing = `import englishTexts from '${LIST}';`;

  return {
    name: 'shared-texts',
    resolveId: { order: 'pre', handler: (specifier) => (specifier === LIST ? `\0${LIST}` : null) },
    load: {
      order: 'pre',
      handler(id) {
        if (id === `\0${LIST}`) return `export default ${JSON.stringify(english)};`;
        const texts = !id.startsWith('\0') && languages.get(pathOf(id));
        if (!texts) return null;
        return `${importing}
          const translations = ${JSON.stringify(english.map((text) => texts[text] ?? null))};
          export const texts = Object.fromEntries(
            translations.flatMap((each, index) => (each === null ? [] : [[englishTexts[index], each]])),
          );`;
      },
    },
    transform(code, id) {
      if (!id.endsWith('.ts') || id.startsWith('\0') || languages.has(pathOf(id))) return null;
      const isShared = ({ value }) => indexes.has(value) && value.length >= SHORTEST;
      const literals = literalsIn(this.parse(code)).filter(isShared);
      if (literals.length === 0) return null;
      const text = new MagicString(code).prepend(importing);
      for (const { start, end, value } of literals)
        text.update(start, end, `englishTexts[${indexes.get(value)}]`);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
    },
  };
}
