import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { printIndex, printPage } from './markdown.ts';
import type { Reference } from './model.ts';

/** Writes `llms.txt` and `docs/components/` under `root`. Their links need the README and the guides beside them. */
export function writeReference(reference: Reference, root: string): void {
  const folder = join(root, 'docs/components');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of reference.components)
    writeFileSync(join(folder, `${page.name}.md`), printPage(page, reference));
  writeFileSync(join(root, 'llms.txt'), printIndex(reference, manifest.description));
}
