// Finds and starts Chromium, for the tests and the benchmark.
import { isRoot } from './debian.mjs';
import { findBrowser, inWindowsPrograms, onPath } from './find-browser.mjs';

/** The path of Chrome or Chromium. As root on Debian, installs it when there is none. */
export function findChromium() {
  return findBrowser({
    name: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    places: [
      ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'].flatMap(onPath),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      ...inWindowsPrograms('Google', 'Chrome', 'Application', 'chrome.exe'),
    ],
    debianPackage: 'chromium',
    advice: [
      '  Debian, Ubuntu  sudo apt-get install chromium',
      '  Fedora          sudo dnf install chromium',
      '  macOS           brew install --cask google-chrome',
      '  Windows         winget install Google.Chrome',
    ],
  });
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
export async function launchChromium({ args = [], ...options } = {}) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: findChromium(),
    chromiumSandbox: !isRoot,
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [...chromiumArgs, ...args],
    ...options,
  });
}
