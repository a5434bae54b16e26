import { describe, expect, test } from 'vitest';
import { migrate, migrateOne } from '../fixtures/run.ts';

describe('selectors', () => {
  test.for([
    ['.rt-Button.rt-r-size-3:hover>svg', '.dz-Button.dz-size-3:hover>svg'],
    [
      '.a .rt-BaseButton:where(.rt-variant-soft)',
      '.a :is(.dz-Button, .dz-IconButton):where(.dz-variant-soft)',
    ],
    ['.rt-SelectItem ,\n\t.rt-SelectItemIndicator', '.dz-Select-Item ,\n\t.dz-Select-ItemIndicator'],
    ['.rt-Card /* .rt-Card */ .rt-Text', '.dz-Card /* .rt-Card */ .dz-Text'],
    ['.md\\:rt-r-size-3', '.md\\:dz-size-3'],
    ['.rt-Badge:not( .rt-high-contrast )', '.dz-Badge:not( [data-high-contrast=true] )'],
    ['.rt-Button:not([data-disabled])', '.dz-Button:not(:is(:disabled, [aria-disabled=true]))'],
    ['.rt-SelectItem[data-disabled]', '.dz-Select-Item[data-disabled]'],
    ['[class*="rt-variant-soft"]', '[class*="dz-variant-soft"]'],
    ['.rt-RadioCardsRoot:where(.rt-variant-classic)', '.dz-RadioCards:where(:has(> .dz-variant-classic))'],
    ['.rt-ScrollAreaScrollbar.rt-r-size-1', '.dz-ScrollArea-Scrollbar:is(.dz-size-1 > *)'],
    ['.rt-SelectContent .rt-ScrollAreaViewport', '.dz-Select-Content .dz-Select-Viewport'],
    ['.rt-TableRoot, .rt-ScrollAreaThumb', '.dz-Table, .dz-ScrollArea-Thumb'],
    [
      '.rt-td, .chart-Button, #rt-Button, [title=".rt-Button"]',
      '.rt-td, .chart-Button, #rt-Button, [title=".rt-Button"]',
    ],
  ])('%s', ([before, after]) => {
    const rule = (selector) => `/* .rt-Button */\n${selector} { content: '.rt-Button' }\n`;
    expect(migrateOne('a.css', rule(before))).toEqual({ text: rule(after), listed: [] });
  });

  test.for([
    ['.rt-SwitchThumb', '--dz-Switch-height'],
    ['.rt-r-mt-2', 'class of your own'],
    ['.rt-TextFieldChrome', 'older version'],
    ['[class^="rt-"]', 'spells or orders'],
    ['.rt-TableRoot .rt-ScrollAreaViewport', 'without a ScrollArea'],
    ['.rt-TableRoot > div', 'may miss'],
    ['.rt-Card::after', 'pseudo-elements'],
  ])('%s is listed', ([selector, advice]) => {
    expect(migrateOne('a.css', `a {}\n${selector} {}`).listed).toEqual([
      expect.stringMatching(`^a.css:2 .*${advice}`),
    ]);
  });

  test('in Sass', () => {
    const sheet = (button, size, icon, card) =>
      `@use 'sass:math';\n$b: '${button}';\n// .rt-Card\n${button} { // note\n  &${size}#{$n} { top: 0 }\n  @extend ${card} !optional;\n}\n${icon} { @include on('${card}'); }`;
    expect(migrateOne('a.scss', sheet('.rt-Button', '.rt-r-size-', '.rt-SelectIcon', '.rt-Card'))).toEqual({
      text: sheet('.dz-Button', '.dz-size-', '.dz-Select-Icon', '.dz-Card'),
      listed: [],
    });
    expect(migrateOne('a.scss', '.rt-Card { &Root {} }\n.rt-#{$part} {}').listed).toHaveLength(2);
  });

  test('in Less, and in at-rules', () => {
    expect(migrateOne('a.less', '@c: red;\n.rt-Card { .mixin(); color: @c }').text).toContain('.dz-Card {');
    const sheet = (p) =>
      `@scope (.${p}-Card) to (:is(.${p}-Inset)) { a { @apply p-2 [&_.${p}-Badge]:m-0; } }`;
    expect(migrateOne('a.css', sheet('rt')).text).toBe(sheet('dz'));
  });

  test('in a CSS module, only global classes are those of Radix Themes', () => {
    const sheet = (p) =>
      `.a :global(.${p}-Card) {}\n.a :global .${p}-Card {}\n.a { :global { .${p}-Card {} } }\n:global(.a) .rt-Card {}`;
    expect(migrateOne('a.module.scss', sheet('rt'))).toEqual({
      text: sheet('dz'),
      listed: [expect.stringMatching(/:4 .*local/)],
    });
  });
});

