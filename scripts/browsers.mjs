import { chromiumArgs, findChromium } from './chromium.mjs';
import { firefoxOptions } from './firefox.mjs';

/** Spares the work that would be done anew for each test file. */
const THRIFTY_CHROMIUM = [
  '--disable-gpu',
  '--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton',
  '--kiosk',
];

const BROWSERS = {
  Chromium: () => ({
    executablePath: findChromium(),
    args: [...chromiumArgs, ...THRIFTY_CHROMIUM],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  }),
  Firefox: firefoxOptions,
};

/** The name and Puppeteer's options of each browser in a list such as `chromium,firefox` (default: all). */
export function chosenBrowsers(list) {
  const known = Object.keys(BROWSERS);
  return (list ? list.split(',') : known).map((wanted) => {
    const name = known.find((each) => each.toLowerCase() === wanted.trim().toLowerCase());
    if (!name) throw new Error(`BROWSERS names "${wanted}". Use chromium, firefox or chromium,firefox.`);
    return { name, launchOptions: { ...BROWSERS[name](), networkEnabled: false } };
  });
}
