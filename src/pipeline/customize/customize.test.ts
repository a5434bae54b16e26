import { transform } from 'lightningcss';
import { beforeAll, expect, test } from 'vitest';
import { loadManifest } from '../../../scripts/build/load-manifest.ts';
import { compileFromLibrary } from '../brand/compile.ts';
import { leanSheet } from '../css/lean.ts';
import { folderWith } from '../fixtures/folder.ts';
import { createLibrary } from '../tokens.ts';
import { customize, withRules } from './customize.ts';

let manifest;
beforeAll(async () => {
  manifest = await loadManifest();
}, 180_000);

const build = (config) => compileFromLibrary(createLibrary(), config, () => manifest);
const variant = (own) => ({ variants: { Button: { own } } });
const cssOf = async (config) => (await build(config)).files.get('theme.css');
const minified = (css) =>
  transform({ filename: 'a.css', code: Buffer.from(css), minify: true }).code.toString();

test('no config changes nothing', () => {
  const join = ({ chunks }) => minified(chunks.map(({ css }) => css).join(''));
  expect(join(withRules(manifest, customize(manifest, {})))).toBe(join(manifest));
});

test.for<[object, RegExp]>([
  [{ defaults: { Buton: {} } }, /"Buton" is not a valid component.*Badge, .*Button, /],
  [{ defaults: { constructor: {} } }, /not a valid component/],
  [{ defaults: { Button: { sise: '1' } } }, /defaults\.Button: "sise".*radius, size, variant/],
  [{ defaults: { Button: { loading: true } } }, /not a valid styling prop/],
  [{ defaults: { Button: { size: '9' } } }, /Button\.size: "9".*1, 2, 3, 4/],
  [{ defaults: { Button: { size: { huge: '1' } } } }, /"huge" is not a valid breakpoint.*initial, xs/],
  [{ defaults: { Button: { variant: { md: 'soft' } } } }, /not responsive/],
  [{ defaults: { Button: { color: 'brand' } } }, /"brand" is not a valid color.*gold/],
  [{ defaults: { Button: { highContrast: 'yes' } } }, /true, false/],
  [{ defaults: { Flex: { direction: 'down' } } }, /row, column/],
  [{ defaults: { Flex: { gap: '12' } } }, /or a CSS length/],
  [{ defaults: { Flex: { width: '1px}a{color:red' } } }, /not one CSS value/],
  [{ variants: { Text: { own: {} } } }, /"Text" is not a valid component.*Badge/],
  [{ variants: { Button: { soft: {} } } }, /"soft" is built in/],
  [{ variants: { Button: { 'a b': {} } } }, /cannot name a variant/],
  [variant('red'), /own cannot be "red"/],
  [variant({ extends: 'flat' }), /own\.extends: "flat".*classic, solid/],
  [variant({ fill: 'red' }), /"fill" is not a valid setting.*background, color/],
  [variant({ hover: { fill: 'red' } }), /own\.hover: "fill"/],
  [variant({ color: 5 }), /own\.color cannot be 5/],
  [variant({ color: 'brand.nope' }), /neither a colour nor a token/],
  [variant({ shadow: 'big' }), /neither a shadow nor a token/],
  ...[
    'red;top:0',
    'red}',
    'var(--a',
    'var(--a)/*',
    '</style>',
    'url(a.png)',
    'red!important',
    'var(--a)\\',
  ].map((background): [object, RegExp] => [variant({ background }), /not one CSS value/]),
  [{ breakpoints: { md: '900' } }, /md cannot be "900".*px/],
  [{ breakpoints: { md: '1px){a{top:0}' } }, /md cannot be/],
  [{ breakpoints: { initial: '1px' } }, /cannot name a breakpoint/],
])('refuses %j', ([config, message]) => expect(build(config)).rejects.toThrow(message));

test('a value can be a token, with its dark twin, or a variable', async () => {
  const tokens = (ink) => ({
    brand: { $type: 'color', $value: '#05c' },
    ink: { $type: 'color', $value: ink },
    lift: {
      $type: 'shadow',
      $value: { offsetX: '0px', offsetY: '2px', blur: '4px', spread: '0px', color: '#0003' },
    },
  });
  const css = await cssOf({
    files: [folderWith({ 'light.json': tokens('#102030'), 'dark.json': tokens('#405060') })],
    ...variant({ background: '{ink}', shadow: 'lift', border: 'brand.8', color: '--own-text' }),
  });
  expect(css).toContain('var(--_light,#102030) var(--_dark,#405060)');
  expect(css).toContain('inset 0 0 0 1px var(--brand-8),0px 2px 4px 0px #00000033');
  expect(css).toContain('color:var(--own-text)');
});

test('the contrast of a variant is checked in each state and appearance, through variables and gradients', async () => {
  const warningsFor = async (own) => (await build(variant(own))).warnings.map(({ message }) => message);
  expect(await warningsFor({ background: '#111', color: '#ffd700' })).toEqual([]);
  expect(
    await warningsFor({ background: '#111', color: '#fff', hover: { light: '#222', dark: '#ccc' } }),
  ).toEqual([expect.stringMatching(/Button variant own, dark: "Text, hovered" is 1\.6/)]);
  expect(await warningsFor({ background: 'var(--yellow-9)', color: 'white' })).not.toEqual([]);
  expect(
    await warningsFor({ background: 'linear-gradient(to right, #000, yellow)', color: 'white' }),
  ).not.toEqual([]);
  expect((await build(variant({ background: 'var(--own)' }))).notes).toEqual([
    expect.stringContaining('not checked'),
  ]);
});

test.for(['#000', '#fff', '#767676', '#777', '#f38020', 'yellow', 'transparent', 'red.a3'])(
  'the text and the states derived from %s pass',
  async (background) => {
    const { contrast, warnings } = await build(variant({ background }));
    expect([contrast.length, warnings]).toEqual([6, []]);
  },
);

test('theme.css amends the sheet that the config names', async () => {
  const config = { defaults: { Button: { size: 3 } } };
  expect(await cssOf({ ...config, stylesheet: 'styles.layer.css' })).toContain('@layer components.dozen{');
  expect(await cssOf(config)).not.toMatch(/@layer|@container/);
  const { files } = await build({ ...config, stylesheet: 'lean' });
  expect([...files.keys()]).toEqual(['theme.css', 'theme.d.ts']);
  expect(files.get('theme.css')).not.toContain('dz-Button');
});

test('a lean sheet has the container keys that the source spells, and the colours that the config names', () => {
  const lean = (code, config?) =>
    leanSheet(manifest, {
      sources: [folderWith({ 'a.tsx': `import { Button } from 'dozen-ui'; ${code}` })],
      config,
    });
  expect(lean('').css).not.toContain('@container');
  expect(new Set(lean("<Button size={{ '@sm': '3' }} />").css.match(/@container[^{]+/g))).toEqual(
    new Set(['@container (width>=48rem)']),
  );
  expect(lean('const size = { [`@${name}`]: 3 }').containers).toHaveLength(5);
  expect(lean('', { defaults: { Button: { color: 'plum' } } }).colors).toContain('plum');
});
