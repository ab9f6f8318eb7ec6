// A feature of the grid keeps its translations in its own folder, in texts.ts. This gathers them into one module
// for each language, so that a page fetches a language once and `loadLanguage` has every text.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const FEATURES = 'components/data-grid/features';
const GATHERED = 'core/language/gathered';

const paths = readdirSync(FEATURES)
  .map((folder) => `${FEATURES}/${folder}/texts.ts`)
  .filter(existsSync);
const modules = await Promise.all(
  paths.map((path) => {
    const { code } = transformSync(readFileSync(path, 'utf8'), { loader: 'ts' });
    return import(`data:text/javascript,${encodeURIComponent(code)}`);
  }),
);

mkdirSync(GATHERED, { recursive: true });
for (const language of ['de', 'zh-Hans']) {
  const texts = Object.assign({}, ...modules.map((module) => module.texts[language]));
  const code = `// Written by scripts/gather-texts.mjs.\nexport default ${JSON.stringify(texts, null, 2)};\n`;
  writeFileSync(`${GATHERED}/${language.toLowerCase()}.ts`, code);
}
