import { inBrowser, onServer, take, type Filter, type Row } from './harness.ts';

export const CONTENDERS = ['plain', 'dozen', 'radix', 'mantine'] as const;
const STYLED = CONTENDERS.slice(1);
const OURS = ['dozen'] as const;

export function serverTimings(app: string, wanted: Filter): Promise<Row[]> {
  return onServer(app, CONTENDERS, (time) =>
    take(wanted, [
      ['renderToString, 1,000 rows', CONTENDERS, 31, time('rows', 1000)],
      ['renderToString, 1,000 Buttons', STYLED, 31, time('buttons', 1000)],
      ['renderToString, 1,000 closed Tooltips', STYLED, 31, time('tooltips', 1000)],
      ['renderToString, 1,000 closed DropdownMenus', STYLED, 31, time('menus', 1000)],
      ['renderToString, 10,000 rows', ['plain', 'dozen'], 31, time('rows', 10_000)],
    ]),
  );
}

export function browserTimings(app: string, wanted: Filter): Promise<Row[]> {
  return inBrowser(app, CONTENDERS, (time) =>
    take(wanted, [
      ['Mount, 1,000 rows', CONTENDERS, 41, time('mount("rows", 1000)')],
      ['Mount, 10,000 rows', ['plain', 'dozen'], 5, time('mount("rows", 10000)')],
      ['Mount, 1,000 Buttons', STYLED, 15, time('mount("buttons", 1000)')],
      ['Mount, 1,000 closed Tooltips', STYLED, 15, time('mount("tooltips", 1000)')],
      ['Mount, 1,000 closed DropdownMenus', STYLED, 15, time('mount("menus", 1000)')],
      ['Hydrate, 1,000 rows', CONTENDERS, 15, time('hydrate("rows", 1000)')],
      ['Press to open a menu, 10,000 elements', STYLED, 7, time('open("menu", 10000)')],
      ['Press to open a dialog, 10,000 elements', STYLED, 7, time('open("dialog", 10000)')],
      ['Switch accent, 1,000 rows', STYLED, 11, time('change(1000, { accent: "teal" })')],
      ['Switch appearance, 1,000 rows', STYLED, 11, time('change(1000, { appearance: "dark" })')],
      ['Keystroke, 200-field Form', OURS, 9, time('keystroke(200)')],
      ['Open a 10,000-item Combobox', OURS, 9, time('openCombobox(10000)')],
      ['Heap in MB, 1,000 rows', ['plain', 'dozen'], 3, time('memory(1000)')],
      ['Heap in MB, 10,000 rows', ['plain', 'dozen'], 3, time('memory(10000)')],
    ]),
  );
}
