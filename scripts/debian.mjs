import { execFileSync, spawnSync } from 'node:child_process';

export const isRoot = process.getuid?.() === 0;

/** Installs the packages if this is root on Debian. The caller looks again for what it needs. */
export function installFromDebian(...packages) {
  if (!isRoot || spawnSync('apt-get', ['--version']).status !== 0) return;
  console.log(`Installing Debian's ${packages.join(', ')}.`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  try {
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
  } catch {
    console.error(`apt-get could not install ${packages.join(', ')}.`);
  }
}
