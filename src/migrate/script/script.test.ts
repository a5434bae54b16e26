import { describe, expect, test } from 'vitest';
import { migrate, migrateOne } from '../fixtures/run.ts';

const R = '@radix-ui/themes';

describe('imports', () => {
  test.for([
    [`import {Button as B} from "${R}"`, `import {Button as B} from "dozen-ui"`],
    [`export * from '${R}/dist/esm/index.js';`, `export * from 'dozen-ui';`],
    [
      `import { Card, type CardProps } from '${R}/components/card';`,
      `import { Card, type CardProps } from 'dozen-ui';`,
    ],
    [
      `import * as Modal from '${R}/dist/cjs/components/alert-dialog.js'`,
      `import { AlertDialog as Modal } from 'dozen-ui'`,
    ],
    [`export * as Tabs from '${R}/components/tabs';`, `export { Tabs } from 'dozen-ui';`],
    [`export * from '${R}/components/card';`, `export { Card, type CardProps } from 'dozen-ui';`],
    [`import { Root } from '${R}/components/portal';`, `import { Portal as Root } from 'dozen-ui';`],
    [
      `import { Root as Tabs, type ListProps } from '${R}/components/tabs';\nimport a from 'a'; // A\n\nuse(Tabs);`,
      `import { Tabs as DozenTabs } from 'dozen-ui';\nimport a from 'a'; // A\nconst Tabs = DozenTabs.Root;\ntype ListProps = DozenTabs.ListProps;\n\nuse(Tabs);`,
    ],
    [
      `export { Root } from '${R}/components/tabs';`,
      `import { Tabs } from 'dozen-ui';\nconst TabsRootPart = Tabs.Root;\nexport { TabsRootPart as Root };`,
    ],
    [`import type { Responsive } from '${R}/props';`, `import type { Responsive } from 'dozen-ui';`],
    [`import href from '${R}/styles.css?url';`, `import href from 'dozen-ui/styles.css?url';`],
    [
      `import '${R}/tokens.css';\nimport '${R}/components.css';\nimport '${R}/utilities.css';\n`,
      `import 'dozen-ui/styles.css';\n`,
    ],
    [`const { Root } = require('${R}/components/tabs');`, `const { Root } = require('dozen-ui').Tabs;`],
    [`await import('${R}/components/tabs');`, `await import('dozen-ui').then((ui) => ui.Tabs);`],
    [
      `vi.mock('${R}', () => vi.importActual<typeof import('${R}')>(\`${R}\`));`,
      `vi.mock('dozen-ui', () => vi.importActual<typeof import('dozen-ui')>(\`dozen-ui\`));`,
    ],
    [
      `export default { optimizePackageImports: ['${R}'] };`,
      `export default { optimizePackageImports: ['dozen-ui'] };`,
    ],
    [
      `/** @type {import('${R}').BoxProps} From ${R}. */`,
      `/** @type {import('dozen-ui').BoxProps} From ${R}. */`,
    ],
    [
      `import a from '${R}-extra'; say('Built on ${R}');`,
      `import a from '${R}-extra'; say('Built on ${R}');`,
    ],
  ])('%s', ([before, after]) => {
    expect(migrateOne('a.tsx', before)).toEqual({ text: after, listed: [] });
  });

  test('one that Dozen has nothing for stays, with the package', () => {
    const { read, listed } = migrate({
      'package.json': `{ "dependencies": { "${R}": "^3.2.0" } }`,
      'a.ts': `import { themePropDefs, type MarginProps } from '${R}/props';\n`,
    });
    expect(read('a.ts')).toBe(
      `import type { MarginProps } from 'dozen-ui';\nimport { themePropDefs } from '${R}/props';\n`,
    );
    expect(read('package.json')).toBe(`{ "dependencies": { "${R}": "^3.2.0", "dozen-ui": "^1.2.3" } }`);
    expect(listed).toEqual([expect.stringMatching(/^a.ts:2 .*themePropDefs/)]);
  });

  test('utilities in a later file do not become a second stylesheet', () => {
    const { read } = migrate({
      'a.js': `import '${R}/utilities.css';\nrun();`,
      'b.css': `@import '${R}/components.css';`,
    });
    expect([read('a.js'), read('b.css')]).toEqual(['run();', "@import 'dozen-ui/styles.css';"]);
  });

  test.for([
    ['a.ts', 'const a = <string>b; @sealed class A {}'],
    ['a.js', 'const a: number = 1; <A />'],
    ['a.cjs', 'with (a) return;'],
  ])('%s may hold %s', ([name, code]) => {
    expect(migrateOne(name, `require('${R}'); ${code}`).text).toBe(`require('dozen-ui'); ${code}`);
  });
});

