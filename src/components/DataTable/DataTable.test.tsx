import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, expectTypeOf, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { translatePage } from '../../../tests/helpers/translator.ts';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as DropdownMenu from '../DropdownMenu/DropdownMenu.tsx';
import { DataTable } from './DataTable.tsx';
import { VirtualDataTable } from './VirtualDataTable.tsx';

const people = (count) =>
  Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    name: `P${index + 1}`,
    team: index % 2 ? 'Blue' : 'Red',
  }));
const ROWS = people(12);
const NAME = { key: 'name', header: 'Name', sortable: true };
const TEAM = { key: 'team', header: 'Team', filter: 'select' };
const COLUMNS = [NAME, TEAM];

const People = (props: any) => (
  <DataTable aria-label="People" rows={ROWS} rowKey="id" columns={COLUMNS} {...props} />
);

const role = (kind, name?) => page.getByRole(kind, { name, exact: true });
const button = (name) => role('button', name);
const box = (name) => role('checkbox', `Select ${name}`);
const rows = () => [...document.querySelectorAll<HTMLElement>('.dz-DataTable-Row')];
const names = () => rows().map((row) => row.querySelector('td:not(.dz-DataTable-Controls)').textContent);
const status = () => role('status').element().textContent;
const scroller = () => role('group', 'People').element();
const rect = (locator) => locator.element().getBoundingClientRect();

conformance('DataTable', (props) => <People selectable searchable pageSize={5} {...props} />);
conformance('VirtualDataTable', (props) => (
  <VirtualDataTable rows={ROWS} rowKey="id" columns={[{ key: 'name', header: 'Name' }]} {...props} />
));

test('columns and keys are typed by the row', () => {
  const html = renderToString(
    <DataTable
      rows={ROWS}
      rowKey="id"
      columns={[
        { key: 'name', header: 'Name', cell: (row) => row.name.toLowerCase() },
        { key: 'double', header: 'Double', value: (row) => row.id * 2 },
        // @ts-expect-error Not a field, and it has no value or cell.
        { key: 'nmae', header: 'Typo' },
      ]}
      onSelectedChange={(keys) => expectTypeOf(keys).toEqualTypeOf<number[]>()}
    />,
  );
  expect(html).toMatch(/p12.*>24</);
});

describe('sorting', () => {
  const named = (values) => values.map((name, id) => ({ id, name }));

  test('goes up, down and off, with numbers in order and empty values last', async () => {
    await renderThemed(<People rows={named(['a10', null, 'B', '', 'a2', NaN])} />);
    const header = role('columnheader', 'Name');
    await button('Name').click();
    expect(names()).toEqual(['a2', 'a10', 'B', '', '', '']);
    await expect.element(header).toHaveAttribute('aria-sort', 'ascending');
    await userEvent.keyboard('{Enter}');
    expect(names()).toEqual(['B', 'a10', 'a2', '', '', '']);
    await expect.element(header).toHaveAttribute('aria-sort', 'descending');
    await userEvent.keyboard(' ');
    expect(names()).toEqual(['a10', '', 'B', '', 'a2', '']);
    await expect.element(header).not.toHaveAttribute('aria-sort');
  });

  test.for([
    ['de', ['z', 'ä', 'b'], ['ä', 'b', 'z']],
    ['sv', ['z', 'ä', 'b'], ['b', 'z', 'ä']],
    ['en', [1.5, -2, 0, 1.25, -10], ['-10', '-2', '0', '1.25', '1.5']],
    ['en', [new Date(2026, 3, 1), new Date(NaN), new Date(2026, 0, 2)], ['Jan 2, 2026', 'Apr 1, 2026', '']],
  ] as const)('in %s, %j', async ([locale, values, sorted]) => {
    await renderThemed(<People rows={named(values)} sort={{ key: 'name', direction: 'asc' }} />, { locale });
    expect(names()).toEqual(sorted);
  });

  test('follows a new value or compare', async () => {
    const by = (column) => (
      <People
        rows={people(3)}
        columns={[NAME, { key: 'x', header: 'X', ...column }]}
        sort={{ key: 'x', direction: 'asc' }}
      />
    );
    const { rerender } = await renderThemed(by({ value: ({ id }) => -id }));
    expect(names()).toEqual(['P3', 'P2', 'P1']);
    await rerender(by({ value: ({ id }) => id % 2 }));
    expect(names()).toEqual(['P2', 'P1', 'P3']);
    await rerender(by({ cell: () => null, compare: (a, b) => b.id - a.id }));
    expect(names()).toEqual(['P3', 'P2', 'P1']);
  });
});

