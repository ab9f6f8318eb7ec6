// Finds Firefox for the browser tests, and says how to start it.
import { findBrowser, inWindowsPrograms, onPath } from './find-browser.mjs';

/** The path of Firefox. As root on Debian, installs it when there is none. */
function findFirefox() {
  return findBrowser({
    name: 'Firefox',
    variable: 'FIREFOX_PATH',
    places: [
      ...['firefox', 'firefox-esr'].flatMap(onPath),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...inWindowsPrograms('Mozilla Firefox', 'firefox.exe'),
    ],
    debianPackage: 'firefox-esr',
    advice: [
      '  Debian   sudo apt-get install firefox-esr',
      '  Ubuntu   sudo snap install firefox',
      '  Fedora   sudo dnf install firefox',
      '  macOS    brew install --cask firefox',
      '  Windows  winget install Mozilla.Firefox',
      'To test without it, set BROWSERS=chromium.',
    ],
  });
}

/** Puppeteer's own profile turns off updates, studies, safe browsing and health reports. */
const OFF_THE_NETWORK = {
  // The tests' server is an IP address, so nothing needs a name.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'telemetry.fog.test.localhost_port': -1,
  'datareporting.usage.uploadEnabled': false,
  'extensions.systemAddon.update.enabled': false,
  'browser.region.network.url': '',
  'dom.push.connection.enabled': false,
};

/** What headless Chromium does too, whatever the machine's settings. */
const A_PLAIN_DESKTOP = {
  'general.smoothScroll': false,
  'widget.gtk.overlay-scrollbars.enabled': false,
  'ui.useOverlayScrollbars': 0,
  // A fine pointer that can hover. Headless Firefox reports none.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

/** Spares the work that would be done anew for each test file. */
const THRIFTY = {
  'browser.cache.disk.enable': false,
  'browser.sessionhistory.max_total_viewers': 0,
  'browser.chrome.site_icons': false,
  'places.history.enabled': false,
  'dom.ipc.processPrelaunch.enabled': false,
  'fission.autostart': false,
  // Compile only the functions that run, and keep them from one page to the next.
  'dom.script_loader.delazification.strategy': 0,
  'dom.script_loader.experimental.navigation_cache': true,
};

/** Puppeteer's options for a headless Firefox. */
export function firefoxOptions() {
  return {
    browser: 'firefox',
    executablePath: findFirefox(),
    args: ['--kiosk'],
    // Without this variable a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
    extraPrefsFirefox: { ...OFF_THE_NETWORK, ...A_PLAIN_DESKTOP, ...THRIFTY },
  };
}
