import { crimson, crimsonDark, grass, mauveDark, red } from '@radix-ui/colors';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../../scripts/lib/packed.ts';
import { css, example, rgb } from './harness.ts';

const app = example('vite');

describe("a build with Vite's defaults", () => {
  test('is themed, and one button overrides its colour', async () => {
    const page = await app.open();
    const [publish, remove] = [
      page.getByRole('button', { name: 'Publish' }),
      page.getByRole('button', { name: 'Delete' }),
    ];
    expect(await css(publish, '--accent-9')).toBe(crimson.crimson9);
    expect(await css(publish, 'background-color')).toBe(rgb(await css(publish, '--crimson-solid')));
    expect(await css(publish, 'border-radius')).toBe('6px');
    expect(await css(remove, '--accent-9')).toBe(red.red9);
    expect(await css(remove, 'background-color')).toBe(rgb(await css(remove, '--red-solid')));
  });

  test('keeps a dark Theme dark inside a light one', async () => {
    const label = (await app.open()).getByText('Pin to the top');
    expect(await css(label, '--accent-3')).toBe(crimsonDark.crimson3);
    expect(await css(label, '--color-background')).toBe(mauveDark.mauve1);
  });

  test("lets a prop beat its component's base style", async () => {
    const page = await app.open();
    expect(await css(page.getByRole('heading', { name: 'Release notes' }), 'font-weight')).toBe('500');
    expect(await css(page.locator('form').first(), 'padding')).toBe('48px');
  });

  test('changes live from the ThemePanel', async () => {
    const page = await app.open();
    const publish = page.getByRole('button', { name: 'Publish' });
    await page.getByRole('radio', { name: /^grass$/i }).check({ force: true });
    await expect.poll(() => css(publish, '--accent-9')).toBe(grass.grass9);
    await page.getByRole('radio', { name: /^none$/i }).check({ force: true });
    await expect.poll(() => css(publish, 'border-radius')).toBe('0px');
  });
});

describe('the package', () => {
  test('imports and renders in plain Node, and gives no pipeline code to a browser', () => {
    const script =
      "const [ui, r, s] = await Promise.all(['dozen-ui', 'react', 'react-dom/server', 'dozen-ui/tokens', 'dozen-ui/color', 'dozen-ui/pipeline'].map((name) => import(name))); console.log(s.renderToString(r.createElement(ui.Button, null, 'Go')))";
    expect(run(`node --input-type=module -e "${script}"`, app.folder)).toMatch(
      /^<button class="[^"]+">Go<\/button>/,
    );
    const assets = readdirSync(`${app.folder}/dist/assets`).map((name) =>
      readFileSync(`${app.folder}/dist/assets/${name}`, 'utf8'),
    );
    expect(assets.join()).not.toMatch(/style-dictionary|node:fs/);
  });

  test('renders under Vitest and jsdom with no configuration', () => {
    expect(run('npm test', app.folder)).toMatch(/2 passed/);
  });

  test("has no file that an app's vanilla-extract plugin would compile again", () => {
    const files = readdirSync(`${app.folder}/node_modules/dozen-ui`, { recursive: true, encoding: 'utf8' });
    expect(files.filter((name) => /\.css\.[jt]s$|\.vanilla\.css$|\.(test|stories)\./.test(name))).toEqual([]);
    expect(existsSync(`${app.folder}/node_modules/@vanilla-extract`)).toBe(false);
  });
});