describe('styles and tests', () => {
  test.for([
    'styled(Card)`\n  ${mixin}\n  color: ${(p) => p.color};\n  ${Other} .rt-Badge, &.rt-variant-${v} { top: 0 }\n`',
    'css`${on && css`.rt-Badge { top: 0 }`}`',
    '<style>{`.rt-Badge { top: 0 }`}</style>',
    "css({ '& .rt-Badge:hover': { top: 0 } })",
    'globalStyle(`${root} .rt-Badge`, {})',
    "a.closest('div.rt-Card > [title=\\'x\\'].rt-Badge')",
    "page.locator('.rt-Card >> text=Save'), page.locator(\".rt-Badge:has-text('New')\")",
    "const BADGE = '.rt-Badge'",
    "expect(a).toHaveClass('rt-Badge rt-variant-soft', /\\brt-Card\\b/)",
    "cy.get('a').should('have.class', 'rt-Badge'), a.classList.contains('rt-Card')",
    '<a className="p-2 md:[&_.rt-Badge]:m-0 has-[.rt-Card[open]]:flex" />',
  ])('%s', (code) => {
    expect(migrateOne('a.tsx', code)).toEqual({ text: code.replaceAll('rt-', 'dz-'), listed: [] });
  });

  test.for([
    ["a.querySelector('.md\\\\:rt-r-size-2')", "a.querySelector('.md\\\\:dz-size-2')"],
    ['<a className="[&_.rt-BaseButton]:m-0" />', '<a className="[&_:is(.dz-Button,.dz-IconButton)]:m-0" />'],
    [
      '<Table.Root className="md:[--table-cell-padding:0_4px]" />',
      '<Table.Root className="md:[--dz-Table-cell-padding-y:0px] md:[--dz-Table-cell-padding-x:4px]" />',
    ],
    ["<Card style={{ '--card-padding': 0 }} />", "<Card style={{ '--dz-Card-padding': '0px' }} />"],
    [
      '<Button style={{ ["--base-button-height" as any]: h }} />',
      '<Button style={{ ["--dz-Button-height" as any]: h }} />',
    ],
    ["({ '--text-field-padding': a ?? b })", "({ '--dz-TextField-padding-x': `calc(${a ?? b} + 1px)` })"],
    ["({ '--text-field-border-radius': '2px' })", "({ borderRadius: '2px' })"],
    ["a.style.setProperty('--tab-height', h)", "a.style.setProperty('--dz-Tabs-height', h)"],
    ['styled.a`--card-padding: ${pad};`', 'styled.a`--dz-Card-padding: ${pad};`'],
    [
      "<Theme style={{ '--accent-11': c }} />",
      "<Theme style={{ '--accent-11': c, '--accent-text': 'var(--accent-11)' }} />",
    ],
  ])('%s', ([before, after]) => {
    expect(migrateOne('a.tsx', before).text).toBe(after);
  });

  test.for([
    "test('.rt-Button is blue', () => {})",
    "say('Do not style .rt-Button yourself')",
    '<p>.rt-Button</p> // .rt-Button',
    '<a className="rt-td" style={{ color: "var(--blue-9)" }} href="/chart-Button" />',
  ])('%s is left alone', (text) => {
    expect(migrateOne('a.tsx', text)).toEqual({ text, listed: [] });
  });
});

const OURS = `import { DropdownMenu } from 'dozen-ui';`;

test.for([
  ['<a className="rt-reset rt-BaseButton x" />', 'rt-reset rt-BaseButton is put on an element'],
  ['<a className={cx(on && `rt-r-size-${n}`)} />', 'put on an element'],
  ["const part = 'figure .rt-Card'", 'may be a selector'],
  ["<div style={{ '--avatar-size': '9px' }} />", 'had no effect'],
  ["a.classList.add('rt-reset')", '<Reset>'],
  ["expect(a).toHaveClass('rt-BaseButton')", 'not one class'],
  ['expect(a).toMatchInlineSnapshot(`<a class="rt-Link" />`)', 'snapshot'],
  ["a.style.setProperty('--accent-9', c)", 'createAccent'],
  ["getComputedStyle(a).getPropertyValue('--card-padding')", 'no value to read'],
  ["globalStyle('html', { fontSize: '62.5%' })", 'font-size of 62.5%'],
  ['createGlobalStyle`html { font-size: 10px; }`', 'font-size of 10px'],
  ['css`.rt-Card { top: 0`', 'cannot be read as CSS'],
  ["import * as T from '@radix-ui/react-tooltip'; <T.Root />", 'provider'],
  ["import { Tooltip } from 'radix-ui'; <Tooltip.Root />", 'provider'],
  [
    `${OURS} import { DropdownMenu as M } from 'radix-ui'; <DropdownMenu.Content><M.Item /></DropdownMenu.Content>`,
    'Use Dozen.s own part, such as DropdownMenu.Item',
  ],
  ["import { PopoverArrow } from '@radix-ui/react-popover'; <PopoverArrow />", 'If it renders there'],
  ["import { Description } from 'radix-ui/dialog'; <Description />", 'Dialog.Description'],
])('%s is listed', ([code, advice]) => {
  const text = `\n${code}`;
  expect(migrateOne('a.tsx', text)).toEqual({
    text,
    listed: [expect.stringMatching(`^a.tsx:2 .*${advice}`)],
  });
});

test('primitives that stand by themselves are not listed', () => {
  const code = `${OURS} import { Tooltip as T, DropdownMenu as M } from 'radix-ui';
    <T.Provider><T.Root><T.Content><T.Arrow /></T.Content></T.Root><M.Content><M.Item /></M.Content></T.Provider>`;
  expect(migrateOne('a.tsx', code).listed).toEqual([]);
});
