// Writes docs/reference/ from the built manifest.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { readManifest } from './declarations.mjs';
import { sharedLists } from './manifest.mjs';
import { readProgram } from './program.mjs';
import { REFERENCE, referencePages } from './reference.mjs';

const pages = await referencePages(readManifest(), sharedLists(readProgram()));
rmSync(REFERENCE, { recursive: true, force: true });
mkdirSync(REFERENCE);
for (const [path, text] of pages) writeFileSync(path, text);
