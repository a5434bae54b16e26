import { join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { launchOptions } from '../scripts/browser.ts';
import { serve } from '../scripts/lib/serve.ts';
import type { Filter, Row } from './harness.ts';

const BOTH = ['dozen', 'mantine'] as const;
const WARM_UP = 1;
const ROUNDS = 5;

/** Each scene gives several figures. mantine-datatable has no virtual rows, so it sits out the long one. */
const SCENES = [
  {
    name: 'DataTable of 1,000 rows',
    call: 'measureTable(1000)',
    contenders: BOTH,
    figures: { mount: 'mount', tick: 'tick a row', rowsRendered: 'rows that a tick renders' },
  },
  {
    name: 'VirtualDataTable of 100,000 rows',
    call: 'measureTable(100000, true)',
    contenders: ['dozen'],
    figures: {
      mount: 'mount',
      tick: 'tick a row',
      rowsRendered: 'rows that a tick renders',
      jump: 'show the rows after a jump',
      elements: 'most elements while scrolling',
      sort: 'sort by text',
    },
  },
] as const;

const median = (values: number[]): number | undefined => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Our DataTable beside mantine-datatable, in Chromium. */
export async function dataTableRows(app: string, wanted: Filter): Promise<Row[]> {
  const scenes = SCENES.filter(({ name }) => wanted(name));
  if (scenes.length === 0) return [];
  const root = join(app, 'data-table');
  for (const contender of BOTH)
    await build({
      configFile: false,
      root,
      base: './',
      logLevel: 'error',
      oxc: { jsx: { runtime: 'automatic' } },
      resolve: { alias: { '#library': join(root, `${contender}.jsx`) } },
      build: { outDir: join(root, 'dist', contender), chunkSizeWarningLimit: Infinity },
    });
  const site = await serve(join(root, 'dist'));
  const browser = await chromium.launch(await launchOptions());
  try {
    const pages = { dozen: await browser.newPage(), mantine: await browser.newPage() };
    for (const contender of BOTH) await pages[contender].goto(`${site.url}${contender}/index.html`);
    const rows: Row[] = [];
    for (const { name, call, contenders, figures } of scenes) {
      const samples: Record<(typeof BOTH)[number], Record<string, number>[]> = { dozen: [], mantine: [] };
      for (let round = 0; round < WARM_UP + ROUNDS; round++)
        for (const contender of contenders) samples[contender].push(await pages[contender].evaluate(call));
      for (const [figure, label] of Object.entries(figures)) {
        const medians = contenders.map((each) => [
          each,
          median(samples[each].slice(WARM_UP).map((sample) => sample[figure] ?? NaN)),
        ]);
        rows.push([`${name}: ${label}`, Object.fromEntries(medians) as Row[1]]);
      }
    }
    return rows;
  } finally {
    await browser.close();
    await site.close();
  }
}
