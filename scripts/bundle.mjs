// Writes the JavaScript of dist/. With arguments, only the builds that they name.
import { writeAutoload } from './bundle/autoload.mjs';
import { writeModules } from './bundle/modules.mjs';
import { writeOneFile } from './bundle/one-file.mjs';
import { writeWorker } from './bundle/worker.mjs';

const BUILDS = { modules: writeModules, autoload: writeAutoload, 'one-file': writeOneFile };
const WORKER_FOLDERS = {
  modules: 'dist/core/data/formats/csv',
  autoload: 'dist/autoload/parts',
  'one-file': 'dist',
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BUILDS);
const unknown = names.find((name) => !Object.hasOwn(BUILDS, name));
if (unknown) throw new Error(`There is no build "${unknown}". Use ${Object.keys(BUILDS).join(', ')}.`);
await Promise.all(names.map((name) => BUILDS[name]().then(() => writeWorker(WORKER_FOLDERS[name]))));
