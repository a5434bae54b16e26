import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// As in Chromatic's own command, a variable that is already set wins over the file.
if (existsSync('.env')) process.loadEnvFile('.env');

const args = process.argv.slice(2);
const hasToken =
  process.env.CHROMATIC_PROJECT_TOKEN?.trim() || args.some((arg) => /^(-t|--project-token)(=|$)/.test(arg));
const onlyAsks = args.some((arg) => /^(-h|--help|--version)$/.test(arg));

if (!hasToken && !onlyAsks) {
  console.error(
    [
      'Chromatic needs a project token, and CHROMATIC_PROJECT_TOKEN is not set. Nothing was uploaded.',
      "Copy the token from your project's settings at chromatic.com, then run:",
      '  CHROMATIC_PROJECT_TOKEN=<token> npm run chromatic',
      'Or put CHROMATIC_PROJECT_TOKEN=<token> in a .env file, which git ignores.',
      'To compare screenshots without an account, run `npm run test:visual`.',
    ].join('\n'),
  );
  process.exit(1);
}

const manifest = new URL(import.meta.resolve('chromatic/package.json'));
const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: { chromatic: string } };
const cli = fileURLToPath(new URL(bin.chromatic, manifest));
process.exit(spawnSync(process.execPath, [cli, ...args], { stdio: 'inherit' }).status ?? 1);
