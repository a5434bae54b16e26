import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Container } from '../Container/Container.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Grid } from '../Grid/Grid.tsx';
import { Section } from '../Section/Section.tsx';
import { Box } from './Box.tsx';

const style = (id = 'it') => styleOf(page.getByTestId(id));

for (const [name, Layout] of Object.entries<any>({ Box, Flex, Grid, Container, Section })) {
  conformance(name, (props) => <Layout {...props} />, { asChild: <main /> });
}

test('Box adds nothing but its public class', () => {
  expect(renderToString(<Box as="ul" />)).toBe('<ul class="dz-Box"></ul>');
});

test('as takes a component, with its props', async () => {
  const Anchor = ({ to, ...props }: any) => <a href={to} {...props} />;
  await renderThemed(
    <Flex as={Anchor} to="#there" p="2">
      Go
    </Flex>,
  );
  expect(styleOf(page.getByRole('link'))).toMatchObject({ display: 'flex', padding: '8px' });
});

test('takes steps, negative steps and any CSS, and a width includes padding', async () => {
  await renderThemed(
    <Box data-testid="it" p="4" pt="3px" mt="-2" width="100px" position="relative" top="2" left="-1" />,
  );
  expect(style()).toMatchObject({ padding: '3px 16px 16px', marginTop: '-8px', top: '8px', left: '-4px' });
  expect(page.getByTestId('it').element().getBoundingClientRect().width).toBe(100);
});

test('a side wins over a shorthand at any breakpoint, and a wider breakpoint over a narrower', async () => {
  await renderThemed(
    <Box data-testid="it" m={{ md: '4', xs: '2' }} mx={{ sm: '1' }} mt="0" p={{ md: '4' }} pl="1" />,
  );
  expect(style()).toMatchObject({ margin: '0px 4px 16px', padding: '16px 16px 16px 4px' });
});

test("a parent's responsive value does not reach a child", async () => {
  await renderThemed(
    <Flex data-testid="parent" p={{ initial: '1', sm: '31px' }} direction={{ sm: 'column' }}>
      <Flex data-testid="it" p={{ initial: '2', xl: '9px' }} direction={{ xl: 'row-reverse' }} />
    </Flex>,
  );
  expect(style('parent')).toMatchObject({ padding: '31px', flexDirection: 'column' });
  expect(style()).toMatchObject({ padding: '8px', flexDirection: 'row' });
  await page.viewport(320, 600);
  expect(style('parent')).toMatchObject({ padding: '4px', flexDirection: 'row' });
});

test('ms and ps follow the reading direction', async () => {
  await renderThemed(<Box data-testid="it" ms="2" ps="3" />, { dir: 'rtl' });
  expect(style()).toMatchObject({ marginRight: '8px', paddingRight: '12px', marginLeft: '0px' });
});

test('Grid makes any number of equal columns', async () => {
  await renderThemed(<Grid data-testid="it" columns="12" width="120px" />);
  expect(style().gridTemplateColumns).toBe(Array(12).fill('10px').join(' '));
});

test('Container limits and centres its content', async () => {
  await renderThemed(
    <Container size="1" width="100%">
      <p data-testid="it" />
    </Container>,
  );
  const { left, width } = page.getByTestId('it').element().getBoundingClientRect();
  expect([left, width]).toEqual([(1024 - 448) / 2, 448]);
});

test('a value cannot start another declaration in server-rendered markup', () => {
  expect(renderToString(<Box width="1px;color:red" />)).toBe('<div class="dz-Box"></div>');
  expect(takeWarnings()).toEqual([expect.stringContaining('width takes one CSS value')]);
});

test('an unknown keyword or breakpoint warns and is ignored', async () => {
  await renderThemed(<Flex data-testid="it" direction={'down' as any} p={{ tablet: '2' } as any} />);
  expect(style()).toMatchObject({ flexDirection: 'row', padding: '0px' });
  expect(takeWarnings()).toEqual([
    expect.stringContaining('row, column'),
    expect.stringContaining('initial, xs'),
  ]);
});
