import { beforeAll, expect, test, vi } from 'vitest';
import { casesOf, describeCase } from './cases.ts';
import { BOX_DIFFERENCES } from './differences.ts';
import { dozen, radix, withRadixStyles } from './libraries.ts';
import { differences, measure, settled } from './measure.ts';
import { overlayScenes } from './overlay-scenes.tsx';
import { scenes } from './scenes.tsx';
import { isOpen, openStage, translate } from './stage.tsx';

const all = { ...scenes, ...overlayScenes };

async function measureCases(library, name, cases) {
  const stage = openStage(library);
  const Theme = library.get('Theme');
  const frame = (changes, key) => (
    <Theme key={key} {...changes.Page} data-frame style={{ width: 600, contain: 'layout' }}>
      {translate(all[name], library, changes)}
      <div className="part part:what-follows" style={{ height: 4 }} />
    </Theme>
  );
  try {
    if (name in scenes) {
      stage.show(cases.map((changes, key) => frame(changes, key)));
      return await settled(() => [...document.querySelectorAll('[data-frame]')].map(measure));
    }
    const results = [];
    for (const [key, changes] of cases.entries()) {
      stage.show(null);
      stage.show(<div style={{ padding: 200 }}>{frame(changes, key)}</div>);
      await vi.waitUntil(() => isOpen(all[name]), { timeout: 10_000, interval: 5 });
      results.push(await settled(() => measure(document.body)));
    }
    return results;
  } finally {
    stage.close();
  }
}

const names = Object.keys(all);
const references = {};
beforeAll(
  () =>
    withRadixStyles(async () => {
      for (const name of names) {
        const cases = casesOf(name, all[name], name in overlayScenes);
        references[name] = { cases, theirs: await measureCases(radix, name, cases) };
      }
    }),
  180_000,
);

test.for(names)('%s has the boxes of Radix Themes', async (name) => {
  const { cases, theirs } = references[name];
  const ours = await measureCases(dozen, name, cases);
  const misses = cases.flatMap((changes, index) => {
    expect(Object.keys(theirs[index]).length).toBeGreaterThan(0);
    return differences(ours[index], theirs[index]).map(
      (found) => `${name} | ${describeCase(changes)} | ${found}`,
    );
  });
  const unexplained = misses.filter((miss) => !BOX_DIFFERENCES.some((known) => known.test(miss)));
  expect(unexplained).toEqual([]);
});
