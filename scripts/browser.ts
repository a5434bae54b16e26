import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type LaunchOptions } from 'playwright';

/** The Chromium inside `@sparticuz/chromium` is built for this platform alone. */
export const hasPinnedBrowser: boolean = process.platform === 'linux' && process.arch === 'x64';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

async function pinnedBrowser(): Promise<LaunchOptions> {
  const { default: bundle, inflate } = await import('@sparticuz/chromium');
  const executablePath = await bundle.executablePath();
  if (spawnSync(executablePath, ['--version']).status === 0) return { executablePath };

  // A bare machine lacks NSS; the package carries a copy.
  const entry = fileURLToPath(import.meta.resolve('@sparticuz/chromium'));
  const libraries = await inflate(join(dirname(entry), '../bin/al2023.tar.br'));
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}

function installedBrowser(): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = folders
    .flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)))
    .find(existsSync);
  if (onPath) return onPath;

  if (!existsSync(chromium.executablePath())) {
    spawnSync('npx playwright install chromium', { stdio: 'inherit', shell: true });
  }
  return chromium.executablePath();
}

/** Finds a Chromium: `CHROME_PATH`, the pinned one, one on PATH, then Playwright's own. */
export async function launchOptions(): Promise<LaunchOptions> {
  const args = ['--disable-gpu', '--disable-background-networking', '--font-render-hinting=none'];
  if (process.env.CHROME_PATH) return { args, executablePath: process.env.CHROME_PATH };
  return { args, ...(hasPinnedBrowser ? await pinnedBrowser() : { executablePath: installedBrowser() }) };
}

/** Starts the browser that every test, benchmark and screenshot uses. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch(await launchOptions());
}
