import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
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

/** Starts a thread for each contender, and gives `measure` a way to time the render of a scene. */
export async function onServer(
  app: string,
  contenders: readonly Contender[],
  measure: (time: (scene: string, count: number) => Sample) => Promise<Row[]>,
): Promise<Row[]> {
  // Each has its own React and its own heap, so that one library's shapes and garbage cannot slow another.
  const workers = new Map<Contender, Worker>();
  try {
    for (const contender of contenders) {
      const outDir = join(app, 'server', contender);
      await build({
        ...config(app, contender),
        ssr: { noExternal: true },
        define: { 'process.env.NODE_ENV': '"production"' },
        build: { ssr: 'server.jsx', outDir },
      });
      workers.set(contender, new Worker(join(outDir, 'server.js')));
    }
    return await measure((scene, count) => async (contender) => {
      const worker = workers.get(contender);
      if (!worker) return NaN;
      worker.postMessage({ scene, count });
      const [time] = (await once(worker, 'message')) as [number];
      return time;
    });
  } finally {
    for (const worker of workers.values()) await worker.terminate();
  }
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
