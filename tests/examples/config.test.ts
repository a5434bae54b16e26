import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/lib/packed.ts';
import { serve } from '../../scripts/lib/serve.ts';
import { css, example, rgb } from './harness.ts';

const CONFIG = {
  version: 1,
  colors: { brand: '#f38020' },
  fill: 'exact',
  defaults: { Button: { size: '3' }, TextField: { variant: 'soft' } },
  variants: { Button: { premium: { extends: 'solid', background: '#111111', color: '#ffd700' } } },
  breakpoints: { md: '900px', wide: '2000px' },
};

const APP = `
import { Badge, Box, Button, Form, IconButton, TextField, Theme } from 'dozen-ui';
import { createRoot } from 'react-dom/client';

// @ts-expect-error
<Badge variant="premium" />;
// @ts-expect-error
<IconButton variant="premium" />;
// @ts-expect-error
<Box p={{ huge: '1' }} />;

createRoot(document.getElementById('root')!).render(
  <Theme accentColor="brand">
    <Form.Root>
      <TextField.Root id="plain" />
      <TextField.Root id="soft" variant="soft" />
      <Form.Submit>Submit</Form.Submit>
      <Form.Submit variant="premium" size={{ md: '1', wide: '4' }}>Premium</Form.Submit>
    </Form.Root>
    <Box container width="600px">
      <Button size={{ initial: '1', '@xs': '4', '@wide': '2' }}>Contained</Button>
    </Box>
  </Theme>,
);
`;

const SHEETS = {
  whole: ['dozen-ui/styles.css', './dozen/containers.css', './dozen/theme.css'],
  lean: ['./lean.css', './dozen/theme.css'],
};

/** Builds one app twice from the packed package: on the whole stylesheet, and on a lean one. */
const app = example('vite', (folder) => {
  const root = join(folder, 'configured');
  const write = (name, text) => writeFileSync(join(root, name), text);
  mkdirSync(root);
  write('dozen.config.json', JSON.stringify(CONFIG));
  write('app.tsx', APP);
  write('tsconfig.json', JSON.stringify({ extends: '../tsconfig.json', include: ['app.tsx', 'dozen'] }));
  const dozen = 'node ../node_modules/dozen-ui/dist/cli/main.js';
  run(`${dozen} build --strict && ${dozen} css app.tsx dozen --out lean.css`, root);
  run('npx tsc -p configured', folder);
  for (const [name, sheets] of Object.entries(SHEETS)) {
    const imports = [...sheets, './app.tsx'].map((path) => `import '${path}';`).join('');
    write(
      'index.html',
      `<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module">${imports}</script>`,
    );
    run(`npx vite build configured --base ./ --outDir dist/${name}`, folder);
  }
  return serve(join(root, 'dist'));
});

test.for(Object.keys(SHEETS))('a production build on the %s sheet follows the config', async (name) => {
  const page = await app.open(`${name}/index.html`, { viewport: { width: 899, height: 600 } });
  const button = (label) => page.getByRole('button', { name: label });
  const fill = (id) => css(page.locator(`.dz-TextField:has(#${id})`), 'background-color');
  expect(await css(button('Submit'), 'background-color')).toBe(rgb('#f38020'));
  expect(await css(button('Submit'), 'height')).toBe('40px');
  expect(await fill('plain')).toBe(await fill('soft'));
  expect(await css(button('Premium'), 'color')).toBe(rgb('#ffd700'));
  expect(await css(button('Contained'), 'height')).toBe('48px');
  for (const [width, height] of [
    [899, '40px'],
    [900, '24px'],
    [2000, '48px'],
  ] as const) {
    await page.setViewportSize({ width, height: 600 });
    expect(await css(button('Premium'), 'height')).toBe(height);
  }
});