describe('search, filters and pages', () => {
  test('they combine, return to the first page, and can be cleared', async () => {
    await renderThemed(<People searchable pageSize={2} defaultPage={3} />);
    expect(status()).toBe('5–6 of 12');
    await role('combobox', 'Team').selectOptions('Blue');
    expect(names()).toEqual(['P2', 'P4']);
    await role('searchbox').fill('blué p1');
    expect(names()).toEqual(['P10', 'P12']);
    await role('searchbox').fill('red');
    await button('Clear filters').click();
    expect(status()).toBe('1–2 of 12');
    await expect.element(role('searchbox')).toHaveValue('');
    expect(document.activeElement).toBe(scroller());
  });

  test('a text filter reads its column alone, and `matches` replaces the test', async () => {
    const columns = [
      { ...NAME, filter: 'text' },
      { key: 'id', header: 'Id', matches: ({ id }, least) => id > +least },
    ];
    await renderThemed(<People columns={columns} defaultFilters={{ id: '10' }} />);
    expect(names()).toEqual(['P11', 'P12']);
    await role('searchbox', 'Filter by Name').fill('2');
    expect(names()).toEqual(['P12']);
  });

  test('an app that answers late gets one whole query a change, and loses no typing', async () => {
    const onQueryChange = vi.fn();
    const ui = (search) => (
      <People searchable pageSize={2} page={3} sort={null} search={search} onQueryChange={onQueryChange} />
    );
    const { rerender } = await renderThemed(ui(''));
    await userEvent.type(role('searchbox'), 'red');
    expect(onQueryChange).toHaveBeenCalledTimes(3);
    expect(onQueryChange).toHaveBeenLastCalledWith({ sort: null, search: 'red', filters: {}, page: 1 });
    expect(names()).toEqual(['P5', 'P6']);
    await rerender(ui('r'));
    await expect.element(role('searchbox')).toHaveValue('red');
    await rerender(ui('blue'));
    await expect.element(role('searchbox')).toHaveValue('blue');
  });

  test('rows from a server are left as they are, and keys from other pages are kept', async () => {
    const [onPageChange, onSelectedChange] = [vi.fn(), vi.fn()];
    const query = { page: 2, search: 'x', sort: { key: 'name', direction: 'desc' } };
    await renderThemed(
      <People
        rows={people(2)}
        rowCount={41}
        pageSize={2}
        selectable
        selected={[40]}
        {...{ ...query, onPageChange, onSelectedChange }}
      />,
    );
    expect(names()).toEqual(['P1', 'P2']);
    expect(status()).toBe('3–4 of 41 · 1 selected');
    await button('Page 21').click();
    expect(onPageChange.mock.calls).toEqual([[21]]);
    expect(onSelectedChange).not.toHaveBeenCalled();
  });

  test('a page that is gone gives way to the last, but not before the rows are there', async () => {
    const onPageChange = vi.fn();
    const ui = (rows) => <People rows={rows} pageSize={5} defaultPage={3} onPageChange={onPageChange} />;
    const { rerender } = await renderThemed(ui([]));
    await rerender(ui(ROWS));
    expect(names()).toEqual(['P11', 'P12']);
    await rerender(ui(people(7)));
    await rerender(ui(ROWS));
    expect(names()[0]).toBe('P6');
    expect(onPageChange.mock.calls).toEqual([[2]]);
  });

  test("a search from the app's own field starts at the first page too", async () => {
    const onPageChange = vi.fn();
    const ui = (search) => (
      <People pageSize={2} defaultPage={5} search={search} onPageChange={onPageChange} />
    );
    const { rerender } = await renderThemed(ui(''));
    await rerender(ui('blue'));
    expect(names()).toEqual(['P2', 'P4']);
    expect(onPageChange.mock.calls).toEqual([[1]]);
  });

  test('nonsense from a URL is ignored', async () => {
    await renderThemed(
      <People
        pageSize={2}
        page={NaN}
        sort={{ key: 'nope', direction: 'up' }}
        filters={{ nope: '1', team: null }}
        search={null}
      />,
    );
    expect(names()).toEqual(['P1', 'P2']);
  });
});

