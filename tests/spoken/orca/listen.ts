import { execFileSync, spawn } from 'node:child_process';
import { createWriteStream, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright';
import { build } from 'vite';
import { serve } from '../../../scripts/lib/serve.ts';
import type * as scenes from '../scenes.tsx';

// Presses keys in a headed Chromium, and prints what Orca says after each. Arguments choose scenes,
// and may repeat one.

const KEYS: Record<keyof typeof scenes, string> = {
  DialogFromMenu: `Tab${' Return Return Escape'.repeat(7)}`,
  PlainDialog: 'Tab Return Escape',
  EmptyForm: 'Tab Tab Tab Tab Tab Return Tab',
  Menu: `Tab Return Down Down Right Left Escape${' Return Escape'.repeat(6)}`,
  Region: 'Tab Return Down Return',
  City: 'Tab p Down Return',
  DueDate: 'Tab Tab Return Right Next Return',
  Archive: 'Tab Return F8 Escape',
  Planets: 'Tab Tab Return Return Return',
};
/** Orca has finished with a key when it has logged nothing for this long. */
const QUIET = 1500;
const FOLDER = resolve('.cache/orca');

const chosen = (process.argv.length > 2 ? process.argv.slice(2) : Object.keys(KEYS)) as (keyof typeof KEYS)[];
const unknown = chosen.find((scene) => !(scene in KEYS));
if (unknown) throw new Error(`There is no scene "${unknown}". Choose from ${Object.keys(KEYS).join(', ')}.`);

await build({
  configFile: 'tests/browsers/vite.config.ts',
  root: import.meta.dirname,
  build: { outDir: `${FOLDER}/site`, emptyOutDir: true },
});

// Orca's log holds its speech as text, so it needs no voice. Its settings stay apart from the user's.
mkdirSync(`${FOLDER}/orca`, { recursive: true });
writeFileSync(
  `${FOLDER}/orca/orca-customizations.py`,
  'import orca.debug\norca.debug.debugLevel = orca.debug.LEVEL_INFO\n',
);
const env = {
  ...process.env,
  XDG_DATA_HOME: FOLDER,
  GSETTINGS_BACKEND: 'memory',
  SPEECHD_CMD: '/bin/false',
  ACCESSIBILITY_ENABLED: '1',
};
const orca = spawn('orca', { env, stdio: ['ignore', 'ignore', 'pipe'] });
// Without a voice it can hang as it says goodbye.
process.on('exit', () => orca.kill('SIGKILL'));

orca.stderr.pipe(createWriteStream(`${FOLDER}/debug.log`));

const spoken: string[] = [];
let lastLine = 0;
createInterface(orca.stderr).on('line', (line) => {
  lastLine = Date.now();
  const speech = /SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|\[|None|$)/.exec(line)?.[1];
  if (speech) spoken.push(speech.trim());
});

async function listen(): Promise<string> {
  do await sleep(QUIET);
  while (Date.now() - lastLine < QUIET / 2);
  return spoken.splice(0).join(' | ') || '(silence)';
}

while (spoken.length === 0 && orca.exitCode === null) await sleep(100);
if (orca.exitCode !== null) throw new Error('Orca did not start. Is another one running?');

const site = await serve(`${FOLDER}/site`);
const browser = await chromium.launch({
  executablePath: process.env.CHROME_PATH ?? '/usr/bin/chromium',
  headless: false,
  env,
  args: [
    '--force-renderer-accessibility',
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ],
});
const page = await browser.newPage({
  viewport: null,
  reducedMotion: process.env.REDUCED_MOTION ? 'reduce' : null,
});
await page.goto(site.url);
// With no window manager, nothing else gives the window the keyboard.
execFileSync('xdotool', 'search --sync --name Scenes windowfocus mousemove 600 500 click 1'.split(' '));
await listen();

for (const [turn, scene] of chosen.entries()) {
  await page.focus('#start');
  await listen();
  await page.goto(`${site.url}#${scene}/${turn}`);
  await listen();
  console.log(`\n${scene}`);
  for (const key of KEYS[scene].split(' ')) {
    // Through X, because Orca does not see the keys that DevTools sends.
    execFileSync('xdotool', ['key', key]);
    console.log(`  ${key.padEnd(7)}${await listen()}`);
  }
}

await browser.close();
await site.close();
process.exit();