describe('variables', () => {
  test.for([
    ['.a { --card-padding: 0 }', '.a { --dz-Card-padding: 0px }'],
    ['.rt-Button { --base-button-height: 3em; }', '.dz-Button { --dz-Button-height: 3em; }'],
    [
      '.a{--base-button-height:3em!important}',
      '.a{--dz-Button-height:3em!important;--dz-IconButton-size:3em !important}',
    ],
    [
      '.a {\r\n\t--table-cell-padding: 0 calc(1px + 2px);\r\n}',
      '.a {\r\n\t--dz-Table-cell-padding-y: 0px;\r\n\t--dz-Table-cell-padding-x: calc(1px + 2px);\r\n}',
    ],
    ['.a { --text-field-border-radius: 0 }', '.a { border-radius: 0 }'],
    [
      '.radix-themes { --base-card-surface-box-shadow: 0 0 0 1px red }',
      '.radix-themes { --dz-Card-border-color: red }',
    ],
    [
      '.a { --tab-height: 9px; top: var(--tab-height); left: var( --tab-height, 1px) }',
      '.a { --dz-Tabs-height: 9px; top: var(--dz-Tabs-height, var(--space-7)); left: var( --dz-Tabs-height, 1px) }',
    ],
    [
      '.a { --gap: 1px; --card-padding-x: 1px; top: var(--width) }',
      '.a { --gap: 1px; --card-padding-x: 1px; top: var(--width) }',
    ],
  ])('%s', ([before, after]) => {
    expect(migrateOne('a.css', before)).toEqual({ text: after, listed: [] });
  });

  test('an interpolation survives being copied', () => {
    expect(migrateOne('a.scss', '.a { --table-cell-padding: #{$a + $b}; }').text).toBe(
      '.a { --dz-Table-cell-padding-y: #{$a + $b}; --dz-Table-cell-padding-x: #{$a + $b}; }',
    );
  });

  test('one that had no effect is not brought to life', () => {
    const text = ':root { --card-padding: 1px }';
    expect(migrateOne('a.css', text)).toEqual({ text, listed: [expect.stringContaining('had no effect')] });
  });

  test("the app's own variable of the same name stays", () => {
    const { read, changed, listed } = migrate({
      'a.css': ':root { --card-padding: 1px }\n.face { --avatar-size: 2em }',
      'b.css': '.tile { padding: var(--card-padding); width: var(--avatar-size) }',
      'c.css': '.rt-Card { --card-padding: 2px }',
      'd.js': "import { Card } from 'dozen-ui'",
    });
    expect({ changed, listed }).toEqual({ changed: ['c.css'], listed: [] });
    expect(read('c.css')).toBe('.dz-Card { --card-padding: 2px; --dz-Card-padding: 2px }');
  });

  test('a value that Radix Themes supplied gets a fallback, and is listed', () => {
    expect(migrateOne('a.css', '.a { margin: var(--card-padding) }')).toEqual({
      text: '.a { margin: var(--dz-Card-padding, var(--space-3)) }',
      listed: [expect.stringContaining('fallback')],
    });
  });
});

describe('a palette', () => {
  test('gets its roles once for each selector', () => {
    const wide = '@supports (color: oklch(0 0 0)) { .dark { --blue-9: oklch(0.5 0.1 9); } }';
    const { text, listed } = migrateOne(
      'a.css',
      `.dark {\n  --blue-9: #123;\n  --blue-contrast: #fff\n}\n${wide}`,
    );
    expect(text).toBe(
      `.dark {\n  --blue-9: #123;\n  --blue-contrast: #fff;\n  --blue-solid: var(--blue-9);\n  --blue-solid-hover: var(--blue-10);\n  --blue-solid-active: var(--blue-10);\n  --blue-on-solid: var(--blue-contrast)\n}\n${wide}`,
    );
    expect(listed).toEqual([expect.stringContaining('contrast')]);
  });

  test.for([
    '.a { --blue-3: red; --brand-9: red; color: var(--blue-9) }',
    '.a { --blue-9: red; --blue-solid: green }',
    '[data-accent-color=brand] { --accent-9: var(--brand-9); --_solid: var(--brand-solid) }',
  ])('%s needs none', (text) => {
    expect(migrateOne('a.css', text)).toEqual({ text, listed: [] });
  });

  test('made in a loop is listed', () => {
    const { listed } = migrateOne('a.scss', '.a { @for $i from 1 through 12 { --accent-#{$i}: red; } }');
    expect(listed).toEqual([expect.stringContaining('--accent-solid')]);
  });
});

test('several stylesheets become one, in the place of the components', () => {
  const { text, listed } = migrateOne(
    'a.css',
    `@import "@radix-ui/themes/tokens/base.css";\n@import url(@radix-ui/themes/components.css) layer(ui);\n@import './own.css';\n@import '~@radix-ui/themes/utilities.css';\n`,
  );
  expect(text).toBe(`@import url(dozen-ui/styles.css) layer(ui);\n@import './own.css';\n`);
  expect(listed).toEqual([expect.stringMatching(/^a.css:1 utilities.css came after/)]);
});

test.for([
  ['html { font-size: 62.5% }', 1],
  ['@media (width < 9em) { body, :root { font: 10px/1 serif } }', 1],
  ['html { font-size: 100% } html p { font-size: 62.5% }', 0],
])('%s has %i root font sizes to list', ([text, count]) => {
  expect(migrateOne('a.css', text).listed).toHaveLength(count);
});
