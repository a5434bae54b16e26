import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import snapshot from '../../src/api.snapshot.txt?raw';
import { Badge, Button, Flex, Form, Skeleton, Text } from '../../src/index.ts';
import { emulateMedia, styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { BUILD_TIME, loadSheets, looksOf, parkPointer, SETUPS, sheetsFor } from './page.ts';
import { scenes } from './scenes.tsx';

beforeAll(() => sheetsFor({ colors: { brand: 'red' } }), BUILD_TIME);
beforeEach(parkPointer);

/** The values of the styling props that the public API lists, by component and then by prop. */
const options: Record<string, Record<string, unknown[]>> = Object.fromEntries(
  [...snapshot.matchAll(/^component (\S+)\n((?: {2}.*\n)*)/gm)].map(([, name, lines]) => {
    const props = [
      ...lines.matchAll(/^ {2}(size|variant|color|radius|highContrast|weight|underline|trim)\?: ([^=\n]*)/gm),
    ];
    const valuesOf = (prop, type) =>
      ({ color: ['red', 'gray'], highContrast: [true, false] })[prop] ?? type.match(/(?<=')\w+(?=')/g);
    return [
      name.replace('.Root', ''),
      Object.fromEntries(props.map(([, prop, type]) => [prop, valuesOf(prop, type)])),
    ];
  }),
);

/** Six rounds go through every variant. */
const propsIn = (round, name) =>
  Object.fromEntries(
    Object.entries(options[name]).map(([prop, values]) => [prop, values[round % values.length]]),
  );

async function looksWith(scene, given, sheets, setups) {
  loadSheets(sheets, setups[0]);
  const { unmount } = await renderThemed(scene(given));
  // An overlay mounts a commit or two after it opens.
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  const looks = setups.map((names) => {
    loadSheets(sheets, names);
    return [...document.querySelectorAll('body > div:not(:empty)')].flatMap(looksOf);
  });
  await unmount();
  return looks;
}

test('every component that has a size or a variant has a scene', () => {
  const styled = Object.keys(options).filter((name) => options[name].size ?? options[name].variant);
  // These two are the DropdownMenu's parts under other names.
  const families = styled
    .map((name) => name.split('.')[0])
    .filter((name) => !/^(Dropdown|ContextMenu)$/.test(name));
  expect(families.filter((name) => !scenes[name])).toEqual([]);
});

test.for([0, 1, 2, 3, 4, 5])(
  'a default looks the same as the prop, in every component: round %i',
  { timeout: 90_000 },
  async (round) => {
    await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const defaults = {};
    for (const scene of Object.values(scenes)) scene((name) => (defaults[name] = propsIn(round, name)));
    // These two would also reach the buttons and the text inside other components.
    const { Button: button, Text: text, ...others }: any = defaults;
    const ofOthers = await sheetsFor({ defaults: others });
    const ofBases = await sheetsFor({ defaults: { Button: button, Text: text } });
    const differences = [];
    for (const [name, scene] of Object.entries(scenes)) {
      const sheets = name === 'Button' || name === 'Text' ? ofBases : ofOthers;
      const [expected] = await looksWith(scene, (part) => defaults[part], sheets, [['styles']]);
      for (const looks of await looksWith(scene, () => ({}), sheets, [['styles', 'theme'], ['lean']])) {
        const index = looks.findIndex((line, at) => line !== expected[at]);
        if (index >= 0) differences.push(`${name}: ${looks[index]}, not ${expected[index]}`);
      }
    }
    expect(differences).toEqual([]);
  },
);

describe.for(Object.entries(SETUPS))('with %s', ([, names]) => {
  const defaults = {
    Button: { size: '3', variant: 'outline', color: 'brand', radius: 'full', highContrast: true },
    Badge: { size: { initial: '2', md: '3' }, radius: 'large' },
    Flex: { gap: '4', direction: 'column' },
    Text: { truncate: true },
  };
  const config = { colors: { brand: '#f38020' }, radius: '10px', defaults };

  /** Whether `ui` looks, with the defaults, as `same` does without them. */
  async function expectAlike(ui, same = ui) {
    const plain = await sheetsFor({ ...config, defaults: undefined });
    const [expected] = await looksWith(() => same, undefined, plain, [['styles', 'theme']]);
    expect(await looksWith(() => ui, undefined, await sheetsFor(config), [names])).toEqual([expected]);
  }

  test('a prop that is given wins, even if it is the built-in default', () =>
    expectAlike(
      <Flex gap="0" direction="row">
        <Button size="2" variant="solid" color="indigo" radius="medium" highContrast={false} m="3">
          Save
        </Button>
        <Badge size={{ initial: '1', sm: '2' }} radius="none" />
        <Text truncate={false}>Text</Text>
      </Flex>,
    ));

  test("defaults take layout props, breakpoints and the app's own colours and radii", () =>
    expectAlike(
      <Flex>
        <Button>Save</Button>
        <Badge />
        <Text>Text</Text>
      </Flex>,
      <Flex gap="4" direction="column">
        <Button {...(defaults.Button as object)}>Save</Button>
        <Badge size="3" radius="large" />
        <Text truncate>Text</Text>
      </Flex>,
    ));

  test('what styles a component from outside still wins', () =>
    expectAlike(
      <Skeleton>
        <Button mt="4">Save</Button>
      </Skeleton>,
      <Skeleton>
        <Button {...(defaults.Button as object)} mt="4">
          Save
        </Button>
      </Skeleton>,
    ));

  test('a default reaches what is built on the component, which may have its own', async () => {
    const screen = await renderThemed(
      <Form.Root>
        <Form.Submit>Send</Form.Submit>
      </Form.Root>,
    );
    loadSheets(await sheetsFor(config), names);
    expect(styleOf(screen.getByRole('button')).height).toBe('40px');
    loadSheets(await sheetsFor({ defaults: { 'Form.Submit': { size: '1' }, Button: { size: '3' } } }), names);
    expect(styleOf(screen.getByRole('button')).height).toBe('24px');
  });
});
