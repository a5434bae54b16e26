import { expect, test, vi } from 'vitest';
import { rewriteSelector } from '../../src/migrate/css/selector.ts';
import { Draft } from '../../src/migrate/draft.ts';
import { dozen, radix } from './libraries.ts';
import { overlayScenes } from './overlay-scenes.tsx';
import { scenes } from './scenes.tsx';
import { isOpen, openStage, translate } from './stage.tsx';

/** Radix Themes builds some parts from these, and we do not. The guide says so. */
const BUILT_FROM = /^\.rt-(Text|Flex|Grid|ScrollArea\w+)\b/;

/** Its DropdownMenu gives a checkbox item's tick the class of a ContextMenu's. */
const MISNAMED = /^\.rt-(Context|Dropdown)MenuItemIndicatorIcon$/;

async function inScene(library, scene, read) {
  const stage = openStage(library);
  stage.show(translate(scene, library));
  await vi.waitUntil(() => isOpen(scene), { timeout: 10_000, interval: 5 });
  const result = read();
  stage.close();
  return result;
}

/** Each part's class, alone and with the size or variant of its element. */
function selectorsOnPage(): Set<string> {
  const selectors = [...document.querySelectorAll('[class*=rt-]')].flatMap(({ classList }) => {
    const looks = [...classList].filter((name) => /^rt-(r-size|variant)-/.test(name));
    const parts = [...classList].filter((name) => /^rt-[A-Z]/.test(name));
    return parts.flatMap((part) => [`.${part}`, ...looks.map((look) => `.${part}.${look}`)]);
  });
  return new Set(selectors);
}

const count = (selector) => document.querySelectorAll(selector).length;

function migrated(selector) {
  const draft = new Draft(selector);
  rewriteSelector(draft);
  return draft.findings.length === 0 ? draft.result() : undefined;
}

test('a migrated selector finds as many elements as it did', async () => {
  const misses = new Set();
  let compared = 0;
  for (const [name, scene] of Object.entries({ ...scenes, ...overlayScenes })) {
    const theirs = await inScene(radix, scene, () =>
      [...selectorsOnPage()].map((each) => [each, count(each)]),
    );
    await inScene(dozen, scene, () => {
      for (const [selector, expected] of theirs) {
        const ours = migrated(selector);
        if (!ours || (BUILT_FROM.test(selector) && !selector.startsWith(`.rt-${name}`))) continue;
        if (name === 'DropdownMenu' && MISNAMED.test(selector)) continue;
        compared++;
        if (count(ours) !== expected) misses.add(`${selector} is ${ours}: ${count(ours)}, not ${expected}`);
      }
    });
  }
  expect(compared).toBeGreaterThan(300);
  expect([...misses]).toEqual([]);
});
