import { encodingOf } from '../pipeline/read/decode.ts';

/** A file's text without its byte-order mark, and the way back to bytes in the same encoding. */
export interface Decoded {
  text: string;
  mark: string;
  encode: (text: string) => Buffer;
}

type Codec = [decode: (bytes: Buffer) => string, encode: (text: string) => Buffer];

const native = (encoding: BufferEncoding): Codec => [
  (bytes) => bytes.toString(encoding),
  (text) => Buffer.from(text, encoding),
];

const UTF_32LE: Codec = [
  (bytes) =>
    Array.from({ length: bytes.length / 4 }, (_, index) =>
      String.fromCodePoint(bytes.readUInt32LE(index * 4)),
    ).join(''),
  (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0) ?? 0).buffer),
];

const swapped = ([decode, encode]: Codec, swap: 'swap16' | 'swap32'): Codec => [
  (bytes) => decode(Buffer.from(bytes)[swap]()),
  (text) => encode(text)[swap](),
];

const CODECS: Record<string, Codec> = {
  'utf-8': native('utf8'),
  'utf-16le': native('utf16le'),
  'utf-16be': swapped(native('utf16le'), 'swap16'),
  'utf-32le': UTF_32LE,
  'utf-32be': swapped(UTF_32LE, 'swap32'),
};

function tryCodec(bytes: Buffer, [decode, encode]: Codec): Decoded | undefined {
  try {
    const whole = decode(bytes);
    if (!encode(whole).equals(bytes)) return undefined;
    const mark = /^(\uFEFF|ï»¿)*/.exec(whole)?.[0] ?? '';
    return { text: whole.slice(mark.length), mark, encode: (text) => encode(mark + text) };
  } catch {
    return undefined;
  }
}

/** A code page need not be known: Latin-1 gives each byte back as it was, and every edit is in ASCII. */
export function decodeKeeping(bytes: Buffer): Decoded {
  const codec = CODECS[encodingOf(bytes)];
  return ((codec && tryCodec(bytes, codec)) ?? tryCodec(bytes, native('latin1'))) as Decoded;
}
