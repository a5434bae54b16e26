// The walk's own tests: each check must fail when it should.
import * as scales from '@radix-ui/colors';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, describe, expect, inject, onTestFinished, test } from 'vitest';
import { audit } from './lib/audit.ts';
import { Baselines } from './lib/baselines.ts';
import { hasBaselines, launchSteadyBrowser } from './lib/browser.ts';
import { countChangedPixels, cropToContent, type Picture } from './lib/picture.ts';
import { Stage } from './lib/stage.ts';

const browser = await launchSteadyBrowser();
const stage = await Stage.open(browser, inject('storybookUrl'));
const { page } = stage;
afterEach(() => stage.discard());
afterAll(() => browser.close());

const BUTTONS = { storyId: 'components-button--variants', name: 'buttons' };

function temporaryBaselines() {
  const root = mkdtempSync(join(tmpdir(), 'dozen-baselines-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const results = join(root, 'results');
  return { baselines: new Baselines({ baselines: join(root, 'baselines'), results }), results };
}

function filled(hex: string, width = 1, height = 1): Picture {
  return { width, height, data: Buffer.alloc(width * height * 4, `${hex.slice(1)}ff`, 'hex') };
}

const add = (html: string) =>
  page.evaluate(
    (html) => document.querySelector('#storybook-root .dozen')!.insertAdjacentHTML('beforeend', html),
    html,
  );

describe('pictures', () => {
  test.each([
    ['a radius grows by one step', '--radius-2: var(--radius-3)'],
    ['a radius grows by one pixel', '--radius-2: 5px'],
    ['a tint moves by one step', '--indigo-a3: var(--indigo-a4)'],
    ['the page moves from one pale step to the next', '--color-background: var(--gray-1)'],
  ])('fail when %s, and leave the evidence', async (_, token) => {
    const { baselines, results } = temporaryBaselines();
    await stage.show(BUTTONS);
    baselines.update('buttons', await stage.picture());
    baselines.verify('buttons', await stage.picture());

    await page.addStyleTag({ content: `:root, .dozen { ${token} !important }` });
    const changed = await stage.picture();
    expect(() => baselines.verify('buttons', changed)).toThrow(/\d+ pixels changed/);
    expect(readdirSync(results).sort()).toEqual([
      'buttons.actual.png',
      'buttons.diff.png',
      'buttons.expected.png',
    ]);
  });

  test('tell any two neighbouring steps of any scale apart, in a single pixel', () => {
    const solid = Object.entries(scales).filter(
      ([name]) => /^[a-z]+(Dark)?$/.test(name) && name !== 'default',
    );
    expect(solid.length).toBeGreaterThan(60);
    const hidden = solid.flatMap(([, scale]) => {
      const steps = Object.entries(scale as Record<string, string>);
      return steps.slice(1).filter(([, hex], i) => !countChangedPixels(filled(steps[i]![1]), filled(hex)));
    });
    expect(hidden).toEqual([]);
  });

  test('are cropped to their content, and content beyond the old edge still counts', () => {
    const dotAt = (x: number) => {
      const picture = filled('#ffffff', 200, 200);
      picture.data.fill(0, 0, 3).fill(0, x * 4, x * 4 + 3);
      return cropToContent(picture);
    };
    expect(dotAt(0)).toMatchObject({ width: 25, height: 25 });
    expect(countChangedPixels(dotAt(0), dotAt(100))).toBe(1);
  });

  test('fail without a baseline, and an update prunes those without a story', () => {
    const { baselines } = temporaryBaselines();
    expect(() => baselines.verify('new', filled('#ffffff'))).toThrow('No baseline');
    for (const name of ['kept', 'gone']) baselines.update(name, filled('#ffffff'));
    expect(baselines.orphans(['kept'])).toEqual([expect.stringMatching(/gone\.png$/)]);
    baselines.prune(['kept']);
    expect(baselines.orphans([])).toEqual([expect.stringMatching(/kept\.png$/)]);
  });

  test.runIf(hasBaselines).each([
    ['Times New Roman', 'Quote', 'Tinos'],
    ['serif', 'Quote', 'Tinos'],
    ['monospace', 'Code', 'DejaVu Sans Mono'],
    ['sans-serif', 'Text', 'DejaVu Sans'],
    ['system-ui', 'Text', 'DejaVu Sans'],
    ['Inter Variable, sans-serif', 'مرحباשלום⌘⇧⌥', 'DejaVu Sans'],
  ])('set %s in a pinned font', async (family, text, font) => {
    await stage.show(BUTTONS);
    await add(`<p id="sample" style="font-family: ${family}">${text}</p>`);
    await stage.picture();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('DOM.enable');
    await devtools.send('CSS.enable');
    const { root } = await devtools.send('DOM.getDocument');
    const sample = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector: '#sample' });
    const { fonts } = await devtools.send('CSS.getPlatformFontsForNode', sample);
    await devtools.detach();
    expect(fonts.map(({ familyName }) => familyName)).toEqual([font]);
  });
});

describe('faults', () => {
  const FAINT = '<p style="color: #999">Faint text</p>';
  const TINY =
    '<button style="all: unset; display: block; width: 8px; height: 8px" aria-label="Tiny"></button>';
  const contrast = { id: 'color-contrast', enabled: false, reason: 'The sample shows a failing pair.' };

  test("axe finds low contrast and small targets, and Storybook's addon stays out", async () => {
    const rendered = await stage.show(BUTTONS);
    expect(rendered.reports).toEqual([]);
    expect(await audit(page, rendered)).toEqual([]);
    await add(FAINT + TINY + TINY);
    const rules = (await audit(page, rendered)).map((fault) => fault.split(':')[0]);
    expect(new Set(rules)).toEqual(new Set(['color-contrast', 'target-size']));
  });

  test('one story may switch off one rule, with a reason', async () => {
    const rendered = await stage.show(BUTTONS);
    await add(FAINT);
    const run = (settings: object) => audit(page, { ...rendered, ...settings });
    expect(await run({ storyRules: [contrast] })).toEqual([]);
    expect(await run({})).toHaveLength(1);
    await expect(run({ storyRules: [{ ...contrast, reason: ' ' }] })).rejects.toThrow('without saying why');
    await expect(run({ storyRules: [contrast, { ...contrast, id: 'label' }] })).rejects.toThrow('at most');
    await expect(run({ projectRules: [contrast] })).rejects.toThrow('for every story');
  });

  test('console errors and uncaught errors count', async () => {
    await stage.show(BUTTONS);
    await page.evaluate(() => {
      console.error('Logged');
      reportError(new Error('Thrown'));
    });
    expect(await stage.clear(BUTTONS)).toEqual(['Console error: Logged', 'Page error: Thrown']);
  });
});

test("each of Chromatic's modes sets the appearance that it is named after", async () => {
  await stage.show(BUTTONS);
  await stage.clear(BUTTONS);
  const modes = await page.evaluate<Record<string, Record<string, string>>>(
    `__STORYBOOK_PREVIEW__.loadStory({ storyId: '${BUTTONS.storyId}' }).then((story) => story.parameters.chromatic.modes)`,
  );
  for (const appearance of ['dark', 'light']) {
    await stage.show({ ...BUTTONS, globals: modes[appearance] });
    expect(await page.locator('[data-is-root-theme=true]').getAttribute('data-appearance')).toBe(appearance);
    await stage.clear(BUTTONS);
  }
});
