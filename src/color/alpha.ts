import { readColor, toRgb } from './math.ts';

/** The least that a channel of a dark tint can be while 40% alpha still reaches it from a stock page. */
const DARK_FLOOR = 11;

function bytesOf(color: string): number[] {
  const { r, g, b } = toRgb(readColor(color));
  return [r, g, b].map((channel) => Math.round(channel * 255));
}

function hexOf(bytes: readonly number[]): string {
  return `#${bytes.map((byte) => Math.round(byte).toString(16).padStart(2, '0')).join('')}`;
}

/** Only an opaque colour can take a channel of the dark page to zero, so a tint stops short of it. */
export function leaveRoomForAlpha(color: string): string {
  return hexOf(bytesOf(color).map((byte) => Math.max(byte, DARK_FLOOR)));
}

/** The most transparent colour, of at least alpha `least`, that looks like `color` when painted on `page`. */
export function translucent(color: string, page: string, least: number = 0): string {
  const under = bytesOf(page);
  const channels = bytesOf(color).map((byte, index) => {
    const from = under[index] ?? 0;
    return { from, change: byte - from };
  });
  const needed = channels.map(({ from, change }) => change && change / (change > 0 ? 255 - from : -from));
  const alpha = Math.ceil(Math.max(least, ...needed) * 255 - 1e-9);
  if (alpha <= 0) return '#00000000';
  return hexOf([...channels.map(({ from, change }) => Math.max(0, from + (change * 255) / alpha)), alpha]);
}
