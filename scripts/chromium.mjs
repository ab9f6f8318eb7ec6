// Finds the browser that the tests and the benchmark drive.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;
const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function onPath(command) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

function installed() {
  const windowsFolders = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  return [
    ...commands.flatMap(onPath),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
  ].find(existsSync);
}

function installFromDebian() {
  console.log('No Chrome or Chromium found. Installing the Debian package "chromium".');
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'],
    options,
  );
}

/** The path of Chrome or Chromium. As root on Debian, installs it when there is none. */
export function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file. Correct it or unset it.`);
  }
  if (!installed() && isRoot && onPath('apt-get').some(existsSync)) installFromDebian();
  const found = installed();
  if (found) return found;
  throw new Error(
    [
      'No Chrome or Chromium found. Install one, or set CHROME_PATH to its executable:',
      '  Debian, Ubuntu  sudo apt-get install chromium',
      '  Fedora          sudo dnf install chromium',
      '  macOS           brew install --cask google-chrome',
      '  Windows         winget install Google.Chrome',
    ].join('\n'),
  );
}

/** Flags that keep the browser off the network. Chromium refuses to start sandboxed as root. */
export const chromiumArgs = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** Starts a headless browser under Playwright, with real scrollbars. */
export async function launchChromium(extraArgs = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: findChromium(),
    chromiumSandbox: !isRoot,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [...chromiumArgs, ...extraArgs],
  });
}
