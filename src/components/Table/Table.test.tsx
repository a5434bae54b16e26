import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import * as Table from './Table.tsx';

const inRow = (cell: any) => (
  <Table.Root>
    <Table.Body>
      <Table.Row>{cell}</Table.Row>
    </Table.Body>
  </Table.Root>
);

conformance('Table.Root', (props) => <Table.Root {...props} />);
conformance('Table.Header', (props) => (
  <Table.Root>
    <Table.Header {...props} />
  </Table.Root>
));
conformance('Table.Body', (props) => (
  <Table.Root>
    <Table.Body {...props} />
  </Table.Root>
));
conformance('Table.Row', (props) => (
  <Table.Root>
    <Table.Body>
      <Table.Row {...props} />
    </Table.Body>
  </Table.Root>
));
conformance('Table.Cell', (props) => inRow(<Table.Cell {...props} />));
conformance('Table.ColumnHeaderCell', (props) => inRow(<Table.ColumnHeaderCell {...props} />));
conformance('Table.RowHeaderCell', (props) => inRow(<Table.RowHeaderCell {...props} />));

test('a wide table leaves the page its width, and scrolls by keyboard', async () => {
  await page.viewport(320, 600);
  await renderThemed(
    <Table.Root aria-label="Invoices">
      <Table.Body>
        <Table.Row>
          <Table.RowHeaderCell minWidth="600px">Client</Table.RowHeaderCell>
          <Table.Cell>
            <VisuallyHidden>Actions</VisuallyHidden>
          </Table.Cell>
        </Table.Row>
      </Table.Body>
    </Table.Root>,
  );
  expect(document.documentElement.scrollWidth).toBe(320);
  await expect.element(page.getByRole('table', { name: 'Invoices' }).getByRole('rowheader')).toBeVisible();
  const scroller = page.getByRole('group', { name: 'Invoices' });
  await userEvent.tab();
  await expect.element(scroller).toHaveFocus();
  expect(styleOf(scroller).outlineWidth).toBe('2px');
  await userEvent.keyboard('{ArrowRight}');
  await expect.poll(() => scroller.element().scrollLeft).toBeGreaterThan(0);
});

test('justify follows the reading direction', async () => {
  await renderThemed(
    inRow(
      <Table.Cell justify="end">
        <span>12</span>
      </Table.Cell>,
    ),
    { dir: 'rtl' },
  );
  const left = (locator: any) => locator.element().getBoundingClientRect().left;
  expect(left(page.getByText('12')) - left(page.getByRole('cell'))).toBeCloseTo(12, 0);
});

test('a cell can be hidden on a narrow screen', async () => {
  await renderThemed(
    <Table.Root>
      <Table.Body>
        <Table.Row>
          <Table.Cell display={{ initial: 'none', sm: 'table-cell' }}>12 Mar</Table.Cell>
        </Table.Row>
      </Table.Body>
    </Table.Root>,
  );
  expect(styleOf(page.getByText('12 Mar')).display).toBe('table-cell');
  await page.viewport(360, 640);
  await expect.element(page.getByText('12 Mar')).not.toBeVisible();
});

test('rows are tinted under the pointer only if asked, and a selected row keeps its own tint', async () => {
  const ui = (hoverable) => (
    <Table.Root hoverable={hoverable}>
      <Table.Body>
        {['Plain', 'Chosen'].map((name) => (
          <Table.Row key={name} selected={name === 'Chosen'}>
            <Table.Cell>{name}</Table.Cell>
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  );
  const { rerender } = await renderThemed(ui(false));
  const [plain, chosen] = [
    page.getByRole('row', { name: 'Plain' }),
    page.getByRole('row', { selected: true }),
  ];
  const fill = (row) => styleOf(row).backgroundColor;
  await plain.hover();
  const [none, selected] = [fill(plain), fill(chosen)];
  expect(none).toBe('rgba(0, 0, 0, 0)');
  await rerender(ui(true));
  expect(new Set([none, selected, fill(plain)]).size).toBe(3);
  await chosen.hover();
  expect(fill(chosen)).toBe(selected);
});

test('a sticky header stays, and covers the rows, with no height given', async () => {
  await renderThemed(
    <Table.Root stickyHeader aria-label="Long">
      <Table.Header>
        <Table.Row>
          <Table.ColumnHeaderCell>Name</Table.ColumnHeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        <Table.Row>
          <Table.Cell style={{ height: 3000 }} />
        </Table.Row>
      </Table.Body>
    </Table.Root>,
  );
  const [scroller, header] = [page.getByRole('group').element(), document.querySelector('thead')];
  scroller.scrollTop = 500;
  expect(scroller.scrollTop).toBe(500);
  expect(header.getBoundingClientRect().top).toBe(scroller.getBoundingClientRect().top);
  expect(getComputedStyle(header).backgroundColor).toBe('rgb(255, 255, 255)');
});