describe('selection', () => {
  test('survives paging, sorting and filtering, and loses deleted rows', async () => {
    const onSelectedChange = vi.fn();
    const ui = (props) => (
      <StrictMode>
        <People selectable pageSize={3} onSelectedChange={onSelectedChange} {...props} />
      </StrictMode>
    );
    const { rerender } = await renderThemed(ui({}));
    await box('P1').click();
    await expect.element(box('all rows on this page')).toBePartiallyChecked();
    await button('Next page').click();
    await box('all rows on this page').click();
    await button('Name').click();
    await role('combobox', 'Team').selectOptions('Blue');
    await rerender(ui({ rows: [], loading: true }));
    await rerender(ui({}));
    await expect.element(box('P4')).toBeChecked();
    expect(onSelectedChange).toHaveBeenLastCalledWith([1, 4, 5, 6]);
    await rerender(ui({ rows: people(4) }));
    await rerender(ui({}));
    expect(onSelectedChange).toHaveBeenLastCalledWith([1, 4]);
    await rerender(ui({ rows: [] }));
    expect(onSelectedChange).toHaveBeenLastCalledWith([]);
  });

  test('Shift selects or clears a run in the order shown, by pointer and by keyboard', async () => {
    const onSelectedChange = vi.fn();
    await renderThemed(
      <People
        selectable
        defaultSort={{ key: 'name', direction: 'desc' }}
        onSelectedChange={onSelectedChange}
      />,
    );
    await box('P7').click();
    await box('P11').click({ modifiers: ['Shift'] });
    expect(onSelectedChange).toHaveBeenLastCalledWith([7, 11, 10, 9, 8]);
    box('P9').element().focus();
    await userEvent.keyboard('{Shift>} {/Shift}');
    expect(onSelectedChange).toHaveBeenLastCalledWith([7, 8]);
  });

  test.for([DataTable, VirtualDataTable])(
    'a tick renders no other row, with inline props: %#',
    async (Component) => {
      const cell = vi.fn((row) => row.name);
      function App() {
        const [selected, setSelected] = useState([]);
        return (
          <Component
            rows={ROWS}
            rowKey={(row) => row.id}
            columns={[{ key: 'name', header: <b>Name</b>, cell, sortable: true }]}
            sort={{ key: 'name', direction: 'desc' }}
            selectable
            selected={selected}
            onSelectedChange={setSelected}
            onRowClick={() => {}}
          />
        );
      }
      await renderThemed(<App />);
      cell.mockClear();
      await box('P3').click();
      await expect.element(box('P3')).toBeChecked();
      expect(cell.mock.calls).toEqual([[ROWS[2]]]);
    },
  );
});

