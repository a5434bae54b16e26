import { TokenError } from '../problems.ts';

/** A token file starts with an ASCII character, so zero bytes give away UTF-16 and UTF-32 without a mark. */
export function encodingOf([a, b, c, d]: Uint8Array): string {
  if (a === 0 && b === 0) return 'utf-32be';
  if (c === 0 && d === 0 && (b === 0 || (a === 0xff && b === 0xfe))) return 'utf-32le';
  if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
  return 'utf-8';
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, littleEndian));
  return text;
}

/** The text of a file in any Unicode encoding, with `\n` for line ends. Code pages are refused, not guessed. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding.endsWith('le'))
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  } catch {
    const readable = new TextDecoder().decode(bytes).split('\uFFFD', 1)[0] ?? '';
    throw new TokenError({
      file,
      line: encoding === 'utf-8' ? readable.split('\n').length : undefined,
      message: `The file is not valid ${encoding.toUpperCase()} text.`,
      remedy: 'Save it again with the encoding UTF-8.',
    });
  }
}
