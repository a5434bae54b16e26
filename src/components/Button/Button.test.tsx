import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { colorIn, emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import * as DropdownMenu from '../DropdownMenu/DropdownMenu.tsx';
import { Button } from './Button.tsx';

const button = (name = 'Save') => page.getByRole('button', { name, exact: true });

conformance('Button', ({ children = 'Save', ...props }) => <Button {...props}>{children}</Button>, {
  asChild: <a href="#a">Save</a>,
});

test('takes the accent, and one button can override it', async () => {
  await renderThemed(
    <>
      <Button>Save</Button>
      <Button color="red">Delete</Button>
    </>,
    { accentColor: 'crimson' },
  );
  expect(styleOf(button()).backgroundColor).toBe(colorIn(document.body, 'var(--crimson-solid)'));
  expect(styleOf(button('Delete')).backgroundColor).toBe(colorIn(document.body, 'var(--red-solid)'));
});

test('darkens under the pointer and shows a ring under the keyboard', async () => {
  await renderThemed(<Button>Save</Button>);
  await userEvent.tab();
  expect(styleOf(button()).outlineColor).toBe(colorIn(document.body, 'var(--indigo-focus)'));
  await button().hover();
  await expect
    .poll(() => styleOf(button()).backgroundColor)
    .toBe(colorIn(document.body, 'var(--indigo-solid-hover)'));
  await button().unhover();
});

test('changes size at a breakpoint, and starts from the default', async () => {
  await renderThemed(<Button size={{ md: '4' }}>Save</Button>);
  expect(styleOf(button()).height).toBe('48px');
  await page.viewport(600, 600);
  expect(styleOf(button()).height).toBe('32px');
});

test('takes a width, at a breakpoint too', async () => {
  await renderThemed(<Button width={{ initial: '100%', md: '10rem' }}>Save</Button>);
  expect(styleOf(button()).width).toBe('160px');
  await page.viewport(600, 600);
  expect(styleOf(button()).width).toBe(styleOf(button().element().parentElement!).width);
});

test('an unknown size warns, lists the sizes and falls back', async () => {
  await renderThemed(<Button size={'huge' as any}>Save</Button>);
  expect(styleOf(button()).height).toBe('32px');
  expect(takeWarnings()).toEqual([expect.stringMatching(/"huge" is not a valid size.*1, 2, 3, 4/)]);
});

test('a ghost button adds its margin to the room that its padding takes back', async () => {
  await renderThemed(
    <Button variant="ghost" mx="4" mb="auto">
      Save
    </Button>,
  );
  expect(styleOf(button())).toMatchObject({ marginLeft: '8px', marginTop: '-4px', marginBottom: '0px' });
});

test('has an edge in forced colours', async () => {
  await emulateMedia({ 'forced-colors': 'active' });
  await renderThemed(<Button>Save</Button>);
  expect(styleOf(button()).outlineStyle).toBe('solid');
});

test('asChild around text warns and still renders a button', async () => {
  await renderThemed(<Button asChild>Save</Button>);
  await expect.element(button()).toBeVisible();
  expect(takeWarnings()).toEqual([expect.stringContaining('asChild needs exactly one element')]);
});

describe('loading', () => {
  test.for([false, true])('keeps the width and the name (asChild: %s)', async (asChild) => {
    const ui = (loading: boolean) => (
      <Button asChild={asChild} loading={loading}>
        {asChild ? <a href="#a">Save</a> : 'Save'}
      </Button>
    );
    const control = page.getByRole(asChild ? 'link' : 'button', { name: 'Save', exact: true });
    const { rerender } = await renderThemed(ui(false));
    const { width } = styleOf(control);
    await rerender(ui(true));
    await expect.element(control).toHaveAttribute('aria-busy', 'true');
    expect(control.element().matches(':disabled, [aria-disabled=true]')).toBe(true);
    expect(styleOf(control).width).toBe(width);
    expect(styleOf(control, '::after').width).toBe('16px');
  });

  test.for([{}, { disabled: true }])('keeps its focus and does nothing, with %j', async (more) => {
    const heard = vi.fn((event) => event.preventDefault());
    const ui = (props?: object) => (
      <form onSubmit={heard} onClick={heard}>
        <input aria-label="Name" />
        <Button onClick={heard} onPointerDown={heard} {...props}>
          Save
        </Button>
      </form>
    );
    const { rerender } = await renderThemed(ui());
    await userEvent.keyboard('{Tab}{Tab}');
    await rerender(ui({ loading: true, ...more }));
    await userEvent.keyboard('{Enter} {Shift>}{Tab}{/Shift}{Enter}{Tab}');
    await button().click({ force: true });
    expect(heard).not.toHaveBeenCalled();
    await rerender(ui());
    await expect.element(button()).toHaveFocus();
    await userEvent.keyboard('{Enter}');
    expect(heard).toHaveBeenCalled();
  });

  test('submits with the click that starts its loading', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    function App() {
      const [loading, setLoading] = useState(false);
      return (
        <form onSubmit={onSubmit}>
          <Button loading={loading} onClick={() => setLoading(true)}>
            Save
          </Button>
        </form>
      );
    }
    await renderThemed(<App />);
    await userEvent.keyboard('{Tab}{Enter}{Enter}');
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  test('opens no menu and follows no link', async () => {
    const onOpenChange = vi.fn();
    await renderThemed(
      <>
        <DropdownMenu.Root onOpenChange={onOpenChange}>
          <DropdownMenu.Trigger>
            <Button loading>Save</Button>
          </DropdownMenu.Trigger>
        </DropdownMenu.Root>
        <Button asChild loading>
          <a href="#gone">Go</a>
        </Button>
      </>,
    );
    await button().click({ force: true });
    await userEvent.keyboard('{ArrowDown}{Enter}{Tab}{Enter}');
    await expect.element(page.getByRole('link')).toHaveFocus();
    expect(onOpenChange).not.toHaveBeenCalled();
    expect(location.hash).not.toBe('#gone');
  });

  test('stays enabled when disabled is false', async () => {
    await renderThemed(
      <Button loading disabled={false}>
        Save
      </Button>,
    );
    await expect.element(button()).toBeEnabled();
  });
});

describe('a disabled link', () => {
  const RouterLink = ({ to, ...props }: any) => <a href={to.toString()} {...props} />;

  test.for(['anchor', 'router'])('does nothing by mouse or keyboard (%s)', async (kind) => {
    const onClick = vi.fn();
    const child =
      kind === 'anchor' ? (
        <a href="#gone" onClick={onClick}>
          Go
        </a>
      ) : (
        <RouterLink to="#gone" onClick={onClick}>
          Go
        </RouterLink>
      );
    await renderThemed(
      <Button asChild disabled onClick={onClick}>
        {child}
      </Button>,
    );
    const link = page.getByRole('link', { name: 'Go' });
    await userEvent.tab();
    expect(document.activeElement).not.toBe(link.element());
    await link.click({ force: true });
    await userEvent.keyboard('{Enter}');
    expect(onClick).not.toHaveBeenCalled();
    expect(location.hash).not.toBe('#gone');
  });
});
