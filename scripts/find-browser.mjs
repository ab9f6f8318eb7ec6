// Finds a browser's executable, and installs Debian's package where that is possible.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installFromDebian } from './debian.mjs';

export function onPath(command) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

export function inWindowsPrograms(...path) {
  return ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .flatMap((name) => process.env[name] ?? [])
    .map((folder) => join(folder, ...path));
}

/** The path in the environment's `variable`, or else the first of `places` that exists. */
export function findBrowser({ name, variable, places, debianPackage, advice }) {
  const chosen = process.env[variable];
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`${variable} is "${chosen}", but there is no such file. Correct it or unset it.`);
  }
  if (!places.some(existsSync)) installFromDebian(debianPackage, 'fonts-liberation');
  const found = places.find(existsSync);
  if (found) return found;
  throw new Error(
    [`No ${name} found. Install it, or set ${variable} to its executable:`, ...advice].join('\n'),
  );
}
