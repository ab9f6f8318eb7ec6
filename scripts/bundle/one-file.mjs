// dist/mullion.js and dist/mullion.global.js, which hold everything but the readers of binary files.
import { writeReaders } from './beside.mjs';
import { dependencies } from './dependencies.mjs';
import { OUTPUT, readGraph } from './graph.mjs';
import { minified } from './minify.mjs';
import { sharedTexts } from './shared-texts.mjs';
import { stylesTogether } from './styles-together.mjs';

/** Lit's browser build uses these as it loads, and Node has none of them. */
const WITHOUT_DOM = `
const HTMLElement = globalThis.HTMLElement ?? class {};
const document = globalThis.document ?? { createTreeWalker() {} };
const CSSStyleSheet = globalThis.CSSStyleSheet ?? class {};`;

export async function writeOneFile() {
  const standIns = await writeReaders();
  const plugins = [standIns, await sharedTexts(), stylesTogether(), ...dependencies(), minified];
  const graph = await readGraph({ input: 'components/index.ts', plugins });
  const shared = { ...OUTPUT, inlineDynamicImports: true, intro: WITHOUT_DOM };
  await Promise.all([
    graph.write({ ...shared, file: 'dist/mullion.js' }),
    graph.write({ ...shared, file: 'dist/mullion.global.js', format: 'iife', name: 'Mullion' }),
  ]);
}
