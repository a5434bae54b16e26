import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildTheme, compileTheme } from '../../brand/build.ts';
import { folderWith } from '../../fixtures/folder.ts';
import { readFile, readFolder, readNamed } from '../../fixtures/read.ts';

const css = (text, ...modes) => readFile(text, { modes }, 'a.css');
const scss = (text) => readFile(text, {}, 'a.scss');
const less = (text) => readFile(text, {}, 'a.less');

describe('CSS', () => {
  test("shadcn/ui's globals.css", () => {
    const file = `@import "tailwindcss";
      @custom-variant dark (&:is(.dark *));
      @theme inline {
        --color-*: initial;
        --color-primary: var(--primary);
        --radius: var(--radius);
        --radius-sm: calc(var(--radius) - 4px);
        --font-sans: var(--font-geist, "Geist"), sans-serif;
      }
      :root { --radius: 0.625rem; --primary: oklch(0 0 0) /* black */; }
      .dark { --primary: oklch(1 0 0) }
      @layer base { :root { --radius: 0px } body { @apply bg-background; } }`;
    expect(css(file)).toMatchObject({ notes: '', faults: {} });
    expect(css(file).values).toEqual({
      'color-primary': '#000000',
      primary: '#000000',
      radius: '0.625rem',
      'radius-sm': '6px',
      'font-sans': 'var(--font-geist, "Geist"), sans-serif',
    });
    expect(css(file, 'dark').values['color-primary']).toBe('#ffffff');
  });

  test.each([
    ['--a: 210 100% 40%', '#0066cc'],
    ['--a: 210deg, 100%, 40%', '#0066cc'],
    ['--b: 210 100% 40%; --a: hsl(var(--b) / 50%)', '#0066cc80'],
    ['--b: 0, 102, 204; --a: rgba(var(--b), .5)', '#0066cc80'],
    ['--a: 0 102 204; --b: rgb(var(--a))', '#0066cc'],
    ['--a: 100% 0 0; --b: oklch(var(--a))', '#ffffff'],
    ['--h: 210; --s: 50%; --a: hsl(var(--h) calc(var(--s) * 2) 40%)', '#0066cc'],
    ['--a: var(--none, var(--b, red)); --b: blue', '#0000ff'],
    ['--a: red !important; --a: blue', '#ff0000'],
    ['--a: 1 2 3', '1 2 3'],
    ['--b: 12px; --a: var(--b)/1.5', '12px/1.5'],
    ['--b: 12px; --a: calc(100% - var(--b))', 'calc(100% - 12px)'],
  ])('%s', (body, value) => expect(css(`:root { ${body} }`).values.a).toBe(value));

  test.each([
    '.dark { $ }',
    'html.dark-mode body { $ }',
    ':is(.dark, .dark-theme) { $ }',
    '[data-bs-theme="dark"] { $ }',
    ':root[data-mode=dark i] { $ }',
    ':host(.sl-theme-dark) { $ }',
    ':root { &.dark { $ } }',
    ':root { @variant dark { $ } }',
    '@media (prefers-color-scheme: dark) { :root:not([data-theme=light]) { $ } }',
    '@layer base { @media screen and (prefers-color-scheme:dark) { :where(html) { $ } } }',
    '@plugin "daisyui/theme" { name: "night"; prefersdark: true; $ }',
    ':root { --a: light-dark(#000, #fff) }',
  ])('%s is the dark mode', (dark) => {
    const file = `:root { --a: #000 } ${dark.replace('$', '--a: #fff')}`;
    expect([css(file).values.a, css(file, 'dark').values.a]).toEqual(['#000000', '#ffffff']);
    expect(css(file).notes).toBe('');
  });

  test('a page that is dark by default, and themes of its own', () => {
    expect(css(':root { --a: #fff } .light { --a: #000 }', 'dark').values.a).toBe('#ffffff');
    const file = `:root { --a: #000; --b: #000 } .dark { --a: #111; --b: #111 }
      [data-theme=sea] { --a: #222 } .dark .theme-sea { --a: #333 }`;
    expect(css(file, 'sea').values).toEqual({ a: '#222222', b: '#000000' });
    expect(css(file, 'sea-dark').values).toEqual({ a: '#333333', b: '#111111' });
  });

  test.each(['.navbar-dark { $ }', '.dark .card { $ }', '@media (width > 40rem) { :root { $ } }'])(
    '%s is skipped with a warning',
    (block) => {
      const { values, notes, modes } = css(`:root { --a: #000 }\n${block.replace('$', '--a: #fff')}`);
      expect([values.a, modes]).toEqual(['#000000', []]);
      expect(notes).toMatch(/a\.css:2: Skipped --a where set only in/);
    },
  );

  test('without :root it takes the first block, and says so', () => {
    const { values, remarks } = css('.app { --a: red }');
    expect([values.a, remarks]).toEqual(['#ff0000', expect.stringContaining('.app')]);
  });

  test("Radix's custom palette builds step for step, and not from its wide-gamut copies", async () => {
    const scale = (name, value) =>
      Array.from({ length: 12 }, (_, at) => `--${name}${at + 1}: ${value(at)};`).join('');
    const block = (selector, hex) => `${selector} {
      ${scale('blue-', (at) => hex(at.toString(16)))} ${scale('blue-a', () => '#0000ff80')}
      ${scale('gray-', (at) => `#${at.toString(16).repeat(3)}`)}
      --blue-contrast: #fff; --blue-track: ${hex(8)}; }
      @supports (color: color(display-p3 1 1 1)) { @media (color-gamut: p3) {
        ${selector} { ${scale('blue-', () => 'oklch(50% 0.2 20)')} } } }`;
    const text = block(':root, .light', (at) => `#0${at}f`) + block('.dark, .dark-theme', (at) => `#1${at}f`);
    const files = [join(folderWith({ 'a.css': text }), 'a.css')];
    for (const colors of [undefined, { brand: 'blue' }, { brand: '--blue-*' }]) {
      const theme = await compileTheme({ files, colors });
      expect(theme.files.get('theme.css')).toMatch(/--brand-2:#0011ff[^]*--brand-2:#1111ff/);
    }
  });

  test("imports beside it are read, and Tailwind's own theme serves aliases", () => {
    const { values, remarks } = readNamed(
      {
        'a.css': '@import "tailwindcss"; @import "./b.css"; @import "kit"; :root { --a: var(--color-sky-1) }',
        'b.css': '@import "a.css"; :root { --b: var(--a) }',
        'node_modules/tailwindcss/theme.css': '@theme default { --color-sky-1: #00f; --color-sky-2: #00a }',
      },
      ['a.css'],
    );
    expect(values).toEqual({ a: '#0000ff', b: '#0000ff' });
    expect(remarks).toContain('not read: kit');
  });

  test('a later :root overrides ":root, .light", and no-break spaces are spaces', () => {
    expect(css(':root, .light { --a: red } :root {\n\u00a0\u00a0--a:\u00a0blue }').values.a).toBe('#0000ff');
  });

  test('a stylesheet may import the theme that is built from it', async () => {
    const folder = folderWith({ 'a.css': '@import "./out/theme.css"; :root { --accent: #05c }' });
    const build = (brand) =>
      buildTheme({ files: [join(folder, 'a.css')], out: join(folder, 'out'), colors: brand && { brand } });
    await build('red');
    expect((await build()).picks[0].value).toBe('#0055cc');
  });

  test("another file's modes do not switch it off", () => {
    const files = {
      'a.json': { mode: { modes: { Day: { a: { $value: '#000' } } } } },
      'b.css': ':root { --b: #000 } .dark { --b: #fff }',
    };
    expect(readNamed(files, Object.keys(files)).values).toEqual({ a: '#000000', b: '#000000' });
  });

  test('a file named dark is the dark mode', () => {
    const files = { 'dark.css': ':root { --a: #fff }', 'light.css': ':root { --a: #000 }' };
    const read = (...modes) => readNamed(files, ['light.css', 'dark.css'], { modes }).values.a;
    expect([read(), read('dark')]).toEqual(['#000000', '#ffffff']);
  });

  test('faults name their line', () => {
    const { faults } = css(
      ':root {\n--a: var(--no);\n--b: color-mix(in srgb, red, blue);\n--c: red\n--d: blue }',
    );
    expect(faults).toEqual({
      a: expect.stringMatching(/a\.css:2: a: It uses "--no"/),
      b: expect.stringMatching(/a\.css:3: .*needs a browser/),
      c: expect.stringMatching(/a\.css:4: .*semicolon/),
    });
    expect(() => css('\n:root { --a: red')).toThrow(/a\.css:2: Syntax error: Unclosed block/);
    expect(() => css('a { color: red }')).toThrow('sets no variables');
    expect(() => css(`${'a{'.repeat(5000)}${'}'.repeat(5000)}`)).toThrow(/limit of 64|Syntax error/);
  });
});

describe('SCSS', () => {
  test.each([
    ['$b: #06c !default; $a: $b !default; // note', '#0066cc'],
    ['$a: red; $a: blue !default;', '#ff0000'],
    ['$a: null; $a: blue !default;', '#0000ff'],
    ['$b: red; $a: $b; $b: blue;', '#ff0000'],
    ['$a: 2px; $a: $a * 2;', '4px'],
    ['$b_c: 1rem; $a: $b-c * .5 math.div($b-c, 4) (-$b-c);', '0.5rem 0.25rem -1rem'],
    ['$a: ("A B", serif,);', '"A B", serif'],
    ['$a: 12px/1.5;', '12px/1.5'],
    ['$b: #000; $a: rgba($b, .5);', '#00000080'],
    ['$m: ("x": (y: red), // note\n z: 1); $a: map.get($m, "x", y);', '#ff0000'],
    ['$b: 4; $a: #{$b}px;', '4px'],
    ['$p: "bs-"; $b: red; :root { --#{$p}c: #{$b}; --a: var(--#{$p}c) }', '#ff0000'],
    ['$a: red; :root { --a: #{$a} }', '#ff0000'],
    ['@use "kit" with ($a: red, $b: 2px);', '#ff0000'],
  ])('%s', (text, value) => expect(scss(text).values.a).toBe(value));

  test('what needs a compiler is skipped with a warning', () => {
    const { values, faults, notes } = scss(
      '$a: red;\n$b: darken($a, 5%);\n$c: $b;\n$d: $a * 2;\n$e: null;\n@if $x { $a: blue; }',
    );
    expect(values).toEqual({ a: '#ff0000' });
    expect(faults).toEqual({
      b: expect.stringMatching(/a\.scss:2: b: darken\(\) needs a compiler/),
      c: expect.stringContaining('depends on "b"'),
      d: expect.stringContaining('needs a compiler'),
    });
    expect(notes).toMatch(/:6: Skipped \$a where set only in @if \$x/);
  });

  test('modules keep their own variables', () => {
    const files = {
      'a.scss': '@use "parts/one"; @use "parts/two" as t; @use "bad"; $a: one.$x; $b: t.$x;',
      'parts/_one.scss': '$x: red;',
      'parts/two/_index.scss': '$x: blue;',
      'bad.scss': '{',
    };
    const { values, notes } = readNamed(files, ['a.scss']);
    expect(values).toMatchObject({ a: '#ff0000', b: '#0000ff' });
    expect(notes).toContain('Its import was skipped');
  });
});

test('Less: the last value counts everywhere, and nothing is run', () => {
  const { values, faults } = less(`//** It's \`odd\`
    @a: @b; @b: red; @b : blue; @c:(@d * 2); @d: 4px; @font: ~"Inter, serif";
    @e: fade(@a, 50%); @f: ~\`globalThis.ran = "it's"\`;
    .mixin() { color: @a } .x { .mixin(); }`);
  expect(values).toEqual({ a: '#0000ff', b: '#0000ff', c: '8px', d: '4px', font: 'Inter, serif' });
  expect(Object.keys(faults)).toEqual(['e', 'f']);
  expect(globalThis.ran).toBeUndefined();
  expect(() => less('@a: 1;'.repeat(100_000))).toThrow('limit for Less');
});

test('a stylesheet in a folder is read only when named', () => {
  expect(readFolder({ 'a.json': { a: '#000' }, 'b.css': ':root { --a: #fff }' }).values).toEqual({
    a: '#000000',
  });
  expect(() => readFolder({ 'b.css': ':root { --a: #fff }' })).toThrow(/only if you name it: .*b\.css/);
});

test("a Tailwind config's refusal says how to go on", () => {
  expect(() => readFile('', {}, 'tailwind.config.js')).toThrow(/never run.*stylesheet.*--accent.*node -p/);
});