test('a row acts on a click or a key, but not for its controls or their menus', async () => {
  const onRowClick = vi.fn();
  const cell = ({ name }) => (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <button>{`More for ${name}`}</button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content>
        <DropdownMenu.Label>Actions</DropdownMenu.Label>
        <DropdownMenu.Item>Edit</DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
  const columns = [NAME, { key: 'menu', header: 'Menu', cell }];
  await renderThemed(
    <People
      columns={columns}
      selectable
      renderExpanded={({ team }) => `In ${team}`}
      onRowClick={onRowClick}
    />,
  );
  await box('P1').click();
  await userEvent.keyboard('{Enter} ');
  await button('Details of P1').click();
  await expect.element(button('Details of P1')).toHaveAttribute('aria-expanded', 'true');
  await page.getByText('In Red').click();
  await button('More for P1').click();
  await page.getByText('Actions').click();
  await role('menuitem').click();
  await expect.element(role('menu')).not.toBeInTheDocument();
  expect(onRowClick).not.toHaveBeenCalled();
  await role('cell', 'P1').click();
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(onRowClick.mock.calls.map(([row]) => row.name)).toEqual(['P1', 'P2']);
  expect(getComputedStyle(rows()[1]).outlineWidth).toBe('2px');
});

describe('columns', () => {
  test('the user can hide all but one', async () => {
    const onHiddenColumnsChange = vi.fn();
    await renderThemed(
      <People
        columns={COLUMNS.map((column) => ({ ...column, hideable: true }))}
        onHiddenColumnsChange={onHiddenColumnsChange}
      />,
    );
    await button('Columns').click();
    await role('checkbox', 'Name').click();
    expect(names()[0]).toBe('Red');
    expect(onHiddenColumnsChange.mock.calls).toEqual([[['name']]]);
    await expect.element(role('checkbox', 'Team')).toBeDisabled();
  });

  test.for(['ltr', 'rtl'] as const)('a handle follows the keys and the pointer, %s', async (dir) => {
    const columns = [{ key: 'id', header: 'Id' }, { ...NAME, resizable: true }, TEAM];
    await renderThemed(<People columns={columns} />, { dir });
    const [handle, header] = [role('separator', 'Resize Name'), role('columnheader', 'Name')];
    const [width, x] = [rect(header).width, rect(handle).x];
    handle.element().focus();
    await userEvent.keyboard('{ArrowRight}{ArrowRight}');
    expect(Math.abs(rect(handle).x - x - 32)).toBeLessThan(2);
    await expect.element(handle).toHaveAttribute('aria-valuenow', `${rect(header).width}`);
    await userEvent.dragAndDrop(handle, role('columnheader', 'Id'));
    expect(rect(header).width).toBe(48);
    await handle.dblClick();
    expect(Math.abs(rect(header).width - width)).toBeLessThan(3);
  });

  test.for(['ltr', 'rtl'] as const)(
    'the header and the first column stay in view at 320px, %s',
    async (dir) => {
      await page.viewport(320, 600);
      const columns = [NAME, { ...TEAM, width: 600 }];
      await renderThemed(
        <People
          columns={columns}
          selectable
          searchable
          pageSize={10}
          pinFirstColumn
          stickyHeader
          maxHeight="300px"
        />,
        { dir },
      );
      const places = () => [
        rect(role('cell', 'P4')).x,
        rect(box('P4')).x,
        rect(role('columnheader', 'Name')).y,
      ];
      const before = places();
      scroller().scrollTo(dir === 'rtl' ? -200 : 200, 100);
      expect([Math.abs(scroller().scrollLeft), scroller().scrollTop]).toEqual([200, 100]);
      expect(places()).toEqual(before);
      expect(styleOf(role('cell', 'P4')).backgroundColor).toBe('rgb(255, 255, 255)');
      expect(document.documentElement.scrollWidth).toBe(320);
    },
  );
});

test('it goes through loading, error and empty, also under a page translator', async ({ onTestFinished }) => {
  onTestFinished(translatePage());
  const onRetry = vi.fn();
  const { rerender } = await renderThemed(<People rows={undefined} />);
  await expect.element(role('status')).toHaveTextContent('Loading…');
  expect(scroller().ariaBusy).toBe('true');
  await rerender(<People error={new Error('Internal')} onRetry={onRetry} />);
  await expect.element(role('alert')).toHaveTextContent('The data could not be loaded.Try again');
  await page.getByRole('button', { name: 'Try again' }).click();
  expect(onRetry).toHaveBeenCalledOnce();
  await rerender(<People rows={[]} empty="Nobody" />);
  await expect.element(page.getByText('Nobody')).toBeVisible();
  await rerender(<People loading />);
  expect(rows()).toHaveLength(12);
});

test('bad rows, keys and sizes warn, and every row still shows', async () => {
  await renderThemed(
    <People rows={[{ id: 1, name: {} }, { id: 1, name: 'B' }, null]} columns={[NAME, NAME]} pageSize={0} />,
  );
  expect(names()).toEqual(['', 'B', '']);
  const warnings = takeWarnings().join();
  for (const cause of ['Set rowKey', 'left out', 'pageSize of 0', 'holds objects'])
    expect(warnings).toContain(cause);
});

test('100,000 virtual rows scroll with a bounded DOM, and keep the focused row', async () => {
  await renderThemed(
    <VirtualDataTable
      aria-label="People"
      rows={people(100_000)}
      rowKey="id"
      columns={[{ key: 'name', header: 'Name' }]}
      height="400px"
      selectable
      renderExpanded={() => <div style={{ height: 200 }} />}
      defaultExpanded={[2]}
    />,
  );
  await expect.element(role('table')).toHaveAttribute('aria-rowcount', '100002');
  await box('P1').click();
  for (const [share, name] of [
    [0.5, 'P50001'],
    [1, 'P100000'],
  ] as const) {
    scroller().scrollTop = scroller().scrollHeight * share;
    await expect.poll(names).toContain(name);
    expect(document.querySelectorAll('tr').length).toBeLessThan(35);
  }
  await expect.element(role('cell', 'P100000')).toBeInViewport();
  await expect.element(role('columnheader', 'Name')).toBeInViewport();
  expect(rows().at(-1).ariaRowIndex).toBe('100002');
  await expect.element(box('P1')).toHaveFocus();
});
