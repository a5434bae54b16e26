import * as published from '@radix-ui/themes/props';
import { describe, expect, test } from 'vitest';
import { takeWarnings } from '../helpers/warnings.ts';
import { definitionsOf, sharedDefinitionsOf, tableName, valuesOf } from './definitions.ts';
import { dozen, radix } from './libraries.ts';
import { settled } from './measure.ts';
import { overlayScenes } from './overlay-scenes.tsx';
import { scenes } from './scenes.tsx';
import { isOpen, openStage, partsOf, translate } from './stage.tsx';

const all = Object.entries({ ...scenes, ...overlayScenes });
const parts = new Map(
  all.toReversed().flatMap(([name, scene]) =>
    partsOf(scene)
      .filter((part) => part.split('.')[0] === name.split(' ')[0])
      .map((part) => [part, scene]),
  ),
);

/** Where a prop's name is also a real attribute of something that the part renders. */
const NATIVE = /^(svg (width|height)|\w+ (placeholder|disabled))$/;

const shown = () => [...document.querySelectorAll('.part, .part *')];

function leaks(props) {
  return shown()
    .flatMap((element) =>
      props.filter((prop) => element.hasAttribute(prop)).map((prop) => `${element.localName} ${prop}`),
    )
    .filter((leak) => !NATIVE.test(leak));
}

/** All that the parts look like, and are to assistive technology. */
function looks() {
  return [...document.querySelectorAll('.part')].map((element) => {
    const style = getComputedStyle(element);
    const properties = [...style].filter((name) => !name.startsWith('--'));
    const values = Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)]));
    return { tag: element.localName, role: element.role, ...values };
  });
}

test('the scenes show every component, and every part that has definitions', () => {
  const staged = new Set(all.flatMap(([, scene]) => partsOf(scene)).map((name) => radix.get(name)));
  const unstaged = [...radix].filter(([, component]) => !staged.has(component)).map(([name]) => name);
  expect(unstaged.filter((name) => Object.keys(definitionsOf(name)).length > 0)).toEqual([]);
  expect(unstaged.filter((name) => !name.includes('.'))).toEqual([
    'Slot',
    'Slottable',
    'ThemeContext',
    'ThemePanel',
    'useThemeContext',
  ]);
  const used = new Set([...parts.keys()].map(tableName));
  const unused = Object.keys(published).filter((name) => name.endsWith('PropDefs') && !used.has(name));
  expect(unused.map((name) => name.replace('PropDefs', ''))).toEqual([
    'gap',
    'height',
    'layout',
    'margin',
    'padding',
    'width',
  ]);
});

describe.for([...parts])('%s', ([part, scene]) => {
  async function showing(run) {
    const stage = openStage(dozen);
    try {
      await run((props) => stage.show(translate(scene, dozen, { [part]: props })));
    } finally {
      stage.close();
    }
  }

  test('takes every published value, and leaks none', async () => {
    const definitions = { ...sharedDefinitionsOf(part, scene), ...definitionsOf(part) };
    // Those are Radix Themes' own, for a prop that the part turned out not to take.
    takeWarnings();
    const lists = Object.entries(definitions)
      .map(([prop, definition]) => ({ prop, definition, values: valuesOf(prop, definition) }))
      .filter(({ values }) => values.length > 0);
    const rows = Math.max(1, ...lists.map(({ values }) => values.length));

    await showing(async (show) => {
      show({});
      await expect.poll(() => isOpen(scene) && shown().length > 0).toBe(true);
      // Each render takes the next value of every prop.
      for (let row = 0; row < rows; row++) {
        for (const responsive of [false, true]) {
          if (
            responsive &&
            !lists.some(({ definition, values }) => definition.responsive && row < values.length)
          )
            continue;
          const entries = lists.map(({ prop, definition, values }) => {
            const value = values[row % values.length];
            const everywhere = Object.fromEntries(published.breakpoints.map((name) => [name, value]));
            return [prop, responsive && definition.responsive ? everywhere : value];
          });
          show(Object.fromEntries(entries));
          expect(leaks(lists.map(({ prop }) => prop))).toEqual([]);
        }
      }
    });
    expect(takeWarnings()).toEqual([]);
  });

  const defaults = Object.entries(definitionsOf(part))
    .filter(([, definition]) => definition.default !== undefined)
    .map(([prop, definition]) => [prop, definition.default]);

  if (defaults.length > 0) {
    test('has the published defaults', () =>
      showing(async (show) => {
        // Only a root Theme paints by default, and a scene's is nested.
        const given = defaults.filter(([prop]) => prop !== 'hasBackground');
        show(Object.fromEntries(given.map(([prop]) => [prop, undefined])));
        await expect.poll(() => isOpen(scene)).toBe(true);
        const unset = await settled(looks);
        show(Object.fromEntries(given));
        expect(await settled(looks)).toEqual(unset);
      }));
  }
});
