import { beforeAll, expect, test, vi } from 'vitest';
import { UTILITY_DIFFERENCES } from './differences.ts';
import { dozen, radix, withRadixStyles } from './libraries.ts';
import { overlayScenes } from './overlay-scenes.tsx';
import { scenes } from './scenes.tsx';
import { isOpen, openStage, translate } from './stage.tsx';

// Tailwind 4 puts its utilities in a layer, so one loses to any unlayered rule that sets its property.

const UTILITIES = {
  'margin-top': '13px',
  'margin-left': '13px',
  'padding-top': '13px',
  'padding-left': '13px',
  width: '213px',
  height: '113px',
  'min-width': '13px',
  'max-width': '513px',
  'min-height': '13px',
  'max-height': '513px',
  display: 'flow-root',
  position: 'sticky',
  'overflow-x': 'scroll',
  'flex-grow': '3',
  'flex-shrink': '3',
  'flex-direction': 'row-reverse',
  'align-items': 'end',
  'justify-content': 'end',
  'column-gap': '13px',
  'font-family': 'cursive',
  'font-size': '31px',
  'font-weight': '900',
  'font-style': 'oblique',
  'line-height': '41px',
  'letter-spacing': '3px',
  'text-align': 'right',
  'text-transform': 'uppercase',
  'text-decoration-line': 'overline',
  'white-space': 'pre',
  color: 'rgb(1, 2, 3)',
  'background-color': 'rgb(1, 2, 3)',
  'background-image': 'linear-gradient(red, blue)',
  'border-top-style': 'dotted',
  'border-top-left-radius': '13px',
  'box-shadow': '0 0 9px red',
  opacity: '0.3',
  cursor: 'help',
};

const declarations = (suffix) =>
  Object.entries(UTILITIES)
    .map(([property, value]) => `${property}:${value}${suffix}`)
    .join(';');
const CSS = `@layer utilities { .layered{${declarations('')}} .forced{${declarations('!important')}} }`;

function read(element, className) {
  element.classList.add(className);
  const style = element.computedStyleMap();
  const values = Object.keys(UTILITIES).map((property) => String(style.get(property)));
  element.classList.remove(className);
  return values;
}

/** Each part and property for which a utility has the effect that it would have if nothing could beat it. */
async function winners(library, name, scene) {
  const stage = openStage(library);
  stage.show([<style key="style">{CSS}</style>, <div key="scene">{translate(scene, library)}</div>]);
  await vi.waitUntil(() => isOpen(scene), { timeout: 10_000, interval: 5 });
  const found = [...document.querySelectorAll('[class*="part:"]')].flatMap((element) => {
    const part = [...element.classList].findLast((each) => each.startsWith('part:')).slice(5);
    if (part.split('.')[0] !== name.split(' ')[0]) return [];
    const [layered, forced] = [read(element, 'layered'), read(element, 'forced')];
    return Object.keys(UTILITIES)
      .filter((_, index) => layered[index] === forced[index])
      .map((property) => `${part} <${element.localName}> ${property}`);
  });
  stage.close();
  return new Set(found);
}

const all = Object.entries({ ...scenes, ...overlayScenes });
const theirs = {};
beforeAll(
  () =>
    withRadixStyles(async () => {
      for (const [name, scene] of all) theirs[name] = await winners(radix, name, scene);
    }),
  120_000,
);

test('a layered utility that wins in Radix Themes wins here', async () => {
  expect(theirs.Card).toContain('Card <div> margin-left');
  expect(theirs.Card).not.toContain('Card <div> padding-left');
  const untagged = (entry) => entry.replace(/ <\w+>/, '');
  const lost = new Set();
  for (const [name, scene] of all) {
    const ours = new Set([...(await winners(dozen, name, scene))].map(untagged));
    for (const entry of theirs[name]) if (!ours.has(untagged(entry))) lost.add(entry);
  }
  expect([...lost].filter((entry) => !UTILITY_DIFFERENCES.some((known) => known.test(entry)))).toEqual([]);
});
