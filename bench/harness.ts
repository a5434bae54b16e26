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
type Sample<Value = number> = (contender: Contender) => Promise<Value>;
type Measure = [name: string, contenders: readonly Contender[], rounds: number, sample: Sample];

const WARM_UP = 4;

/** Several measures that one call takes, by name. */
export type Figures = Record<string, number>;

/**
 * Samples the contenders, and gives a way to read their medians for each figure. They take turns, so that a
 * busy moment on the machine costs them all alike.
 */
export async function sampleInTurn(
  contenders: readonly Contender[],
  rounds: number,
  sample: Sample<Figures>,
  warmUp: number = WARM_UP,
): Promise<(figure: string) => Row[1]> {
  const samples = new Map(contenders.map((contender) => [contender, [] as Figures[]]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const [contender, own] of samples) {
      const figures = await sample(contender);
      if (round >= 0) own.push(figures);
    }
  }
  return (figure) =>
    Object.fromEntries(
      [...samples].map(([contender, own]) => [
        contender,
        own.map((figures) => figures[figure] ?? NaN).sort((a, b) => a - b)[rounds >> 1],
      ]),
    );
}

export async function take(wanted: Filter, measures: readonly Measure[]): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, contenders, rounds, sample] of measures) {
    if (!wanted(name)) continue;
    const medians = await sampleInTurn(contenders, rounds, async (contender) => ({
      value: await sample(contender),
    }));
    rows.push([name, medians('value')]);
  }
  return rows;
}

function config(root: string, library: string): InlineConfig {
  return {
    configFile: false,
    root,
    base: './',
    logLevel: 'error',
    oxc: { jsx: { runtime: 'automatic' } },
    resolve: { alias: { '#library': join(root, `${library}.jsx`) } },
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
        ...config(app, `libraries/${contender}`),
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

/** Runs an expression in a contender's page. */
type Evaluate = <Value = number>(expression: string) => Sample<Value>;

interface PageOptions {
  /** The folder with `index.html`. */
  root: string;
  /** The folder under it with a file for each contender. */
  libraries?: string;
  /** More flags for Chromium. */
  flags?: string[];
}

/** Builds and opens a page for each contender, for as long as `measure` runs. */
export async function withPages(
  { root, libraries = '.', flags = [] }: PageOptions,
  contenders: readonly Contender[],
  measure: (evaluate: Evaluate) => Promise<Row[]>,
): Promise<Row[]> {
  for (const contender of contenders)
    await build({
      ...config(root, `${libraries}/${contender}`),
      build: { outDir: join(root, 'browser', contender), chunkSizeWarningLimit: Infinity },
    });
  const site = await serve(join(root, 'browser'));
  const options = await launchOptions();
  const browser = await chromium.launch({ ...options, args: [...(options.args ?? []), ...flags] });
  try {
    const pages = new Map<Contender, Page>();
    for (const contender of contenders) {
      const page = await browser.newPage();
      await page.goto(`${site.url}${contender}/index.html`);
      pages.set(contender, page);
    }
    return await measure((expression) => (contender) => {
      const page = pages.get(contender);
      if (!page) throw new Error(`No page was opened for ${contender}.`);
      return page.evaluate(expression);
    });
  } finally {
    await browser.close();
    await site.close();
  }
}

/** Gives `measure` a way to time a call of `app/browser.jsx`, in a page for each contender. */
export function inBrowser(
  app: string,
  contenders: readonly Contender[],
  measure: (time: Evaluate) => Promise<Row[]>,
): Promise<Row[]> {
  const flags = ['--js-flags=--expose-gc', '--enable-precise-memory-info'];
  return withPages({ root: app, libraries: 'libraries', flags }, contenders, (evaluate) =>
    measure((call) => evaluate(`bench.${call}.then((value) => bench.clear().then(() => value))`)),
  );
}
