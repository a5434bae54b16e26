import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const args = process.argv.slice(2);
const hasToken =
  process.env.CHROMATIC_PROJECT_TOKEN?.trim() || args.some((arg) => /^(-t|--project-token)(=|$)/.test(arg));

if (!hasToken) {
  console.error(
    [
      'Chromatic needs a project token, and CHROMATIC_PROJECT_TOKEN is not set. Nothing was uploaded.',
      "Copy the token from your project's settings at chromatic.com, then run:",
      '  CHROMATIC_PROJECT_TOKEN=<token> npm run chromatic',
      'To compare screenshots without an account, run `npm run test:visual`.',
    ].join('\n'),
  );
  process.exit(1);
}

const manifest = new URL(import.meta.resolve('chromatic/package.json'));
const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { chromatic: string } };
const cli = fileURLToPath(new URL(bin.chromatic, manifest));
process.exit(spawnSync(process.execPath, [cli, ...args], { stdio: 'inherit' }).status ?? 1);
