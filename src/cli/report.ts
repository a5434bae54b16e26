import type { CompiledTheme } from '../pipeline/brand/compile.ts';
import { formatRatio } from '../pipeline/brand/contrast.ts';
import { groupBy } from '../pipeline/data.ts';
import { paint, plain, print, printNote, swatch } from './print.ts';

function withSwatch(value: string): string {
  const block = /^#[\da-f]{6}/.test(value) ? swatch(value) : '';
  return `${block && `${block} `}${plain(value)}`;
}

export function printPicks({ picks, inputNotes = [] }: CompiledTheme): void {
  for (const note of inputNotes) printNote(note);
  const width = Math.max(0, ...picks.map(({ setting }) => setting.length));
  if (picks.length > 0) print(paint('bold', 'Picked'));
  for (const { setting, source, value } of picks) {
    print(`  ${plain(setting).padEnd(width)}  ${withSwatch(value)}  ${paint('dim', `(${plain(source)})`)}`);
  }
}

/** One table for each colour: the lowest ratio of every required pair, then what was moved to reach it. */
export function printContrast({ contrast, adjustments, notes = [] }: CompiledTheme): void {
  const width = Math.max(0, ...contrast.map(({ use }) => use.length));
  for (const [color, rows] of groupBy(contrast, (row) => row.color)) {
    print(`\n${paint('bold', `Contrast of ${color}`.padEnd(width + 2))}  needs   light    dark`);
    for (const [use, both] of groupBy(rows, (row) => row.use)) {
      const ratios = both.map(({ ratio }) => formatRatio(ratio).padStart(8));
      const verdict = both.every(({ ratio, minimum }) => ratio >= minimum)
        ? paint('green', 'AA')
        : paint('red', 'FAILS');
      print(`  ${use.padEnd(width)}${String(both[0]?.minimum).padStart(7)}${ratios.join('')}  ${verdict}`);
    }
    for (const { appearance, role, step, from, to } of adjustments.filter((row) => row.color === color)) {
      print(`  Adjusted ${appearance} ${role} from step ${step}: ${withSwatch(from)} → ${withSwatch(to)}`);
    }
  }
  if (adjustments.some(({ role, color }) => role === 'solid' && !color.endsWith('-gray')))
    print(
      '\nA solid fill was moved. To keep the colour itself, add --fill exact, or "fill": "exact" to the config.',
    );
  for (const note of notes) print(`\n${plain(note)}`);
}

export function themeTag({ props }: CompiledTheme): string {
  return `<Theme${Object.entries(props)
    .map(([name, value]) => (value === true ? ` ${name}` : ` ${name}="${value}"`))
    .join('')}>`;
}
