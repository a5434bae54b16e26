import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Page } from 'playwright';
import { build, type InlineConfig } from 'vite';
import { launchOptions } from '../scripts/browser.ts';
import { serve } from '../scripts/lib/serve.ts';

/** The name of a file in `app/libraries/`. */
export type Contender = 'plain' | 'finished' | 'dozen' | 'radix' | 'mantine';
export type Row = [measure: string, medians: Partial<Record<Contender, number>>];

/** Whether to take the measure of this name. */
export type Filter = (measure: string) => boolean;
type Sample = (contender: Contender) => number | Promise<number>;
type Measure = [name: string, contenders: readonly Contender[], rounds: number, sample: Sample];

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

export async function take(wanted: Filter, measures: readonly Measure[]): Promise<Row[]> {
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

/** Builds each contender for the server, and gives a way to time the render of a scene. */
export async function onServer(
  app: string,
  contenders: readonly Contender[],
): Promise<(scene: string, count: number) => Sample> {
  const renderers = new Map<Contender, (scene: string, count: number) => number>();
  for (const contender of contenders) {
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
  return (scene, count) => (contender) => {
    const render = renderers.get(contender);
    render?.(scene, count);
    return render?.(scene, count) ?? NaN;
  };
}

/** Opens a page for each contender, and gives `measure` a way to time a call of `app/browser.jsx`. */
export async function inBrowser(
  app: string,
  contenders: readonly Contender[],
  measure: (time: (call: string) => Sample) => Promise<Row[]>,
): Promise<Row[]> {
  for (const contender of contenders)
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
    for (const contender of contenders) {
      const page = await browser.newPage();
      await page.goto(`${site.url}${contender}/index.html`);
      pages.set(contender, page);
    }
    const time = (call: string) => async (contender: Contender) =>
      (await pages
        .get(contender)
        ?.evaluate<number>(`bench.${call}.then((value) => bench.clear().then(() => value))`)) ?? NaN;
    return await measure(time);
  } finally {
    await browser.close();
    await site.close();
  }
}
