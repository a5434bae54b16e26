import * as UI from '@radix-ui/themes';
import { createElement } from 'react';
import { expect, test, vi } from 'vitest';
import { dozen, radix, withRadixStyles } from './libraries.ts';
import { differences, measure, settled } from './measure.ts';
import { isOpen, openStage, translate } from './stage.tsx';

async function show(library, scene, read) {
  const stage = openStage(library);
  stage.show(translate(scene, library));
  await vi.waitUntil(() => isOpen(scene), { timeout: 10_000, interval: 5 });
  const result = await settled(read);
  stage.close();
  return result;
}

const inBoth = async (scene, read) => ({
  theirs: await withRadixStyles(() => show(radix, scene, read)),
  ours: await show(dozen, scene, read),
});

const WITH_TEXT =
  'a abbr address b blockquote button cite code dd del dfn div dl em fieldset figure h1 h6 i ins kbd label legend li mark ol p pre q s samp small strong sub summary sup u ul var';
const INPUT_TYPES = 'text search number date file checkbox radio range color submit';
const row = (
  <tr>
    <td>One</td>
    <td>Two</td>
  </tr>
);

const ELEMENTS = {
  ...Object.fromEntries(WITH_TEXT.split(' ').map((tag) => [tag, createElement(tag, null, 'Text')])),
  ...Object.fromEntries(
    ['canvas', 'hr', 'iframe', 'input', 'svg', 'textarea', 'video'].map((tag) => [tag, createElement(tag)]),
  ),
  ...Object.fromEntries(INPUT_TYPES.split(' ').map((type) => [type, <input key={type} type={type} />])),
  select: (
    <select>
      <option>One</option>
    </select>
  ),
  table: (
    <table>
      <tbody>{row}</tbody>
    </table>
  ),
};

const LOOKS =
  'display color backgroundColor fontSize fontWeight fontStyle textDecorationLine verticalAlign borderTopWidth borderCollapse resize'.split(
    ' ',
  );

test('Reset leaves each element with the box and look that it has in Radix Themes', async () => {
  const scene = (
    <div>
      {Object.entries(ELEMENTS).map(([name, child]) => {
        const reset = <UI.Reset>{child}</UI.Reset>;
        return (
          <div key={name} data-case={name} style={{ width: 400, contain: 'layout' }}>
            Before {name === 'summary' ? <details>{reset}</details> : reset} after
          </div>
        );
      })}
    </div>
  );
  const { ours, theirs } = await inBoth(scene, () =>
    [...document.querySelectorAll('[data-case]')].map((frame) => {
      const style = getComputedStyle(frame.querySelector('.part'));
      const looks = LOOKS.map((property) => `${property}: ${style[property]}`);
      return { name: frame.dataset.case, boxes: measure(frame), looks };
    }),
  );
  const misses = theirs.flatMap(({ name, boxes, looks }, index) =>
    [
      ...differences(ours[index].boxes, boxes),
      ...looks.filter((look) => !ours[index].looks.includes(look)),
    ].map((miss) => `${name}: ${miss}`),
  );
  expect(theirs).toHaveLength(Object.keys(ELEMENTS).length);
  expect(misses).toEqual([]);
});

const CORNERS = ['top left', 'top right', 'bottom left', 'bottom right'];
const SELECTS = CORNERS.flatMap((corner) =>
  [
    [3, 1],
    [8, 0],
    [8, 7],
    [40, 20],
  ].map(([count, chosen]) => ({ corner, count, chosen })),
);

test.for(SELECTS)(
  'a Select at the $corner, on item $chosen of $count, opens at the same size',
  async ({ corner, count, chosen }) => {
    const place = Object.fromEntries(corner.split(' ').map((side) => [side, 0]));
    const scene = (
      <div style={{ position: 'fixed', ...place }}>
        <UI.Select.Root open value={`${chosen}`}>
          <UI.Select.Trigger aria-label="Shelf" />
          <UI.Select.Content>
            {Array.from({ length: count }, (_, index) => (
              <UI.Select.Item key={index} value={`${index}`}>{`Shelf ${index + 10}`}</UI.Select.Item>
            ))}
          </UI.Select.Content>
        </UI.Select.Root>
      </div>
    );
    const { ours, theirs } = await inBoth(scene, () => {
      const list = document.querySelector('[role=listbox]');
      const { x, y, width, height } = list.getBoundingClientRect();
      const scrolls = [...list.querySelectorAll('*')].some(
        (part) => part.scrollHeight > part.clientHeight + 10,
      );
      return { box: [x, y, width, height], scrolls };
    });
    // Some milliseconds after it opens, Radix Themes' list, if it scrolls, grows by 4px for a drawn scrollbar.
    const [x, y, width, height] = theirs.box;
    const grown = ours.scrolls && Math.round(width - ours.box[2]) === 4 ? 4 : 0;
    expect(differences({ list: ours.box }, { list: [x, y, width - grown, height] })).toEqual([]);
  },
);
