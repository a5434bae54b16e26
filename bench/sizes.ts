import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { run } from '../scripts/lib/packed.ts';

export type Library = 'dozen' | 'radix' | 'mantine';

export interface SizeCase {
  name: string;
  /** Kilobytes, minified and gzipped. CI fails above it. */
  target: number;
  /** Where the target is missed, the size that was reached. CI reports the miss, and fails above this. */
  reached?: number;
  /** Counts the JavaScript alone. */
  scriptOnly?: boolean;
  /** Radix Themes has no such component. */
  notInRadix?: boolean;
  /** What comes from `@mantine/dates`. */
  mantineDates?: string[];
  /** Adds mantine-datatable and its stylesheet. */
  mantineTable?: boolean;
  /** The names that Dozen and Radix Themes export, and Mantine's nearest. None means the stylesheet alone. */
  names: string[];
  mantine: string[];
  /** Mantine's stylesheets, picked by hand. */
  mantineStyles: string[];
}

const MANTINE_BASE = ['baseline', 'default-css-variables', 'global', 'UnstyledButton', 'Button', 'Loader'];

export const SIZE_CASES: SizeCase[] = [
  {
    name: 'Theme + Button',
    target: 10,
    names: ['Theme', 'Button'],
    mantine: ['MantineProvider', 'Button'],
    mantineStyles: MANTINE_BASE,
  },
  {
    name: 'Ten components with menus',
    target: 52,
    reached: 59,
    names: [
      'Theme',
      'Box',
      'Flex',
      'Text',
      'Button',
      'TextField',
      'DropdownMenu',
      'ContextMenu',
      'Tooltip',
      'AlertDialog',
    ],
    mantine: ['MantineProvider', 'Box', 'Flex', 'Text', 'Button', 'TextInput', 'Menu', 'Tooltip', 'Modal'],
    mantineStyles: [
      ...MANTINE_BASE,
      ...'Flex Text Input Popover Menu Tooltip ModalBase Modal Overlay Paper CloseButton ScrollArea'.split(
        ' ',
      ),
    ],
  },
  {
    name: 'Theme and DatePicker, JavaScript only',
    target: 48,
    scriptOnly: true,
    notInRadix: true,
    names: ['Theme', 'DatePicker'],
    mantine: ['MantineProvider'],
    mantineDates: ['DateInput'],
    mantineStyles: [],
  },
  {
    name: 'Theme and DataTable',
    target: 45,
    notInRadix: true,
    names: ['Theme', 'DataTable'],
    mantine: ['MantineProvider'],
    mantineTable: true,
    mantineStyles: [
      ...MANTINE_BASE,
      ...'Table ScrollArea Checkbox InlineInput Pagination ActionIcon Text Center Group'.split(' '),
    ],
  },
  { name: 'Whole stylesheet', target: 38, reached: 46, names: [], mantine: [], mantineStyles: [] },
];

const PACKAGES = { dozen: 'dozen-ui', radix: '@radix-ui/themes', mantine: '@mantine/core' };

function stylesheets(library: Library, { names, mantineStyles }: SizeCase): string[] {
  if (names.length === 0 || library === 'radix') return [`${PACKAGES[library]}/styles.css`];
  return library === 'dozen'
    ? ['./lean.css']
    : mantineStyles.map((name) => `@mantine/core/styles/${name}.css`);
}

/** Kilobytes of a production build that holds every part of the named exports, without React. */
export async function measureSize(
  app: string,
  library: Library,
  sizeCase: SizeCase,
): Promise<{ js: number; css: number }> {
  const folder = join(app, 'sizes', library, String(SIZE_CASES.indexOf(sizeCase)));
  const names = (library === 'mantine' ? sizeCase.mantine : sizeCase.names).join(', ');
  const dates = library === 'mantine' ? sizeCase.mantineDates?.join(', ') : undefined;
  const code = [
    names && `import { ${names} } from '${PACKAGES[library]}';\nglobalThis.kept = [${names}];\n`,
    dates && `import { ${dates} } from '@mantine/dates';\nglobalThis.dates = [${dates}];\n`,
    library === 'mantine' && sizeCase.mantineTable
      ? `import { DataTable } from 'mantine-datatable';\nimport 'mantine-datatable/styles.css';\nglobalThis.table = DataTable;\n`
      : '',
  ].join('');
  const input = join(folder, 'entry.js');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    input,
    code +
      stylesheets(library, sizeCase)
        .map((path) => `import '${path}';\n`)
        .join(''),
  );
  if (library === 'dozen' && names) run('npx dozen css entry.js --out lean.css', folder);

  await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Vite picks this condition by NODE_ENV, which a test runner has set to something else.
    resolve: { conditions: ['module', 'browser', 'production'] },
    build: { rolldownOptions: { input, external: /^react(-dom)?(\/|$)/ } },
  });
  const assets = join(folder, 'dist/assets');
  const total = (extension: string): number =>
    readdirSync(assets)
      .filter((name) => name.endsWith(extension))
      .reduce((sum, name) => sum + gzipSync(readFileSync(join(assets, name)), { level: 9 }).length / 1000, 0);
  return { js: names ? total('.js') : 0, css: sizeCase.scriptOnly ? 0 : total('.css') };
}
