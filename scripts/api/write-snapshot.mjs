// Accepts the API as it is now, and says what that gives up.
import { readFileSync, writeFileSync } from 'node:fs';
import { readManifest } from './declarations.mjs';
import { readProgram } from './program.mjs';
import { SNAPSHOT, lossesBetween, snapshotOf } from './snapshot.mjs';

const snapshot = snapshotOf(readProgram(), readManifest());
for (const loss of lossesBetween(readFileSync(SNAPSHOT, 'utf8'), snapshot)) console.log(loss);
writeFileSync(SNAPSHOT, snapshot);
