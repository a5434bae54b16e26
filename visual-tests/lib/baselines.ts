import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { countChangedPixels, decode, drawDiff, encode, type Picture } from './picture.ts';

export const FOLDERS = { baselines: 'visual-tests/baselines', results: 'visual-tests/results' };
export const UPDATE = '`npm run test:visual -- -u`';

function write(folder: string, name: string, picture: Picture): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.png`), encode(picture));
}

/** The committed pictures, one file a shot. */
export class Baselines {
  readonly #folders: typeof FOLDERS;

  constructor(folders: typeof FOLDERS = FOLDERS) {
    this.#folders = folders;
  }

  matches(name: string, actual: Picture): boolean {
    const expected = this.#read(name);
    return expected !== undefined && countChangedPixels(expected, actual) === 0;
  }

  /** Throws unless the picture matches, and leaves the evidence in the results folder. */
  verify(name: string, actual: Picture): void {
    if (this.matches(name, actual)) return;
    const { results } = this.#folders;
    const expected = this.#read(name);
    write(results, `${name}.actual`, actual);
    if (!expected) {
      throw new Error(`No baseline. Look at ${join(results, name)}.actual.png, then run ${UPDATE}.`);
    }
    write(results, `${name}.expected`, expected);
    write(results, `${name}.diff`, drawDiff(expected, actual));
    throw new Error(
      `${countChangedPixels(expected, actual)} pixels changed. Look at ${join(results, name)}.{expected,actual,diff}.png. If the change is meant, run ${UPDATE}.`,
    );
  }

  /** Leaves a matching file alone, so that an update changes only what looks different. */
  update(name: string, actual: Picture): void {
    if (!this.matches(name, actual)) write(this.#folders.baselines, name, actual);
  }

  /** The files that belong to none of these shots. */
  orphans(names: readonly string[]): string[] {
    const wanted = new Set(names.map((name) => this.#path(name)));
    return this.#files().filter((file) => !wanted.has(file));
  }

  prune(names: readonly string[]): void {
    for (const file of this.orphans(names)) rmSync(file);
  }

  bytes(): number {
    return this.#files().reduce((sum, file) => sum + statSync(file).size, 0);
  }

  #path(name: string): string {
    return join(this.#folders.baselines, `${name}.png`);
  }

  #files(): string[] {
    const { baselines } = this.#folders;
    const files = existsSync(baselines) ? readdirSync(baselines) : [];
    return files.filter((file) => file.endsWith('.png')).map((file) => join(baselines, file));
  }

  #read(name: string): Picture | undefined {
    return existsSync(this.#path(name)) ? decode(readFileSync(this.#path(name))) : undefined;
  }
}
