import { themePropDefs } from '@radix-ui/themes/props';
import tokensCss from '@radix-ui/themes/tokens.css?raw';
import { expect, test } from 'vitest';
import { dozen, radix, withRadixStyles } from './libraries.ts';
import { openStage } from './stage.tsx';

const NAMES = [
  ...new Set(tokensCss.match(/--[\w-]+(?=:)/g)),
  ...[1, 2, 3, 4].map((step) => `--container-${step}`),
];
const { accentColor, grayColor, panelBackground, radius, scaling } = themePropDefs;
const ALIASES = NAMES.filter((name) => /^--(accent|gray|focus|color|shadow|backdrop)-/.test(name));
const SCALES = NAMES.filter((name) =>
  /^--(space|font|line|heading|default|radius|container|scaling)/.test(name),
);

/** Reads variables under each Theme. A value goes through a real property, so that its spelling does not count. */
function read(library, themes, names) {
  const stage = openStage(library, { ownFonts: true });
  const Theme = library.get('Theme');
  stage.show(themes.map((props, key) => <Theme key={key} {...props} data-probe />));
  const probe = document.body.appendChild(document.createElement('i'));
  const known = new Map();
  function compute(text) {
    const property = ['color', 'letter-spacing', 'box-shadow'].find((each) => CSS.supports(each, text));
    // "(Custom)" marks a system font whose metrics Radix Themes adjusts. We name the font itself.
    if (!property) return text.replace(/['"]| \(Custom\)/g, '').replace(/\s+/g, ' ');
    probe.style.cssText = `font-size:1000px;${property}:${text}`;
    return getComputedStyle(probe).getPropertyValue(property);
  }
  const values = [...document.querySelectorAll('[data-probe]')].map((element) => {
    const style = getComputedStyle(element);
    return names.map((name) => {
      const text = style.getPropertyValue(name).trim();
      if (!known.has(text)) known.set(text, compute(text));
      return known.get(text);
    });
  });
  probe.remove();
  stage.close();
  return values;
}

async function differing(settings, names) {
  const themes = ['light', 'dark'].flatMap((appearance) => settings.map((each) => ({ ...each, appearance })));
  const theirs = await withRadixStyles(async () => read(radix, themes, names));
  const ours = read(dozen, themes, names);
  expect(theirs[0].filter(Boolean).length).toBeGreaterThan(names.length * 0.9);
  const misses = themes.flatMap((theme, row) =>
    names.flatMap((name, column) =>
      ours[row][column] === theirs[row][column]
        ? []
        : [{ name, theme, ours: ours[row][column], theirs: theirs[row][column] }],
    ),
  );
  return misses;
}

/** Text on step 9 is worked out for contrast, which src/color tests. */
const unexplained = (misses) => misses.filter(({ name }) => !name.endsWith('-contrast'));

test('every public variable has the same value', async () => {
  expect(NAMES.length).toBeGreaterThan(1000);
  expect(unexplained(await differing([{}], NAMES))).toEqual([]);
});

test('scales agree at each scaling and radius', async () => {
  const settings = scaling.values.flatMap((scaling) => radius.values.map((radius) => ({ scaling, radius })));
  expect(await differing(settings, SCALES)).toEqual([]);
});

test('aliases agree for each accent, gray and panel background', async () => {
  const settings = [
    ...accentColor.values.map((accentColor) => ({ accentColor, grayColor: 'auto' })),
    ...grayColor.values.flatMap((grayColor) => [{ grayColor }, { grayColor, accentColor: 'gray' }]),
    ...panelBackground.values.map((panelBackground) => ({ panelBackground })),
  ];
  expect(unexplained(await differing(settings, ALIASES))).toEqual([]);
});
