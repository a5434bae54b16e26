import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { installApp, pack } from '../scripts/lib/packed.ts';
import { dataTableRows } from './data-table.ts';
import { measureSize, SIZE_CASES } from './sizes.ts';
import { browserTimings, CONTENDERS, serverTimings, type Row } from './timings.ts';

// `npm run bench -- KB Mount` takes only the measures whose names hold one of those words.
const words = process.argv.slice(2);
const wanted = (measure: string): boolean =>
  words.length === 0 || words.some((word) => measure.includes(word));

function printRows(rows: readonly Row[]): void {
  for (const [measure, values] of rows) {
    const cells = CONTENDERS.map((contender) => values[contender]?.toFixed(1) ?? '');
    console.log(`| ${[measure, ...cells].join(' | ')} |`);
  }
}

async function sizeRows(app: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const sizeCase of SIZE_CASES) {
    const values: Row[1] = {};
    for (const library of ['dozen', 'radix', 'mantine'] as const) {
      if (library === 'radix' && sizeCase.notInRadix) continue;
      const { js, css } = await measureSize(app, library, sizeCase);
      values[library] = js + css;
    }
    rows.push([`${sizeCase.name} in KB (target ${sizeCase.target})`, values]);
  }
  return rows;
}

pack();
const app = installApp('bench/app');
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}. Medians, in ms unless the row says otherwise.\n`,
  );
  console.log('| Measure | Plain elements | Dozen | Radix Themes | Mantine |\n|---|--:|--:|--:|--:|');
  if (wanted('in KB')) printRows(await sizeRows(app));
  printRows(await serverTimings(app, wanted));
  printRows(await browserTimings(app, wanted));
  printRows(await dataTableRows(app, wanted));
} finally {
  rmSync(app, { recursive: true, force: true });
}
