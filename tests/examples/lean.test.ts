import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { run } from '../../scripts/lib/packed.ts';
import { serve } from '../../scripts/lib/serve.ts';
import { example } from './harness.ts';

const MAIN = `
import { Theme } from 'dozen-ui';
import { createRoot } from 'react-dom/client';
import { Dashboard } from './examples/dashboard/Dashboard.tsx';
import { Settings } from './examples/settings/Settings.tsx';
import { SignIn } from './examples/sign-in/SignIn.tsx';

const Screen = { Dashboard, Settings, SignIn }[location.hash.slice(1)];
createRoot(document.getElementById('root')).render(<Theme appearance="system" accentColor="teal"><Screen /></Theme>);
`;

/** Builds Storybook's example screens as an app of their own, with both stylesheets beside it. */
const app = example('vite', (folder) => {
  const screens = join(folder, 'screens');
  cpSync('stories/examples', join(screens, 'examples'), {
    recursive: true,
    filter: (path) => !/\.(stories|test)\./.test(path),
  });
  cpSync('stories/helpers/icons.tsx', join(screens, 'helpers/icons.tsx'));
  for (const name of readdirSync(screens, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.tsx?$/.test(name),
  )) {
    const file = join(screens, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace(/'(\.\.\/)+src\/index\.ts'/, "'dozen-ui'"));
  }
  writeFileSync(join(screens, 'main.jsx'), MAIN);
  writeFileSync(
    join(screens, 'index.html'),
    '<!doctype html><link rel="icon" href="data:,"><div id="root"></div><script type="module" src="main.jsx"></script>',
  );
  run('npx dozen css screens --out lean.css && npx vite build screens', folder);
  return serve(join(screens, 'dist'));
});

const sheet = (name: string) => readFileSync(join(app.folder, name), 'utf8');
const WHOLE = 'node_modules/dozen-ui/dist/styles.css';
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

const STEPS: Record<string, ((page: Page) => Promise<unknown>)[]> = {
  Dashboard: [
    (page) => press(page, 'Actions for Offline sync'),
    (page) => page.getByRole('menuitem', { name: 'Delete' }).click(),
    (page) => press(page, 'Delete project'),
    (page) => press(page, 'New project'),
    (page) => page.getByRole('combobox', { name: 'Team' }).click(),
  ],
  Settings: [(page) => page.getByRole('combobox', { name: 'Time zone' }).press('ArrowDown')],
  SignIn: [(page) => press(page, 'Continue')],
};

const VIEWS = [
  { colorScheme: 'light', viewport: { width: 1200, height: 1100 } },
  { colorScheme: 'dark', viewport: { width: 360, height: 1600 } },
] as const;

test('the lean sheet is well under the whole one', () => {
  expect(sheet('lean.css').length).toBeLessThan(sheet(WHOLE).length * 0.8);
});

test.for(Object.keys(STEPS).flatMap((screen) => VIEWS.map((view) => ({ screen, ...view }))))(
  '$screen is pixel-identical with both sheets, in $colorScheme',
  async ({ screen, ...view }) => {
    async function pictures(stylesheet: string) {
      const page = await app.open(`#${screen}`, { ...view, reducedMotion: 'reduce' });
      await page.addStyleTag({ content: sheet(stylesheet) });
      const taken = [await steadyPicture(page)];
      for (const step of STEPS[screen]!) {
        await step(page);
        taken.push(await steadyPicture(page));
      }
      return taken;
    }
    const [whole, lean] = [await pictures(WHOLE), await pictures('lean.css')];
    expect(lean.map((picture, index) => picture.equals(whole[index]!))).toEqual(whole.map(() => true));
  },
);

/** Overlays are placed, and take focus, a frame or two after they open. */
async function steadyPicture(page: Page, before?: Buffer): Promise<Buffer> {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const picture = await page.screenshot({ animations: 'disabled' });
  return before?.equals(picture) ? picture : steadyPicture(page, picture);
}
