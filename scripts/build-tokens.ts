import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileSystem } from '../src/pipeline/system/compile.ts';

try {
  for (const [name, text] of await compileSystem('tokens')) {
    const file = join('src/theme/generated', name);
    // An untouched file spares the dev server from compiling all that imports it.
    if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
} catch (error) {
  console.error(`The token build failed.\n${(error as Error).message}`);
  process.exitCode = 1;
}
