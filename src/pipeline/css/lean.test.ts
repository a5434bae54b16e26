import { describe, expect, test } from 'vitest';
import { compileTheme } from '../brand/build.ts';
import { folderWith } from '../fixtures/folder.ts';
import { leanSheet, type LeanOptions } from './lean.ts';
import type { Manifest } from './manifest.ts';
import { readUsage } from './usage.ts';

const colors = {
  indigo: 'slate',
  red: 'mauve',
  lime: 'olive',
  slate: 'slate',
  mauve: 'mauve',
  olive: 'olive',
};
const manifest: Manifest = {
  chunks: [
    { css: '.theme{}', always: true },
    { css: '.button{}', always: false },
    { css: '.form{}', always: false },
    { css: '.shadows{}', group: 'shadow', always: false },
    ...Object.keys(colors).map((color) => ({ css: `.${color}{}`, color, always: false })),
  ],
  exports: { Button: { chunks: [1], colors: [] }, Form: { chunks: [1, 2], colors: ['red'] } },
  colors,
  defaultAccent: 'indigo',
  components: {},
  parts: [],
};

const BUTTON = "import { Button } from 'dozen-ui';";
const sheet = (files: Record<string, unknown>, options?: Partial<LeanOptions>) =>
  leanSheet(manifest, { sources: [folderWith(files)], ...options });

describe('imports', () => {
  test.for<[string, string[]]>([
    ['import{Button as B,Form}from"dozen-ui"', ['Button', 'Form']],
    [
      "import {\r\n  Button, // the main one, {really}\r\n  /* Form, */ type FormProps,\r\n} from 'dozen-ui'",
      ['Button'],
    ],
    ["export { Form as AppForm } from 'dozen-ui'", ['Form']],
    ["import type { Form } from 'dozen-ui'; import 'dozen-ui/styles.css'", []],
    ["declare module 'dozen-ui' { interface CustomColors {} }", []],
    ["import { Form } from 'other'; import { Button } from 'dozen-ui'", ['Button']],
  ])('%s', ([code, names]) => expect(readUsage(code)).toEqual({ names }));

  test.for([
    "import * as ui from 'dozen-ui'",
    "export * from 'dozen-ui'",
    "const ui = require('dozen-ui')",
    'const { Form } = await import(`dozen-ui`)',
    "const url = 'https://example.com'; import { Form } from 'dozen-ui'",
  ])('%s keeps everything, and says why', (code) => {
    expect(sheet({ 'a.js': code })).toMatchObject({
      components: ['Button', 'Form'],
      notes: [expect.stringContaining('a.js: line 1')],
    });
  });
});

test('keeps what is used, in order, with the default accent and its gray', () => {
  expect(sheet({ 'deep/a.tsx': BUTTON, 'node_modules/b.js': "export * from 'dozen-ui'" }).css).toMatch(
    /\*\/\n\.theme{}\n\.button{}\n\.indigo{}\n\.slate{}\n:root{--_lean:file}\n$/,
  );
});

test("keeps a component's own colours", () => {
  expect(sheet({ 'a.tsx': "import { Form } from 'dozen-ui'" }).colors).toContain('red');
});

test.for([
  { 'b.ts': "const tone = { ok: 'lime' }" },
  { 'b.css': 'a{color:var(--lime-9)}' },
  { 'b.json': '["lime"]' },
  { 'b.yaml': 'ok: lime' },
  { 'b.toml': 'ok = "lime"' },
])('keeps a colour that is only named, with its gray: %o', (files) => {
  expect(sheet({ 'a.tsx': BUTTON, ...files }).colors).toEqual(['indigo', 'lime', 'slate', 'olive']);
});

test('a word that only contains a colour, or its own earlier output, keeps nothing', () => {
  const earlier = sheet({ 'a.tsx': BUTTON }, { colors: ['all'] }).css;
  expect(sheet({ 'a.tsx': `${BUTTON} 'required sublime'`, 'dozen.css': earlier }).colors).toEqual([
    'indigo',
    'slate',
  ]);
});

test.for([
  { 'b.css': 'a{box-shadow:var(--shadow-3)}' },
  { 'b.ts': 'vars.shadow[3]' },
  { 'b.ts': 'vars.color.shadowEdge' },
])('keeps a family of variables that the source names: %o', (files) =>
  expect(sheet({ 'a.tsx': BUTTON, ...files }).css).toContain('.shadows'),
);

test('the files of dozen build keep their gray, and no component', async () => {
  const { files } = await compileTheme({
    colors: { brand: '#05c' },
    gray: 'olive',
    formats: ['vanilla-extract', 'tailwind', 'dtcg'],
  });
  expect(sheet({ 'a.tsx': BUTTON, ...Object.fromEntries(files) })).toMatchObject({
    components: ['Button'],
    colors: ['indigo', 'slate', 'olive'],
    notes: [],
  });
});

test('createAccent keeps every gray', () => {
  expect(sheet({ 'a.tsx': `${BUTTON} import { createAccent } from 'dozen-ui/color'` }).colors).toEqual([
    'indigo',
    'slate',
    'mauve',
    'olive',
  ]);
});

test('Markdown imports count, and its mentions of the package do not', () => {
  expect(sheet({ 'a.md': `We use \`dozen-ui\`.\n\n${BUTTON}` })).toMatchObject({
    components: ['Button'],
    notes: [],
  });
});

test('reads UTF-16', () => {
  expect(sheet({ 'a.tsx': Buffer.from(`\uFEFF${BUTTON}`, 'utf16le') }).components).toEqual(['Button']);
});

test('options add more, and wrap the sheet in a layer', () => {
  expect(sheet({ 'a.tsx': BUTTON }, { components: ['Form'], colors: ['lime'], layer: true }).css).toMatch(
    /@layer components\.dozen{[^]*\.form[^]*\.lime/,
  );
});

test('bad input names the cause and the remedy', () => {
  expect(() => sheet({ 'a.tsx': '' })).toThrow(/Nothing in .* imports from dozen-ui.*--component/);
  expect(() => sheet({}, { colors: ['pruple'] })).toThrow(/no colour "pruple".*indigo, red/);
  expect(() => sheet({}, { sources: ['/no/such/folder'] })).toThrow(/no such file or folder/);
});
