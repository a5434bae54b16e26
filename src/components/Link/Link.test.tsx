import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Callout, Heading, Link, Text } from '../../index.ts';

const link = (
  <Link href="#terms" underline="hover">
    terms
  </Link>
);

test.for([
  [
    'gray',
    <Text key="text" color="gray">
      Read the {link}
    </Text>,
  ],
  [
    'red',
    <Heading key="heading" color="red">
      Read the {link}
    </Heading>,
  ],
  [
    'amber',
    <Callout.Root key="callout" color="amber">
      <Callout.Text>Read the {link}</Callout.Text>
    </Callout.Root>,
  ],
  [
    'indigo',
    <Callout.Root key="plain">
      <Callout.Text>Read the {link}</Callout.Text>
    </Callout.Root>,
  ],
] as const)('in %s text, a link without an underline is stronger and heavier', async ([color, ui]) => {
  await renderThemed(ui);
  const { color: ink, webkitTextStrokeWidth } = styleOf(page.getByRole('link'));
  expect(ink).toBe(colorIn(page.getByRole('link').element(), `var(--${color}-12)`));
  expect(parseFloat(webkitTextStrokeWidth)).toBeGreaterThan(0);
});

test('in plain text, a link has the accent', async () => {
  await renderThemed(<Text>Read the {link}</Text>);
  expect(styleOf(page.getByRole('link')).color).toBe(colorIn(document.body, 'var(--indigo-text)'));
});
