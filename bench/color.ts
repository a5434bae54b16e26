// Prints how close generated scales come to the Radix ones, and how long one colour takes.
import { cpus } from 'node:os';
import { createAccent } from '../src/color/index.ts';
import { leaveOneOut, type ScaleError } from '../src/color/quality.ts';

const TARGET = { distance: 0.02, milliseconds: 5 };
const COLORS = 1000;

const mean = (errors: ScaleError[]): number =>
  errors.reduce((sum, { distance }) => sum + distance, 0) / errors.length;

function time(color: string): number {
  const start = performance.now();
  createAccent(color);
  return performance.now() - start;
}

// An odd multiplier walks the whole sRGB cube, in the same order every run.
const colorAt = (index: number): string =>
  `#${((index * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;

const first = time('#ff5a1f');
const times = Array.from({ length: COLORS }, (_, index) => time(colorAt(index))).sort((a, b) => a - b);
const [median = NaN, slow = NaN] = [0.5, 0.95].map((share) => times[Math.floor(COLORS * share)]);

const errors = leaveOneOut().sort((a, b) => b.distance - a.distance);
const inMode = (mode: string): string =>
  mean(errors.filter(({ appearance }) => appearance === mode)).toFixed(4);
const worst = errors.slice(0, 3).map((each) => `${each.name} ${each.appearance} ${each.distance.toFixed(4)}`);

console.log(`Node ${process.version} on ${cpus()[0]?.model ?? 'an unknown CPU'}`);
console.log(
  `Leave-one-out mean OKLab distance, ${errors.length} scales: ${mean(errors).toFixed(4)} (target ${TARGET.distance})`,
);
console.log(`  light ${inMode('light')}, dark ${inMode('dark')}; worst: ${worst.join(', ')}`);
console.log(
  `createAccent, median of ${COLORS} colours: ${median.toFixed(2)} ms (target ${TARGET.milliseconds})`,
);
console.log(`  95th percentile ${slow.toFixed(2)} ms; first call ${first.toFixed(1)} ms`);

if (mean(errors) >= TARGET.distance || median >= TARGET.milliseconds) process.exitCode = 1;
