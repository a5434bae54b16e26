import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first program on `path` that has one of these names. */
export function findProgram(names: string[], path = ''): string | undefined {
  return path
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}
