import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

// The CLI reports its own errors to a service unless told not to.
process.env.DISABLE_ERROR_MONITORING = 'true';
const { getConfiguration } = await import('chromatic/node');

test("the config passes the CLI's own schema, and names a script that exists", async () => {
  const config = await getConfiguration();
  expect(config.configFile).toBe('chromatic.config.json');
  expect(config.projectToken).toBeUndefined();
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(scripts[config.buildScriptName!]).toMatch(/^storybook build/);
});

test('that schema refuses a misspelt key', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dozen-chromatic-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'config.json'), '{ "buildScript": "build-storybook" }');
  await expect(getConfiguration(join(folder, 'config.json'))).rejects.toThrow('buildScript');
});
