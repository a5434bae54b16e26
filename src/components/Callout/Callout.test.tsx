import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as Callout from './Callout.tsx';

conformance('Callout.Root', (props) => <Callout.Root {...props} />, {
  asChild: <aside />,
});
conformance('Callout.Icon', (props) => <Callout.Icon {...props} />);
conformance('Callout.Text', (props) => <Callout.Text {...props} />);

test('text follows the size of the callout at each breakpoint, unless it has its own', async () => {
  await renderThemed(
    <Callout.Root size={{ md: '3' }}>
      <Callout.Text>follows</Callout.Text>
      <Callout.Text size="1">own</Callout.Text>
    </Callout.Root>,
  );
  expect(styleOf(page.getByText('follows'))).toMatchObject({ fontSize: '16px', lineHeight: '24px' });
  expect(styleOf(page.getByText('own')).fontSize).toBe('12px');
  await page.viewport(600, 600);
  expect(styleOf(page.getByText('follows')).fontSize).toBe('14px');
});

test('a long word stays inside at 320px, and high-contrast text takes the colour', async () => {
  await page.viewport(320, 600);
  await renderThemed(
    <Callout.Root role="alert" color="red">
      <Callout.Icon>!</Callout.Icon>
      <Callout.Text highContrast>{'w'.repeat(80)}</Callout.Text>
    </Callout.Root>,
  );
  const root = page.getByRole('alert').element();
  expect(root.scrollWidth).toBe(root.clientWidth);
  expect(styleOf(page.getByRole('paragraph')).color).toBe(colorIn(document.body, 'var(--red-12)'));
});
