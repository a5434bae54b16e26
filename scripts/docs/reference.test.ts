import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findPages, readPages, suggestPages, type Page } from '../../src/cli/pages.ts';
import { readComponents } from '../api/read.ts';
import { deadLinks } from './dead-links.ts';
import type { Reference } from './model.ts';
import { readReference } from './reference.ts';
import { readStories } from './stories.ts';
import { writeReference } from './write.ts';

const scratch = mkdtempSync(join(tmpdir(), 'dozen-docs-'));
const root = join(scratch, 'package');
const pageOf = (name: string) => readFileSync(join(root, `docs/components/${name}.md`), 'utf8');
let names: string[];
let reference: Reference;
let pages: Page[];

beforeAll(async () => {
  const components = readComponents();
  names = components.map(({ name }) => name);
  reference = await readReference(components);
  for (const path of ['README.md', 'docs']) cpSync(path, join(root, path), { recursive: true });
  writeReference(reference, root);
  pages = readPages(root);
}, 120_000);
afterAll(() => rmSync(scratch, { recursive: true }));

describe('the reference', () => {
  test('has every public component on a page', () => {
    const parts = reference.components.flatMap((page) => page.parts.map(({ name }) => name));
    const aliases = reference.components.flatMap((page) => page.aliases);
    expect(names.filter((name) => !parts.includes(name) && !aliases.includes(name.split('.')[0]!))).toEqual(
      [],
    );
  });

  test('has a purpose and an example on every page', () => {
    const lacking = reference.components.filter(
      ({ description, examples }) => !description || examples.length === 0,
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });

  test('shows every example file, and each imports only what an app can', () => {
    const examples = reference.components.flatMap((page) => page.examples);
    const files = globSync('src/**/examples/*').map((file) => file.replaceAll('\\', '/'));
    expect(examples.map(({ file }) => file).sort()).toEqual(files.sort());
    for (const { file, code } of examples) {
      const imports = [...code.matchAll(/from '(.+)';/g)].map(([, from]) => from!);
      expect(imports, file).toContain('dozen-ui');
      expect(
        imports.filter((from) => !/^(dozen-ui(\/\w+)?|react|zod)$/.test(from)),
        file,
      ).toEqual([]);
    }
  });

  test('prints examples, props with defaults, classes, variables and keys', () => {
    const button = pageOf('Button');
    expect(button).toContain(readFileSync('src/components/Button/examples/Loading.tsx', 'utf8'));
    expect(button).toContain("| `size` | `Responsive<'1' \\| '2' \\| '3' \\| '4'>` | `'2'` |");
    expect(button).toContain('`.dz-Button`');
    expect(button).toMatch(/^\| `--dz-Button-/m);
    expect(pageOf('Menubar')).toContain('| A letter | Moves to the next item');
  });

  test('names a stories file that it cannot read', async () => {
    const file = join(scratch, 'Odd.stories.tsx');
    writeFileSync(file, "const meta = { title: 'Forms/Odd', parameters: { keyboard: keys() } };");
    await expect(readStories(file)).rejects.toThrow(/Odd.stories.tsx.*keys\(\).*literal/);
    writeFileSync(file, "const meta = { title: 'Odd' };");
    await expect(readStories(file)).rejects.toThrow('Group/Name');
  });
});

describe('links', () => {
  test('all lead to a page or heading that the package ships', () => {
    expect(deadLinks(root)).toEqual([]);
  });

  test('are reported when the file or the heading is missing', () => {
    const broken = join(scratch, 'broken');
    mkdirSync(broken);
    writeFileSync(join(broken, 'llms.txt'), '[a](README.md#the-top) [b](../package/README.md)');
    writeFileSync(join(broken, 'README.md'), '# The `top`\n[c](gone.md) [d](#gone) `[e](code)`');
    expect(deadLinks(broken)).toEqual([
      'README.md: gone.md',
      'README.md: #gone',
      'llms.txt: ../package/README.md',
    ]);
  });
});

describe('dozen docs', () => {
  test.each([
    ['button', 'Button'],
    ['date-picker', 'DatePicker'],
    ['Dialog.Content', 'Dialog'],
    ['Toaster', 'Toast'],
    ['Dropdown', 'DropdownMenu'],
    ['Combobox', 'Combobox'],
    ['combobox', 'combobox'],
    ['docs/theming.md#dark-mode', 'theming'],
    ['readme', 'README'],
  ])('finds %s', (name, page) => {
    expect(findPages(pages, name)[0]?.name).toBe(page);
  });

  test.each([
    ['buton', 'Button'],
    ['dailog', 'Dialog'],
    ['date', 'DatePicker'],
    ['migrating', 'migrating-from-radix-themes'],
    ['modal', 'overlays'],
  ])('for %s suggests %s', (name, page) => {
    expect(findPages(pages, name)).toEqual([]);
    expect(suggestPages(pages, name).map((each) => each.name)).toContain(page);
  });

  test('finds no file outside the docs, and suggests nothing for nonsense', () => {
    expect(findPages(pages, '../package.json')).toEqual([]);
    expect(suggestPages(pages, 'qqqzzz')).toEqual([]);
  });
});
