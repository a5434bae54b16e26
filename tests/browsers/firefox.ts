import { existsSync } from 'node:fs';
import { launch, type KeyInput } from 'puppeteer-core';
import type { Browser } from './browser.ts';
import { findProgram } from './programs.ts';

const NAMES = ['firefox-esr', 'firefox', 'firefox.exe'];
const MAC_APP = '/Applications/Firefox.app/Contents/MacOS/firefox';

/** Puppeteer's profile only points some of Firefox's services at a made-up host. These stop them. */
const NO_BACKGROUND_NETWORKING = {
  // The site has a numeric address, so whatever is missed below finds no host.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.prefetch-next': false,
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'browser.topsites.contile.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
};

export function findFirefox({ FIREFOX_PATH, PATH }: NodeJS.ProcessEnv = process.env): string {
  if (FIREFOX_PATH) {
    if (existsSync(FIREFOX_PATH)) return FIREFOX_PATH;
    throw new Error(
      `FIREFOX_PATH is "${FIREFOX_PATH}", which does not exist. Set it to Firefox's executable.`,
    );
  }
  const found = findProgram(NAMES, PATH) ?? [MAC_APP].find(existsSync);
  if (found) return found;
  throw new Error(
    'Firefox is not on PATH. Install it (on Debian: sudo apt-get install firefox-esr), or set FIREFOX_PATH to its executable.',
  );
}

/** Starts Firefox with a new profile, driven through WebDriver BiDi. */
export async function launchFirefox(): Promise<Browser> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: null,
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
    // Without this, a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
  const page = await browser.newPage();

  return {
    version: await browser.version(),
    run: (inPage, argument) => page.evaluate(inPage, argument),
    open: (url) => page.goto(url),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys) await page.keyboard.up(key as KeyInput);
    },
    type: (text) => page.keyboard.type(text),
    // Puppeteer also sets the screen's orientation, which Firefox 140 has no command for. The size still applies.
    resize: (size) =>
      page.setViewport(size).catch((error: Error) => {
        if (!error.message.includes('unknown command emulation.setScreenOrientationOverride')) throw error;
      }),
    screenshot: async () => Buffer.from(await page.screenshot({ captureBeyondViewport: false })),
    close: () => browser.close(),
  };
}
