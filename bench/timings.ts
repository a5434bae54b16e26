import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright';
import { build, type InlineConfig } from 'vite';
import { launchOptions } from '../scripts/browser.ts';
import { serve } from '../scripts/lib/serve.ts';

export const CONTENDERS = ['plain', 'dozen', 'radix', 'mantine'] as const;
export type Contender = (typeof CONTENDERS)[number];
export type Row = [measure: string, medians: Partial<Record<Contender, number>>];

/** Whether to take the measure of this name. */
export type Filter = (measure: string) => boolean;
type Sample = (contender: Contender) => number | Promise<number>;
type Measure = [name: string, contenders: readonly Contender[], rounds: number, sample: Sample];

const STYLED = CONTENDERS.slice(1);
const OURS = ['dozen'] as const;
const WARM_UP = 4;

/** The contenders take turns, so that a busy moment on the machine costs them all alike. */
async function medians(contenders: readonly Contender[], rounds: number, sample: Sample): Promise<Row[1]> {
  const samples = new Map(contenders.map((contender) => [contender, [] as number[]]));
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [contender, own] of samples) {
      const value = await sample(contender);
      if (round >= 0) own.push(value);
    }
  }
  return Object.fromEntries(
    [...samples].map(([contender, own]) => [contender, own.sort((a, b) => a - b)[rounds >> 1]]),
  );
}

async function take(wanted: Filter, measures: readonly Measure[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, ...how] of measures) if (wanted(name)) rows.push([name, await medians(...how)]);
  return rows;
}

function config(app: string, contender: Contender): InlineConfig {
  return {
    configFile: false,
    root: app,
    base: './',
    logLevel: 'error',
    oxc: { jsx: { runtime: 'automatic' } },
    resolve: { alias: { '#library': join(app, `libraries/${contender}.jsx`) } },
  };
}

export async function serverTimings(app: string, wanted: Filter): Promise<Row[]> {
  const renderers = new Map<Contender, (scene: string, count: number) => number>();
  for (const contender of CONTENDERS) {
    const outDir = join(app, 'server', contender);
    // Each bundle has its own React, so that one library's element shapes cannot slow another's.
    await build({
      ...config(app, contender),
      ssr: { noExternal: true },
      define: { 'process.env.NODE_ENV': '"production"' },
      build: { ssr: 'server.jsx', outDir },
    });
    const bundle = (await import(pathToFileURL(join(outDir, 'server.js')).href)) as {
      render: (scene: string, count: number) => number;
    };
    renderers.set(contender, bundle.render);
  }
  // The first render after another contender's turn pays for that one's garbage.
  const time = (scene: string, count: number) => (contender: Contender) => {
    const render = renderers.get(contender);
    render?.(scene, count);
    return render?.(scene, count) ?? NaN;
  };
  return take(wanted, [
    ['renderToString, 1,000 rows', CONTENDERS, 31, time('rows', 1000)],
    ['renderToString, 10,000 rows', ['plain', 'dozen'], 11, time('rows', 10_000)],
    ['renderToString, 1,000 Buttons', STYLED, 11, time('buttons', 1000)],
    ['renderToString, 1,000 closed Tooltips', STYLED, 11, time('tooltips', 1000)],
    ['renderToString, 1,000 closed DropdownMenus', STYLED, 11, time('menus', 1000)],
  ]);
}

export async function browserTimings(app: string, wanted: Filter): Promise<Row[]> {
  for (const contender of CONTENDERS)
    await build({
      ...config(app, contender),
      build: { outDir: join(app, 'browser', contender), chunkSizeWarningLimit: Infinity },
    });
  const site = await serve(join(app, 'browser'));
  const options = await launchOptions();
  const browser = await chromium.launch({
    ...options,
    args: [...(options.args ?? []), '--js-flags=--expose-gc', '--enable-precise-memory-info'],
  });
  try {
    const pages = new Map<Contender, Page>();
    for (const contender of CONTENDERS) {
      const page = await browser.newPage();
      await page.goto(`${site.url}${contender}/index.html`);
      pages.set(contender, page);
    }
    const time = (call: string) => async (contender: Contender) =>
      (await pages
        .get(contender)
        ?.evaluate<number>(`bench.${call}.then((value) => bench.clear().then(() => value))`)) ?? NaN;
    return await take(wanted, [
      ['Mount, 1,000 rows', CONTENDERS, 41, time('mount("rows", 1000)')],
      ['Mount, 10,000 rows', ['plain', 'dozen'], 5, time('mount("rows", 10000)')],
      ['Mount, 1,000 Buttons', STYLED, 15, time('mount("buttons", 1000)')],
      ['Mount, 1,000 closed Tooltips', STYLED, 15, time('mount("tooltips", 1000)')],
      ['Mount, 1,000 closed DropdownMenus', STYLED, 15, time('mount("menus", 1000)')],
      ['Hydrate, 1,000 rows', CONTENDERS, 15, time('hydrate("rows", 1000)')],
      ['Press to open a menu, 10,000 elements', STYLED, 7, time('open("menu", 10000)')],
      ['Press to open a dialog, 10,000 elements', STYLED, 7, time('open("dialog", 10000)')],
      ['Switch accent, 1,000 rows', STYLED, 11, time('change(1000, { accent: "teal" })')],
      ['Switch appearance, 1,000 rows', STYLED, 11, time('change(1000, { appearance: "dark" })')],
      ['Keystroke, 200-field Form', OURS, 9, time('keystroke(200)')],
      ['Open a 10,000-item Combobox', OURS, 9, time('openCombobox(10000)')],
      ['Heap in MB, 1,000 rows', ['plain', 'dozen'], 3, time('memory(1000)')],
      ['Heap in MB, 10,000 rows', ['plain', 'dozen'], 3, time('memory(10000)')],
    ]);
  } finally {
    await browser.close();
    await site.close();
  }
}
