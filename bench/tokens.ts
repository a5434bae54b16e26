// Times the dozen command from start to exit on generated token files: node bench/tokens.ts
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cli = fileURLToPath(new URL('../src/cli/main.ts', import.meta.url));
const runs = 5;

/** Groups of ten: four colours, three aliases to the group before, a length, a sum and a shadow. */
function generate(count: number): object {
  const groups = Array.from({ length: count / 10 }, (_, at) => {
    const hex = `#${((at * 2_654_435_761) % 0xffffff).toString(16).padStart(6, '0')}`;
    const before = `g${Math.max(0, at - 1)}`;
    const hue = at % 360;
    const tokens = {
      hex: ['color', hex],
      rgb: ['color', { colorSpace: 'srgb', components: [hue / 360, 0.4, 0.6] }],
      oklch: ['color', { colorSpace: 'oklch', components: [0.6, 0.1, hue] }],
      hsl: ['color', `hsl(${hue} 60% 50%)`],
      alias: ['color', `{${before}.hex}`],
      chain: ['color', at === 0 ? hex : `{${before}.chain}`],
      tint: ['color', `rgba({${before}.rgb}, 0.5)`],
      length: ['dimension', { value: at % 64, unit: 'px' }],
      sum: ['dimension', `{${before}.length} * 2 + 1`],
      shadow: ['shadow', { color: `{${before}.tint}`, offsetX: 0, offsetY: 1, blur: 2, spread: 0 }],
    };
    const entries = Object.entries(tokens).map(([name, [$type, $value]]) => [name, { $type, $value }]);
    return [`g${at}`, Object.fromEntries(entries)];
  });
  return Object.fromEntries(groups);
}

function medianSeconds(args: string[]): string {
  const times = Array.from({ length: runs }, () => {
    const start = performance.now();
    execFileSync(process.execPath, [cli, ...args, '--strict'], { stdio: ['ignore', 'ignore', 'inherit'] });
    return (performance.now() - start) / 1000;
  });
  return `${times.sort((a, b) => a - b)[Math.floor(runs / 2)]?.toFixed(2)} s`;
}

const folder = mkdtempSync(join(tmpdir(), 'dozen-bench-'));
try {
  const rows = [10, 5_000, 50_000].map((tokens) => {
    const file = join(folder, `${tokens}.json`);
    writeFileSync(file, JSON.stringify(generate(tokens), null, 2));
    return {
      tokens,
      file: `${(statSync(file).size / 1e6).toFixed(1)} MB`,
      'dozen tokens --json': medianSeconds(['tokens', file, '--json']),
      'dozen build': medianSeconds(['build', file, '--accent', 'g0.oklch', '--out', join(folder, 'out')]),
    };
  });
  console.log(
    `Median of ${runs} runs on Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`,
  );
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
