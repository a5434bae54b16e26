import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** RGBA pixels, row by row. */
export interface Picture {
  width: number;
  height: number;
  data: Buffer;
}

/**
 * How far a colour channel may be off, out of 255. It allows for rounding, and is less than the gap
 * between any two neighbouring steps of a scale. No pixel may be further off than this.
 */
const TOLERANCE = 2;
const MARGIN = 24;

export const decode = (file: Buffer): Picture => PNG.sync.read(file);

export function encode({ width, height, data }: Picture): Buffer {
  const png = Object.assign(new PNG(), { width, height, data });
  // Flat colour and repeated glyphs pack best unfiltered, and gradients do not.
  const files = [0, -1].map((filterType) =>
    PNG.sync.write(png, { colorType: 2, deflateStrategy: 0, filterType }),
  );
  return files.reduce((best, file) => (file.length < best.length ? file : best));
}

const background = ({ data }: Picture): Buffer => data.subarray(-4);

/** Cuts or extends the right and bottom edges. New pixels take the colour of the bottom right corner. */
function resize(picture: Picture, width: number, height: number): Picture {
  if (width === picture.width && height === picture.height) return picture;
  const data = Buffer.alloc(width * height * 4, background(picture));
  const rowBytes = Math.min(width, picture.width) * 4;
  for (let y = 0; y < Math.min(height, picture.height); y++) {
    const start = y * picture.width * 4;
    picture.data.copy(data, y * width * 4, start, start + rowBytes);
  }
  return { width, height, data };
}

/** Drops the empty page to the right and below. The top left stays, so that a shift still shows. */
export function cropToContent(picture: Picture): Picture {
  const { width, height, data } = picture;
  const empty = background(picture).readUInt32LE();
  let [right, bottom] = [0, 0];
  for (let y = 0; y < height; y++) {
    let x = width;
    while (x > 0 && data.readUInt32LE((y * width + x - 1) * 4) === empty) x--;
    if (x > 0) [right, bottom] = [Math.max(right, x), y + 1];
  }
  return resize(picture, Math.min(width, right + MARGIN), Math.min(height, bottom + MARGIN));
}

/** Undoes the cropping, so that the faint edge of a shadow cannot fail a picture by changing its size. */
function align(a: Picture, b: Picture): [Picture, Picture] {
  const [width, height] = [Math.max(a.width, b.width), Math.max(a.height, b.height)];
  return [resize(a, width, height), resize(b, width, height)];
}

export function countChangedPixels(expected: Picture, actual: Picture): number {
  const [{ data: a }, { data: b }] = align(expected, actual);
  if (a.equals(b)) return 0;
  const isOff = (index: number): boolean => Math.abs(a.readUInt8(index) - b.readUInt8(index)) > TOLERANCE;
  let count = 0;
  for (let red = 0; red < a.length; red += 4) if (isOff(red) || isOff(red + 1) || isOff(red + 2)) count++;
  return count;
}

/** The expected picture, faded, with every change in red. */
export function drawDiff(expected: Picture, actual: Picture): Picture {
  const [{ width, height, data: a }, { data: b }] = align(expected, actual);
  const data = Buffer.alloc(a.length);
  pixelmatch(a, b, data, width, height, { threshold: 0, includeAA: true });
  return { width, height, data };
}
