import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Grid } from '../Grid/Grid.tsx';
import { Card } from './Card.tsx';

conformance('Card', (props) => <Card {...props} />, {
  asChild: <a href="#a">Go</a>,
});

test('only a card that can be pressed answers the pointer', async () => {
  await renderThemed(
    <>
      <Card>still</Card>
      <Card asChild>
        <a href="#a">link</a>
      </Card>
    </>,
  );
  const edge = (text: string) => styleOf(page.getByText(text), '::after').borderTopColor;
  const rest = edge('still');
  await page.getByText('link').hover();
  await expect.poll(() => edge('link')).not.toBe(rest);
  await page.getByText('still').hover();
  await expect.poll(() => edge('link')).toBe(rest);
  expect(edge('still')).toBe(rest);
  await page.getByText('still').unhover();
  await userEvent.tab();
  expect(styleOf(page.getByRole('link')).outlineWidth).toBe('2px');
});

test("follows the Theme's panel background, and keeps its edge in forced colours", async () => {
  await renderThemed(<Card>card</Card>, { panelBackground: 'solid' });
  expect(styleOf(page.getByText('card')).backgroundColor).toBe('rgb(255, 255, 255)');
  expect(styleOf(page.getByText('card'), '::before').backdropFilter).toBe('none');
  await emulateMedia({ 'forced-colors': 'active' });
  expect(styleOf(page.getByText('card'), '::after').borderTopWidth).toBe('1px');
});

test('a ghost card inside another has no edge, and adds its margin to its bleed', async () => {
  await renderThemed(
    <Card>
      <Card variant="ghost" mt="4">
        ghost
      </Card>
    </Card>,
  );
  expect(styleOf(page.getByText('ghost')).margin).toBe('4px -12px -12px');
  expect(styleOf(page.getByText('ghost'), '::after').borderTopWidth).toBe('0px');
});

test('is a block, unless a Flex or a Grid lays it out', async () => {
  await renderThemed(
    <>
      <Card asChild>
        <a href="#a">Card</a>
      </Card>
      <Flex asChild>
        <Card>Card</Card>
      </Flex>
      <Grid asChild>
        <Card>Card</Card>
      </Grid>
    </>,
  );
  expect(
    page
      .getByText('Card')
      .elements()
      .map((card) => styleOf(card).display),
  ).toEqual(['block', 'flex', 'grid']);
});
