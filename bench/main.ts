import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { installApp, pack } from '../scripts/lib/packed.ts';
import { dataTableRows } from './data-table.ts';
import type { Contender, Row } from './harness.ts';
import { PROFILED, profileRows } from './profile.ts';
import { SIZE_CASES } from './size-cases.ts';
import { measureSize, SETUPS } from './sizes.ts';
import { browserTimings, CONTENDERS, serverTimings } from './timings.ts';

// `npm run bench -- KB Mount` takes only the measures whose names hold one of those words.
const words = process.argv.slice(2);
const wanted = (measure: string): boolean =>
  words.length === 0 || words.some((word) => measure.includes(word));

function printRows(rows: readonly Row[], contenders: readonly Contender[] = CONTENDERS): void {
  for (const [measure, values] of rows) {
    const cells = contenders.map((contender) => values[contender]?.toFixed(1) ?? '');
    console.log(`| ${[measure, ...cells].join(' | ')} |`);
  }
}

async function printSizes(app: string): Promise<void> {
  console.log(
    '| Gzipped, in KB | Target | Dozen | With any prop | Without the plugin | Radix Themes | Mantine |\n|---|--:|--:|--:|--:|--:|--:|',
  );
  for (const sizeCase of SIZE_CASES) {
    const cells: string[] = [];
    for (const setup of SETUPS) {
      const isSkipped = setup === 'radix' ? sizeCase.notInRadix : setup.includes(',') && !sizeCase.screen;
      const size = isSkipped ? undefined : await measureSize(app, setup, sizeCase);
      cells.push(size ? (size.js + size.css).toFixed(1) : '');
    }
    console.log(`| ${[sizeCase.name, sizeCase.target, ...cells].join(' | ')} |`);
  }
  console.log();
}

pack();
const app = installApp('bench/app');
try {
  console.log(
    `${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}. Medians, in ms unless the row says otherwise.\n`,
  );
  if (wanted('in KB')) await printSizes(app);
  console.log('| Measure | Plain elements | Dozen | Radix Themes | Mantine |\n|---|--:|--:|--:|--:|');
  printRows(await serverTimings(app, wanted));
  printRows(await browserTimings(app, wanted));
  printRows(await dataTableRows(app, wanted));
  if (wanted('Profile')) {
    console.log('\n| Profile of 1,000 rows | Plain elements | Finished markup | Dozen |\n|---|--:|--:|--:|');
    printRows(await profileRows(app), PROFILED);
  }
} finally {
  rmSync(app, { recursive: true, force: true });
}
