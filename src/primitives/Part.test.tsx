import { Dialog as BareDialog, NavigationMenu as BareNav, Tabs as BareTabs } from 'radix-ui';
import { Component, StrictMode, useEffect, useState, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { afterEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { takeWarnings } from '../../tests/helpers/warnings.ts';
import { Dialog, NavigationMenu, Tabs, Theme } from '../index.ts';

const ERROR = new Error('useAuth must be used within AuthProvider');

class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};
  static getDerivedStateFromError = (error: unknown) => ({ error });
  override render() {
    if (!this.state.error) return this.props.children;
    return <p role="alert">{this.state.error === ERROR ? 'The same error' : 'Another error'}</p>;
  }
}

function InRender(): ReactNode {
  throw ERROR;
}

function InEffect() {
  useEffect(() => {
    throw ERROR;
  }, []);
  return null;
}

/** A remount would reset it, and hide the error. */
function AfterUpdate() {
  const [broken, setBroken] = useState(false);
  useEffect(() => queueMicrotask(() => setBroken(true)), []);
  return broken ? <InRender /> : null;
}

const panel = (content: ReactNode) => <Tabs.Content value="a">{content}</Tabs.Content>;

const PLACES: Record<string, (content: ReactNode) => ReactNode> = {
  'in its Root': (content) => <Tabs.Root value="a">{panel(content)}</Tabs.Root>,
  'with no Root': panel,
  'in another part with no Root': (content) => <Tabs.List>{panel(content)}</Tabs.List>,
  'in a bare Root': (content) => <BareTabs.Root value="a">{panel(content)}</BareTabs.Root>,
  'that merges into its child, in a bare Root': (content) => (
    <BareDialog.Root>
      <Dialog.Title>{content}</Dialog.Title>
    </BareDialog.Root>
  ),
  'that has no fallback, in a bare Root': (content) => (
    <BareNav.Root value="a">
      <BareNav.Item value="a">
        <NavigationMenu.Content>{content}</NavigationMenu.Content>
      </BareNav.Item>
    </BareNav.Root>
  ),
};

// React logs each error that a boundary catches.
afterEach(() => void takeWarnings());

describe.for(Object.entries(PLACES))('from a part %s', ([place, ui]) => {
  test.for([InRender, InEffect, AfterUpdate])("the app's boundary gets an error $name", async (Broken) => {
    await renderThemed(
      <StrictMode>
        <Boundary>{ui(<Broken />)}</Boundary>
      </StrictMode>,
    );
    await expect.element(page.getByRole('alert')).toHaveTextContent('The same error');
    if (!place.includes('no Root')) expect(takeWarnings().join()).not.toContain('above it');
  });

  // With no fallback to throw it again, the server leaves the part to the browser.
  if (place.includes('no fallback')) return;

  test("the server gets the app's error", () => {
    expect(() => renderToString(<Theme>{ui(<InRender />)}</Theme>)).toThrow(ERROR);
  });
});

test('a stray part follows its content, and keeps its state', async () => {
  const ui = (label: string) => panel(<input aria-label={label} />);
  const { rerender } = await renderThemed(ui('Before'));
  await page.getByLabelText('Before').fill('typed');
  await rerender(ui('After'));
  await expect.element(page.getByLabelText('After')).toHaveValue('typed');
  expect(takeWarnings().join()).toContain('Tabs.Content has no Tabs.Root');
});
