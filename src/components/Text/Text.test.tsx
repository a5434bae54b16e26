import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { colorIn, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Blockquote } from '../Blockquote/Blockquote.tsx';
import { Code } from '../Code/Code.tsx';
import { Em } from '../Em/Em.tsx';
import { Heading } from '../Heading/Heading.tsx';
import { Kbd } from '../Kbd/Kbd.tsx';
import { Link } from '../Link/Link.tsx';
import { Quote } from '../Quote/Quote.tsx';
import { Strong } from '../Strong/Strong.tsx';
import { Text } from './Text.tsx';

const style = (text: string) => styleOf(page.getByText(text, { exact: true }));
const stock = (name: string) => colorIn(document.body, `var(--${name})`);

for (const [name, Type] of Object.entries<any>({
  Text,
  Heading,
  Link,
  Code,
  Kbd,
  Em,
  Strong,
  Quote,
  Blockquote,
})) {
  conformance(name, (props) => <Type {...props} />, { asChild: <b /> });
}

test('a heading takes its level from as, and its look from size and weight', async () => {
  await renderThemed(
    <Heading as="h3" size={{ initial: '2', sm: '8' }} weight="light" mb="2">
      Title
    </Heading>,
  );
  expect(styleOf(page.getByRole('heading', { level: 3 }))).toMatchObject({
    fontSize: '35px',
    lineHeight: '40px',
    fontWeight: '300',
    margin: '0px 0px 8px',
  });
});

test('text inherits its colour unless given one, and high contrast follows the colour around', async () => {
  await renderThemed(
    <Text color="red">
      <Text>plain</Text>
      <Text highContrast>strong</Text>
    </Text>,
  );
  expect([style('plain').color, style('strong').color]).toEqual([stock('red-text'), stock('red-12')]);
});

test('trim removes leading, by breakpoint', async () => {
  await renderThemed(
    <div style={{ display: 'grid' }}>
      <Text as="p" size="3" trim={{ initial: 'both', md: 'normal' }}>
        line
      </Text>
    </div>,
  );
  expect(style('line').height).toBe('24px');
  await page.viewport(400, 400);
  expect(parseFloat(style('line').height)).toBeCloseTo(16 * 0.78, 0);
});

test('truncate keeps one line', async () => {
  await renderThemed(
    <Text as="p" truncate style={{ width: 40 }}>
      far too long to fit
    </Text>,
  );
  expect(style('far too long to fit')).toMatchObject({ height: '24px', textOverflow: 'ellipsis' });
});

test('a link is underlined inside a sentence, and not on its own', async () => {
  await renderThemed(
    <div style={{ paddingTop: 700 }}>
      <Link href="#a">alone</Link>
      <Text>
        See <Link href="#b">within</Link>.
      </Text>
    </div>,
  );
  expect([style('alone').textDecorationLine, style('within').textDecorationLine]).toEqual([
    'none',
    'underline',
  ]);
  expect(style('alone').color).toBe(stock('indigo-text'));
});

test('a button styled as a link looks like one', async () => {
  await renderThemed(
    <Link asChild>
      <button>act</button>
    </Link>,
  );
  expect(style('act')).toMatchObject({
    fontSize: '16px',
    padding: '0px',
    borderWidth: '0px',
    color: stock('indigo-text'),
  });
});

test('the rule of a quotation is on the side where text starts', async () => {
  await renderThemed(<Blockquote>قول</Blockquote>, { dir: 'rtl' });
  expect(style('قول')).toMatchObject({ borderRightWidth: '4px', borderLeftWidth: '0px', margin: '0px' });
});
