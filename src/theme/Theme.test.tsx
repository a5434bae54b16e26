import { Profiler } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { Button } from '../components/Button/Button.tsx';
import { Text } from '../components/Text/Text.tsx';
import { colorIn, emulateMedia, styleOf } from '../../tests/helpers/browser.ts';
import { conformance } from '../../tests/helpers/conformance.tsx';
import { takeWarnings, warnings } from '../../tests/helpers/warnings.ts';
import { useThemeContext, type ThemeContextValue } from './context.ts';
import { Theme } from './Theme.tsx';

const INDIGO_3 = { light: 'rgb(237, 242, 254)', dark: 'rgb(24, 36, 73)' };

const it = <Button data-testid="it">It</Button>;
const color = (name: string, id = 'it') => colorIn(page.getByTestId(id).element(), `var(--${name})`);
const stock = (name: string) => colorIn(document.body, `var(--${name})`);

function spyOnContext() {
  const seen = vi.fn<(context: ThemeContextValue) => void>();
  function Spy() {
    seen(useThemeContext());
    return null;
  }
  return { spy: <Spy />, context: () => seen.mock.lastCall![0] };
}

conformance('Theme', (props) => <Theme {...props} />, { asChild: <main /> });

test('radius and scaling reach a component, and one component can override the radius', async () => {
  await render(
    <Theme radius="large" scaling="110%">
      {it}
      <Button radius="none">Square</Button>
    </Theme>,
  );
  expect(parseFloat(styleOf(page.getByTestId('it')).height)).toBeCloseTo(35.2, 1);
  expect(styleOf(page.getByTestId('it')).borderRadius).toBe('6.6px');
  expect(styleOf(page.getByText('Square')).borderRadius).toBe('0px');
});

test("lengths follow the reader's font size", async ({ onTestFinished }) => {
  document.documentElement.style.fontSize = '200%';
  onTestFinished(() => void document.documentElement.style.removeProperty('font-size'));
  await render(<Theme>{it}</Theme>);
  expect(styleOf(page.getByTestId('it'))).toMatchObject({ height: '64px', fontSize: '28px' });
});

describe('appearance', () => {
  const settings = ['inherit', 'light', 'dark', 'system'] as const;

  test.for(['light', 'dark'] as const)('the nearest one wins in any mix, on a %s device', async (device) => {
    await emulateMedia({ 'prefers-color-scheme': device });
    const chains = settings.flatMap((a) => settings.flatMap((b) => settings.map((c) => [a, b, c])));
    await render(
      chains.map((chain) =>
        chain.reduceRight(
          (inner, appearance) => (
            <Theme key={chain.join()} appearance={appearance}>
              {inner}
            </Theme>
          ),
          <p data-testid={chain.join()} />,
        ),
      ),
    );
    for (const chain of chains) {
      const nearest = chain.findLast((value) => value !== 'inherit') ?? 'light';
      const expected = nearest === 'system' ? device : nearest;
      const id = chain.join();
      expect([
        id,
        color('accent-3', id),
        color('color-background', id),
        styleOf(page.getByTestId(id)).colorScheme,
      ]).toEqual([
        id,
        INDIGO_3[expected],
        expected === 'dark' ? color('slate-1', id) : 'rgb(255, 255, 255)',
        expected,
      ]);
    }
  });

  test.for(['dark', 'dark-theme'])('follows a %s class on the page', async (name, { onTestFinished }) => {
    await render(<Theme>{it}</Theme>);
    document.documentElement.classList.add(name);
    onTestFinished(() => document.documentElement.classList.remove(name));
    expect(color('accent-3')).toBe(INDIGO_3.dark);
  });
});

