// Writes the manifest into dist/, and what editors and frameworks get from it.
import { readFileSync, writeFileSync } from 'node:fs';
import { vsCodeData, webTypes } from './editor-data.mjs';
import { reactTypes, vueTypes } from './framework-types.mjs';
import { makeManifest } from './manifest.mjs';
import { readProgram } from './program.mjs';

const manifest = await makeManifest(readProgram());
const files = {
  'custom-elements.json': JSON.stringify(manifest),
  'vscode.html-custom-data.json': JSON.stringify(vsCodeData(manifest)),
  'web-types.json': JSON.stringify(webTypes(manifest, JSON.parse(readFileSync('package.json', 'utf8')))),
  'react.d.ts': reactTypes(manifest),
  'vue.d.ts': vueTypes(manifest),
  // They are only types, but `import 'mullion/react'` has to find a module.
  'react.js': 'export {};\n',
  'vue.js': 'export {};\n',
};
for (const [name, text] of Object.entries(files)) writeFileSync(`dist/${name}`, text);
