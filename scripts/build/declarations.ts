import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagesIn } from './graph.ts';
import { isInstalled } from './package.ts';

/** Checks that the declarations name only what an app has, and copies them to where they count as CommonJS. */
export function writeDeclarations(folder: string): void {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
    const text = readFileSync(join(folder, file), 'utf8');
    const missing = packagesIn(text).find((specifier) => !isInstalled(specifier));
    if (missing)
      throw new Error(
        `The published ${file} imports "${missing}", which apps do not install. Mark the declaration that uses it /** @internal */, or move the package to "dependencies".`,
      );
    mkdirSync(dirname(join(folder, 'cjs', file)), { recursive: true });
    writeFileSync(join(folder, 'cjs', file), text);
  }
}
