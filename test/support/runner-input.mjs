// Carries out what user.ts and chromium.ts ask for, through Puppeteer.
import { lateInput } from './strain.mjs';

const nameOf = (key) => (key === 'Space' ? ' ' : key);

/** The keys, mouse and finger of one page. */
function devicesOf({ keyboard, mouse, touchscreen }, isFirefox) {
  let at = [0, 0];
  let hasJustClicked = false;
  let finger;

  async function move(x, y) {
    if (x !== at[0] || y !== at[1]) hasJustClicked = false;
    at = [x, y];
    await mouse.move(x, y);
  }

  /** Firefox's driver makes a double click of two that come within 640 ms, unless the mouse has moved. */
  async function endClickSeries(x, y) {
    if (isFirefox && hasJustClicked && x === at[0] && y === at[1]) {
      await move(x > 0 ? x - 1 : 1, y);
      await move(x, y);
    }
  }

  return {
    keyDown: (key) => keyboard.down(nameOf(key)),
    keyUp: (key) => keyboard.up(nameOf(key)),
    press: (key) => keyboard.press(nameOf(key)),
    type: (text) => keyboard.type(text),
    move,
    async mouseDown(button) {
      await endClickSeries(...at);
      await mouse.down({ button });
    },
    async mouseUp(button) {
      await mouse.up({ button });
      hasJustClicked = true;
    },
    async click(x, y, count) {
      await endClickSeries(x, y);
      await mouse.click(x, y, { count });
      at = [x, y];
      hasJustClicked = true;
    },
    async wheel(x, y, deltaX, deltaY) {
      if (x !== at[0] || y !== at[1]) await move(x, y);
      await mouse.wheel({ deltaX, deltaY });
    },
    touchStart: async (x, y) => (finger = await touchscreen.touchStart(x, y)),
    touchMove: (x, y) => finger.move(x, y),
    touchEnd: () => finger.end(),
  };
}

export function inputCommand() {
  const devices = new WeakMap();
  return {
    name: 'input-command',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (command !== 'input') return undefined;
      const page = browser.getPage(id);
      if (!devices.has(page)) devices.set(page, devicesOf(page, browser.name === 'Firefox'));
      await lateInput();
      for (const [action, ...values] of payload) await devices.get(page)[action](...values);
      await lateInput();
      return true;
    },
  };
}

/** Lets a test send commands of Chromium's DevTools protocol to its own page. */
export function devtoolsCommand() {
  const sessions = new WeakMap();
  return {
    name: 'devtools-command',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (command !== 'devtools') return undefined;
      if (browser.name !== 'Chromium only')
        throw new Error('This test belongs in a *.chromium.test.ts file.');
      const page = browser.getPage(id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return (await sessions.get(page).send(payload.method, payload.params)) ?? true;
    },
  };
}
