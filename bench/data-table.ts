import { join } from 'node:path';
import { sampleInTurn, withPages, type Figures, type Filter, type Row } from './harness.ts';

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

/** Our DataTable beside mantine-datatable, in Chromium. */
export async function dataTableRows(app: string, wanted: Filter): Promise<Row[]> {
  const scenes = SCENES.filter(({ name }) => wanted(name));
  if (scenes.length === 0) return [];
  return withPages({ root: join(app, 'data-table') }, BOTH, async (evaluate) => {
    const rows: Row[] = [];
    for (const { name, call, contenders, figures } of scenes) {
      const medians = await sampleInTurn(contenders, ROUNDS, evaluate<Figures>(call), WARM_UP);
      for (const [figure, label] of Object.entries(figures))
        rows.push([`${name}: ${label}`, medians(figure)]);
    }
    return rows;
  });
}
