import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Text } from '../Text/Text.tsx';
import { Badge } from './Badge.tsx';

conformance('Badge', (props) => <Badge {...props} />, {
  asChild: <a href="#a">New</a>,
});

test('takes role colours, and hands its strongest shade to high-contrast text', async () => {
  await renderThemed(
    <>
      <Badge color="yellow" variant="solid">
        solid
      </Badge>
      <Badge color="red">
        <Text highContrast>strong</Text>
      </Badge>
    </>,
  );
  expect(styleOf(page.getByText('solid')).color).toBe(colorIn(document.body, 'var(--yellow-on-solid)'));
  expect(styleOf(page.getByText('strong')).color).toBe(colorIn(document.body, 'var(--red-12)'));
});
