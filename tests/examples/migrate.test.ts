import { existsSync, readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { installApp, run } from '../../scripts/lib/packed.ts';
import { serve } from '../../scripts/lib/serve.ts';
import { differences } from '../compat/measure.ts';
import { css } from './harness.ts';

// A Radix Themes app with the habits of real ones, built before and after `dozen migrate`.

const add = (page) => page.getByRole('button', { name: 'Add' });

/** Each state, with the way to it and the role of what then shows. */
const STATES = {
  'at rest': [() => {}, 'table'],
  'with a tooltip': [(page) => add(page).hover(), 'tooltip'],
  'with a menu open': [(page) => page.getByRole('button', { name: 'More' }).click(), 'menu'],
  'with a Select open': [(page) => page.getByRole('combobox').click(), 'listbox'],
} as const;

/** Runs in the page. Gives the boxes of the marked elements and of the visible text, once nothing moves. */
async function boxesOnPage() {
  function read() {
    const boxes = {};
    const note = (name, { x, y, width, height }) => width > 1 && (boxes[name] ??= [x, y, width, height]);
    for (const [index, element] of document.querySelectorAll('[data-box]').entries())
      note(`box ${index}`, element.getBoundingClientRect());
    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (texts.nextNode()) {
      const { parentElement, textContent } = texts.currentNode;
      if (!parentElement.checkVisibility({ visibilityProperty: true }) || parentElement.offsetWidth === 1)
        continue;
      range.selectNode(texts.currentNode);
      note(`"${textContent.trim()}"`, range.getBoundingClientRect());
    }
    return JSON.stringify(boxes);
  }
  for (let last; ;) {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    await new Promise(requestAnimationFrame);
    if (last === (last = read())) return JSON.parse(last);
  }
}

let folder, browser, before, after, report;

async function buildAndLook() {
  run('npm run build', folder);
  const site = await serve(`${folder}/dist`);
  const look = { boxes: {}, colors: [], errors: [] };
  async function visit(hash, read) {
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
    page.on('pageerror', ({ message }) => look.errors.push(message));
    await page.goto(site.url + hash);
    await read(page);
    await page.close();
  }
  for (const [name, [reach, role]] of Object.entries(STATES)) {
    await visit('', async (page) => {
      await reach(page);
      await page.locator(`[role=${role}], ${role}`).first().waitFor({ state: 'attached' });
      look.boxes[name] = await page.evaluate(boxesOnPage);
    });
  }
  for (const hash of ['', '#dark'])
    await visit(hash, async (page) =>
      look.colors.push(await css(add(page), 'background-color'), await css(add(page), 'color')),
    );
  await site.close();
  return look;
}

beforeAll(async () => {
  folder = installApp('tests/examples/fixtures/radix-app');
  browser = await launchBrowser();
  before = await buildAndLook();
  report = run('npx dozen migrate', folder);
  run('npm prune --offline --no-audit --no-fund', folder);
  after = await buildAndLook();
});

afterAll(async () => {
  await browser?.close();
  if (folder) rmSync(folder, { recursive: true, force: true });
});

test('the app compiles and runs without Radix Themes', () => {
  expect(readFileSync(`${folder}/package.json`, 'utf8')).not.toContain('@radix-ui/themes');
  expect(existsSync(`${folder}/node_modules/@radix-ui/themes`)).toBe(false);
  expect(after.errors).toEqual([]);
});

test('what is left to do is listed by file and line', () => {
  expect(report.match(/(?<=^  )\S+:\d+: .*/gm)).toEqual([
    expect.stringMatching(/^src.Retired\.tsx:6: Tooltip\.Root .*provider/),
    expect.stringMatching(/^src.Retired\.tsx:7: rt-reset rt-BaseButton .*asChild/),
    expect.stringMatching(/^src.styles.palette\.css:1: .*contrast/),
    expect.stringMatching(/^src.styles.retired\.css:2: .*62\.5%/),
  ]);
});

test.for(Object.keys(STATES))('it lays out alike %s', (state) => {
  expect(Object.keys(before.boxes[state]).length).toBeGreaterThan(30);
  expect(differences(after.boxes[state], before.boxes[state])).toEqual([]);
});

test('its buttons keep their colours, in light and dark', () => {
  expect(before.colors[0]).toBe('rgb(179, 38, 30)');
  expect(after.colors).toEqual(before.colors);
});

test('a second run changes nothing', () => {
  expect(run('npx dozen migrate', folder)).toMatch(/^No file was changed/);
});
