import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { globSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { vi } from 'vitest';
import type { Browser } from './browser.ts';
import { findProgram } from './programs.ts';

const PROGRAMS = ['WebKitWebDriver', 'xvfb-run', 'xauth', 'dbus-run-session'];
const MINI_BROWSERS = '/usr/{lib,lib/*,libexec}/webkit*gtk-*/MiniBrowser';
/** The width and height of the virtual screen. */
const SCREEN = 1400;

/** WebDriver's codes for the keys that type no letter. */
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  Space: '\uE00D',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F8: '\uE038',
};

interface NewSession {
  sessionId: string;
  capabilities: { browserVersion: string };
}

/** The path of WebKitGTK's own small browser. */
export function findWebKit({ PATH }: NodeJS.ProcessEnv = process.env): string {
  const [browser] = globSync(MINI_BROWSERS);
  const missing = PROGRAMS.filter((name) => !findProgram([name], PATH));
  if (browser && missing.length === 0) return browser;
  throw new Error(
    `The WebKit tests need Linux and ${missing.join(', ') || 'MiniBrowser'}. On Debian: sudo apt-get install webkit2gtk-driver xvfb xauth dbus-x11`,
  );
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send<Answer>(method: string, url: string, body?: object): Promise<Answer> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit answered ${method} ${url} with ${value.error}: ${value.message}`);
  return value;
}

/** A folder for the settings and temporary files of one run. */
function createProfile(): string {
  const profile = mkdtempSync(join(tmpdir(), 'dozen-webkit-'));
  mkdirSync(join(profile, 'gtk-3.0'));
  // The browser's toolbar would keep the window from getting as narrow as a phone.
  writeFileSync(join(profile, 'gtk-3.0/gtk.css'), '* { min-width: 0; margin: 0; padding: 0; }');
  return profile;
}

/** Starts the driver on a display of its own, as WebKitGTK has no headless mode, and opens a session. */
async function startSession(): Promise<{ url: string; version: string; stop: () => void }> {
  const binary = findWebKit();
  const port = await freePort();
  const profile = createProfile();
  const command = ['dbus-run-session', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
  // Detached, it leads a process group, and one signal also stops the display and the browser.
  const driver = spawn('xvfb-run', ['-a', '-s', `-screen 0 ${SCREEN}x${SCREEN}x24`, ...command], {
    detached: true,
    env: { ...process.env, TMPDIR: profile, XDG_CONFIG_HOME: profile },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  driver.stderr.on('data', (text) => (log += text));
  function stop(): void {
    process.off('exit', stop);
    if (driver.exitCode === null) process.kill(-driver.pid!);
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
  process.on('exit', stop);

  try {
    const server = `http://127.0.0.1:${port}`;
    await vi.waitFor(() => send('GET', `${server}/status`), { timeout: 30_000, interval: 100 });
    const { sessionId, capabilities } = await send<NewSession>('POST', `${server}/session`, {
      capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } },
    });
    return { url: `${server}/session/${sessionId}`, version: capabilities.browserVersion, stop };
  } catch (cause) {
    stop();
    throw new Error(`WebKit did not start:\n${log.slice(-4000)}`, { cause });
  }
}

function keyActions(keys: string[]): object[] {
  const values = keys.map((key) => {
    if (key.length > 1 && !KEYS[key]) throw new Error(`Add WebDriver's code for "${key}" to KEYS.`);
    return KEYS[key] ?? key;
  });
  return ['keyDown', 'keyUp'].flatMap((type) => values.map((value) => ({ type, value })));
}

/** Starts WebKitGTK, which has Safari's engine, driven through classic WebDriver. */
export async function launchWebKit(): Promise<Browser> {
  const { url, version, stop } = await startSession();
  const post = <Answer = void>(command: string, body: object) =>
    send<Answer>('POST', `${url}/${command}`, body);
  const perform = (actions: object[]) => post('actions', { actions: [{ type: 'key', id: 'keys', actions }] });
  const run: Browser['run'] = (inPage, argument) =>
    post('execute/sync', { script: `return (${String(inPage)})(arguments[0])`, args: [argument] });

  return {
    version: `WebKitGTK/${version}`,
    run,
    open: (address) => post('url', { url: address }),
    press: (keys) => perform(keyActions(keys)),
    type: (text) => perform(text.split('').flatMap((letter) => keyActions([letter]))),
    async resize({ width, height }) {
      // The size that WebDriver sets includes the toolbar.
      const toolbar = await run(() => outerHeight - innerHeight, '');
      // With no window manager, the active window is the one under the pointer, in the screen's middle.
      const [x, y] = [(SCREEN - width) / 2, (SCREEN - height) / 2].map(Math.round);
      await post('window/rect', { x, y, width, height: height + toolbar });
    },
    screenshot: async () => Buffer.from(await send<string>('GET', `${url}/screenshot`), 'base64'),
    close: () => send<void>('DELETE', url).finally(stop),
  };
}
