// Reads a manifest.
import { readFileSync } from 'node:fs';

export const readManifest = () => JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));

/** Its classes, each with its `module` and the `family` that is its folder and entry point. */
export const classesIn = ({ modules }) =>
  modules.flatMap(({ path, declarations }) =>
    declarations.map((declaration) => ({ ...declaration, module: path, family: path.split('/')[2] })),
  );

export const elementsIn = (manifest) =>
  classesIn(manifest)
    .filter(({ tagName }) => tagName)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));

/** The words that an attribute takes, if it takes only certain ones. */
export const choicesOf = ({ type }) => [...type.text.matchAll(/'([^']*)'/g)].map(([, word]) => word);
