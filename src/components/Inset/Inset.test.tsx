import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Card } from '../Card/Card.tsx';
import * as Table from '../Table/Table.tsx';
import { Inset } from './Inset.tsx';

conformance('Inset', (props) => <Inset {...props} />, {
  asChild: <figure />,
});

const inset = () => styleOf(page.getByText('inset'));

test('reaches the border of a card, or runs under it', async () => {
  const ui = (props: object) => (
    <Card size="2">
      <Inset {...props}>inset</Inset>
    </Card>
  );
  const { rerender } = await renderThemed(ui({ side: 'top', pb: 'current' }));
  expect(inset()).toMatchObject({
    margin: '-15px -15px 0px',
    borderRadius: '7px 7px 0px 0px',
    paddingBottom: '15px',
  });
  await rerender(ui({ side: { initial: 'top', md: 'left' }, clip: 'padding-box', mr: '2' }));
  expect(inset()).toMatchObject({ margin: '-16px 8px -16px -16px', borderRadius: '8px 0px 0px 8px' });
});

test('fills a table cell, even inside a card', async () => {
  await renderThemed(
    <Card size="5">
      <Table.Root size="3">
        <Table.Body>
          <Table.Row>
            <Table.Cell>
              <Inset>inset</Inset>
            </Table.Cell>
          </Table.Row>
        </Table.Body>
      </Table.Root>
    </Card>,
  );
  expect(inset()).toMatchObject({ margin: '-12px -16px', borderRadius: '0px' });
});

test('stays put outside a container', async () => {
  await renderThemed(<Inset p="current">inset</Inset>);
  expect(inset()).toMatchObject({ margin: '0px', padding: '0px' });
});
