import type { Translate } from '../../locale/use-texts.ts';

export interface Limits {
  accept: string | undefined;
  multiple: boolean | undefined;
  maxSize: number | undefined;
  maxFiles: number | undefined;
}

/** A file that was not added, and why. */
export interface FileRefusal {
  file: File;
  reason: 'wrongType' | 'folder' | 'tooLarge' | 'tooMany';
}

/**
 * A browser takes a file's type from the system. Windows calls a zip file `application/x-zip-compressed`
 * and, with Excel installed, a CSV file `application/vnd.ms-excel`, and has no type for several others.
 */
const TYPES_BY_EXTENSION = new Map([
  ['zip', ['application/zip', 'application/x-zip-compressed']],
  ['csv', ['text/csv']],
  ['md', ['text/markdown']],
  ['json', ['application/json']],
  ['heic', ['image/heic']],
  ['heif', ['image/heif']],
  ['docx', ['application/vnd.openxmlformats-officedocument.wordprocessingml.document']],
  ['xlsx', ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet']],
]);

const patternsIn = (accept: string | undefined): string[] =>
  String(accept ?? '')
    .toLowerCase()
    .match(/[^\s,]+/g) ?? [];

export function isAccepted({ name, type }: Pick<File, 'name' | 'type'>, accept: string | undefined): boolean {
  const patterns = patternsIn(accept);
  const lower = name.toLowerCase();
  const types = [type.split(';')[0], ...(TYPES_BY_EXTENSION.get(/\.(\w+)$/.exec(lower)?.[1] ?? '') ?? [])];
  const fits = (pattern: string): boolean => {
    if (pattern.startsWith('.')) return lower.endsWith(pattern);
    const family = pattern.endsWith('/*') && pattern.slice(0, -1);
    return (
      /^\*(\/\*)?$/.test(pattern) ||
      types.some((each) => (family ? each?.startsWith(family) : each === pattern))
    );
  };
  return patterns.length === 0 || patterns.some(fits);
}

/** The same file is a new object each time that it is chosen. */
export const keyOf = ({ name, size, type, lastModified }: File): string =>
  JSON.stringify([name, size, type, lastModified]);

/** The files after `offered` are added to `held`. A file that is refused changes nothing. */
export function addFiles(
  held: readonly File[],
  offered: readonly File[],
  folders: readonly File[],
  { accept, multiple, maxSize, maxFiles }: Limits,
): { files: readonly File[]; refusals: FileRefusal[] } {
  const files = multiple ? [...held] : [];
  const keys = new Set(files.map(keyOf));
  const refusals: FileRefusal[] = [];
  for (const file of offered) {
    if (keys.has(keyOf(file))) continue;
    keys.add(keyOf(file));
    if (folders.includes(file)) refusals.push({ file, reason: 'folder' });
    else if (!isAccepted(file, accept)) refusals.push({ file, reason: 'wrongType' });
    else if (file.size > (maxSize ?? Infinity)) refusals.push({ file, reason: 'tooLarge' });
    else if (files.length >= (multiple ? (maxFiles ?? Infinity) : 1))
      refusals.push({ file, reason: 'tooMany' });
    else files.push(file);
  }
  return { files: files.length > (multiple ? held.length : 0) ? files : held, refusals };
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** A size in the decimal units that the names stand for: a kilobyte is 1000 bytes. */
export function formatSize(bytes: number, locale: string): string {
  // From 999.95 of a unit, rounding would show 1,000 of it.
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, index) => bytes >= 0.99995 * 1000 ** index),
  );
  return (bytes / 1000 ** power).toLocaleString(locale, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power === 0 ? 'long' : 'short',
    maximumFractionDigits: 1,
  });
}

/** What to suggest for a whole family of types. */
const COMMON_TYPES = new Map([
  ['image/*', 'JPEG, PNG'],
  ['audio/*', 'MP3, WAV'],
  ['video/*', 'MP4, MOV'],
  ['text/*', 'TXT'],
  ['text/plain', 'TXT'],
]);

/** `.pdf` and `application/pdf` are both "PDF" to a user. */
function nameOfType(pattern: string): string {
  const known = [...TYPES_BY_EXTENSION].find(([, types]) => types.includes(pattern))?.[0];
  const short = /^(?:\.|\w+\/)([\w.]{1,7})(?:\+xml)?$/.exec(pattern)?.[1];
  return COMMON_TYPES.get(pattern) ?? (known ?? short)?.toUpperCase() ?? pattern;
}

export function explain(
  { reason }: FileRefusal,
  limits: Limits,
  locale: string,
  t: Translate<'fileField'>,
): string {
  const types = new Set(patternsIn(limits.accept).map(nameOfType));
  return t(reason, {
    types: [...types].join(', '),
    size: formatSize(limits.maxSize ?? 0, locale),
    count: limits.multiple ? (limits.maxFiles ?? 0) : 1,
  });
}
