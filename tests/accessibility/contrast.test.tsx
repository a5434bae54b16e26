import { expect, onTestFinished, test } from 'vitest';
import { createAccent } from '../../src/color/index.ts';
import { Button } from '../../src/index.ts';
import { colorIn } from '../helpers/browser.ts';
import p3 from '../../src/theme/generated/p3.css?raw';
import { accentColors } from '../../src/theme/generated/settings.ts';
import { MINIMUM } from './probes.ts';
import { ACTIONS } from './specimens/actions.tsx';
import { CHOICES } from './specimens/choices.tsx';
import { CONTENT } from './specimens/content.tsx';
import { FIELDS } from './specimens/fields.tsx';
import { NAVIGATION } from './specimens/navigation.tsx';
import { OVERLAYS } from './specimens/overlays.tsx';
import { TABLES } from './specimens/tables.tsx';
import { mountSweep } from './sweep.tsx';

const SPECIMENS = [...ACTIONS, ...CHOICES, ...FIELDS, ...CONTENT, ...NAVIGATION, ...OVERLAYS, ...TABLES];
// Generated scales are sRGB on every screen. These are a vivid, a neon, a very dark and a colourless one.
const BRANDS = ['#ff5a1f', '#00ffff', '#1a0066', '#ffffff'].map((color) => createAccent(color));

const themesFor = (accents) =>
  ['light', 'dark'].flatMap((appearance) =>
    [false, true].flatMap((highContrast) =>
      accents.map((accentColor) => ({ appearance, highContrast, accentColor })),
    ),
  );

test.for([
  ['sRGB', 'rgb', /^rgb\(/, themesFor([...accentColors, ...BRANDS])],
  ['Display-P3', 'p3', /^color\(display-p3 /, themesFor(accentColors)],
] as const)(
  'every component meets AA in %s',
  { timeout: 240_000 },
  async ([name, gamut, notation, themes]) => {
    const sheet = document.head.appendChild(
      Object.assign(document.createElement('style'), { textContent: p3 }),
    );
    onTestFinished(() => sheet.remove());
    const sweep = await mountSweep(SPECIMENS, gamut);

    const lowest = new Map(sweep.probes.map((probe) => [probe, { ...probe, ratio: Infinity, where: '' }]));
    let count = 0;
    for (const theme of themes) {
      const setting = `${theme.appearance} ${theme.accentColor.color ?? theme.accentColor}${theme.highContrast ? ', high contrast' : ''}`;
      sweep.measure(theme, (probe, backdrop, ratio) => {
        count++;
        const record = lowest.get(probe);
        if (!(ratio >= record.ratio)) Object.assign(record, { ratio, where: `${setting}, on ${backdrop}` });
      });
      expect(colorIn(document.querySelector('[data-exhibit]'), 'var(--accent-9)')).toMatch(notation);
    }

    const results = [...lowest.values()].sort((a, b) => a.ratio - b.ratio);
    const describe = ({ ratio, label, where }) => `${ratio.toFixed(3)}  ${label} (${where})`;
    console.info(
      [
        `${name}: ${count} ratios, from ${results.length} parts of ${SPECIMENS.length} specimens in ${themes.length} themes`,
        ...Object.keys(MINIMUM).map(
          (kind) => `lowest ${kind}: ${describe(results.find((result) => result.kind === kind))}`,
        ),
      ].join('\n'),
    );
    const failures = results.filter(({ ratio, kind }) => !(ratio >= MINIMUM[kind]));
    if (failures.length > 0) expect.fail(failures.map(describe).join('\n'));
  },
);

test('the sweep sees each state, and blends translucent colours', async () => {
  const faint = { color: 'rgb(0 0 0 / 0.5)', background: 'rgb(0 0 0 / 0.2)' };
  const sweep = await mountSweep(
    [
      { name: 'Button', control: '', render: () => <Button variant="soft">Save</Button> },
      { name: 'Faint', render: () => <p style={faint}>Text</p> },
    ],
    'rgb',
  );
  const ratios = [];
  sweep.measure({}, (_, backdrop, ratio) => backdrop === 'the page' && ratios.push(ratio));

  const [atRest, hovered, pressed, ring, text] = ratios;
  expect(hovered).toBeLessThan(atRest);
  expect(pressed).toBeLessThan(hovered);
  expect(ring).toBeGreaterThan(3);
  // #666 on #ccc.
  expect(text).toBeCloseTo(3.58, 2);
});