describe('nesting', () => {
  test('inherits what is unset, the paired gray included', async () => {
    await render(
      <Theme accentColor="crimson" radius="full">
        <Theme accentColor="teal">{it}</Theme>
      </Theme>,
    );
    expect([color('accent-9'), color('gray-9')]).toEqual([stock('teal-9'), stock('mauve-9')]);
    expect(styleOf(page.getByTestId('it')).borderRadius).toBe('9999px');
  });

  test.for([
    ['auto', 'sage'],
    ['gray', 'gray'],
  ] as const)('grayColor="%s" inside a tinted gray gives %s', async ([grayColor, scale]) => {
    await render(
      <Theme accentColor="crimson">
        <Theme accentColor="teal" grayColor={grayColor}>
          {it}
        </Theme>
      </Theme>,
    );
    expect(color('gray-9')).toBe(stock(`${scale}-9`));
  });

  test('highContrast covers a subtree in any colour, until something turns it off', async () => {
    await render(
      <Theme highContrast>
        <Theme>
          <Text color="red" data-testid="it" />
        </Theme>
        <Button highContrast={false}>Plain</Button>
        <Theme highContrast={false}>
          <Button color="red">Red</Button>
        </Theme>
      </Theme>,
    );
    expect(styleOf(page.getByTestId('it')).color).toBe(stock('red-12'));
    expect(styleOf(page.getByText('Plain')).backgroundColor).toBe(stock('indigo-solid'));
    expect(styleOf(page.getByText('Red')).backgroundColor).toBe(stock('red-solid'));
  });

  test("the focus ring follows a component's colour, but not its gray", async () => {
    await render(
      <Theme>
        <Text color="red" data-testid="red" />
        <Text color="gray" data-testid="gray" />
      </Theme>,
    );
    expect([color('focus-ring', 'red'), color('focus-ring', 'gray')]).toEqual([
      stock('red-focus'),
      stock('indigo-focus'),
    ]);
  });
});

describe('context', () => {
  test('a change restyles the page without rendering a styled component', async () => {
    const onRender = vi.fn();
    const { spy, context } = spyOnContext();
    await render(
      <Theme>
        {spy}
        <Profiler id="page" onRender={onRender}>
          {it}
        </Profiler>
      </Theme>,
    );
    context().onAccentColorChange('grass');
    await expect.poll(() => color('accent-9')).toBe(stock('grass-9'));
    expect(context()).toMatchObject({ accentColor: 'grass', grayColor: 'auto', resolvedGrayColor: 'olive' });
    expect(onRender).toHaveBeenCalledOnce();
  });

  test('a changed prop takes over from a handler, and reset returns to the props', async () => {
    const { spy, context } = spyOnContext();
    const { rerender } = await render(<Theme accentColor="red">{spy}</Theme>);
    context().onAccentColorChange('grass');
    context().onRadiusChange('none');
    await rerender(<Theme accentColor="blue">{spy}</Theme>);
    expect(context()).toMatchObject({ accentColor: 'blue', radius: 'none' });
    context().onReset();
    await expect.poll(context).toMatchObject({ accentColor: 'blue', radius: 'medium' });
  });

  test('outside a Theme it warns and gives the defaults', async () => {
    const { spy, context } = spyOnContext();
    await render(spy);
    expect(context().accentColor).toBe('indigo');
    expect(takeWarnings()).toEqual([expect.stringContaining('Wrap your app in <Theme>')]);
  });
});

test('unknown values warn, list the valid ones and fall back', async () => {
  await render(<Theme {...({ accentColor: 'pruple', radius: 'round', scaling: 2 } as any)}>{it}</Theme>);
  expect(color('accent-9')).toBe(stock('indigo-9'));
  expect(styleOf(page.getByTestId('it'))).toMatchObject({ borderRadius: '4px', height: '32px' });
  await expect.poll(() => warnings).toHaveLength(3);
  expect(takeWarnings().join('\n')).toMatch(
    /none, small[^]*90%, 95%[^]*"pruple" is not a valid accentColor.*gray, gold/,
  );
});

test('durations are zero under reduced motion', async () => {
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
  await render(<Theme>{it}</Theme>);
  expect(styleOf(page.getByTestId('it')).transitionDuration).toBe('0s');
});
