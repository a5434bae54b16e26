import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { Box, Button, Card, Flex, Section, TextArea } from '../../src/index.ts';
import { styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { takeWarnings } from '../helpers/warnings.ts';
import { BUILD_TIME, loadSheets, looksOf, parkPointer, SETUPS, sheetsFor } from './page.ts';

const config = {
  breakpoints: { md: '900px', lg: '1400px', tablet: 600, wide: '2000px', '@card': '15rem' },
  defaults: { Button: { variant: 'soft' } },
};

let sheets;
beforeAll(async () => {
  sheets = await sheetsFor(config);
}, BUILD_TIME);
beforeEach(parkPointer);

const any = (value): any => value;
const it = () => styleOf(page.getByTestId('it'));

describe.for(Object.entries(SETUPS))('with %s', ([, names]) => {
  test('breakpoints move both ways, and new ones take their place by width', async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        <Box data-testid="it" p={any({ tablet: '1px', sm: '2px', md: '3px', lg: '4px', wide: '5px' })} />
        <Button size={any({ tablet: '1', md: '3', lg: '4', wide: '1' })}>Save</Button>
        <Card m={{ lg: '9px' }} variant="ghost" />
      </>,
    );
    const seen = [];
    for (const width of [599, 600, 899, 900, 1399, 1400, 2000]) {
      await page.viewport(width, 600);
      const margin = styleOf(document.querySelector('.dz-Card')).marginTop;
      seen.push(`${it().padding} ${styleOf(page.getByRole('button')).height} ${margin}`);
    }
    expect(seen).toEqual([
      '0px 32px -12px',
      '1px 24px -12px',
      '2px 24px -12px',
      '3px 40px -12px',
      '3px 40px -12px',
      '4px 48px -3px',
      '5px 24px -3px',
    ]);
  });

  test("container keys follow the config's widths and names, and keep its defaults", async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        {['239px', '240px', '900px'].map((width) => (
          <Box key={width} container width={width}>
            <Button size={any({ initial: '1', '@card': '3', '@md': '4' })} />
          </Box>
        ))}
        <Button variant="soft" data-testid="it" />
      </>,
    );
    const styles = [...document.querySelectorAll('.dz-Box > button')].map((each) => styleOf(each));
    expect(styles.map(({ height }) => height)).toEqual(['24px', '40px', '48px']);
    expect(styles[2].backgroundColor).toBe(it().backgroundColor);
  });
});

test("with the package's containers.css, a value at a container key acts as that value", async () => {
  loadSheets(sheets, ['styles', 'stockContainers']);
  const ui = (width, at) => (
    <Flex container direction="column" width={width}>
      <Button variant="ghost" size={at('1', '4')} />
      <TextArea size={at('1', '3')} radius="full" />
      <Section size={at('1', '4')} pt="1" />
      <Box m={at('1', '5')} mt="2" display={at('none', 'block')} />
    </Flex>
  );
  const { container, rerender } = await renderThemed(null);
  for (const [width, pick] of [
    ['519px', 0],
    ['520px', 1],
  ] as const) {
    await rerender(ui(width, (...values) => values[pick]));
    const expected = looksOf(container);
    await rerender(ui(width, (initial, wide) => ({ initial, '@xs': wide })));
    expect(looksOf(container)).toEqual(expected);
  }
});

test('a container key warns where the page has no rules for it', async () => {
  await renderThemed(<Box data-testid="it" p={{ initial: '1', '@xs': '4' }} />);
  expect(it().padding).toBe('4px');
  expect(takeWarnings()).toEqual([expect.stringContaining('import containers.css')]);
});
