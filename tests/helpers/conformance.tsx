import { createRef, useEffect, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Theme } from '../../src/theme/Theme.tsx';
import { expectDocumentedDefaults } from './defaults.tsx';
import { renderThemed } from './render.tsx';
import { expectToSurviveTranslation } from './translated-part.tsx';

interface Options {
  /** An element to put inside with `asChild`, for parts that take it. */
  asChild?: ReactElement;
}

/** Parts that may have no style of ours: icons, hidden inputs, and what only adds behaviour to the app's element. */
const UNSTYLED = /(Icon|HiddenInput|Trigger|Close|Action|Cancel)$/;

/** Whether an element shows, and has classes of ours but no public one. */
function needsPublicClass(element: Element): boolean {
  const classes = [...element.classList].filter((name) => name !== 'probe');
  if (classes.length === 0 || classes.some((name) => /^(dz-[A-Z]|dozen$)/.test(name))) return false;
  const { display, clipPath, opacity, position, backgroundColor } = getComputedStyle(element);
  const isUnseen =
    display === 'none' || display === 'contents' || clipPath === 'inset(50%)' || opacity === '0';
  // A modal overlay has such elements, to catch presses and focus.
  const isCatcher = position === 'fixed' && !element.firstChild && backgroundColor === 'rgba(0, 0, 0, 0)';
  return !isUnseen && !isCatcher && !element.parentElement?.closest('svg, .dz-ThemePanel');
}

const find = (selector: string): Promise<HTMLElement> =>
  vi.waitUntil(() => document.querySelector<HTMLElement>(selector));

function OnMount({ run, children }: { run: () => void; children: ReactNode }): ReactNode {
  useEffect(run, [run]);
  return children;
}

/**
 * The checks that every component and part must pass. `name` starts with its exported name, and `ui`
 * renders it in working order, with the given props spread last:
 * `({ children = 'Save', ...props }) => <Button {...props}>{children}</Button>`.
 */
export function conformance(
  name: string,
  ui: (props: { children?: ReactNode }) => ReactElement,
  { asChild }: Options = {},
): void {
  const render: (props: object) => ReactElement = ui;

  describe(`${name} conforms`, () => {
    test('passes on ref, className, style and native props', async () => {
      const ref = createRef<HTMLElement>();
      const style = { '--probe': '1' } as CSSProperties;
      await renderThemed(render({ ref, style, className: 'probe', lang: 'eo', 'data-probe': '' }));
      const target = await find('[data-probe]');
      expect(ref.current).toBe(target);
      expect(target.lang || target.getAttribute('lang')).toBe('eo');
      // A text field styles its frame, and gives everything else to the input inside.
      const styled = await find('.probe');
      expect(styled.contains(target)).toBe(true);
      expect(styled.style.getPropertyValue('--probe')).toBe('1');
    });

    test('has a public class on each element that it styles', async () => {
      await renderThemed(render({ className: 'probe' }));
      const part = await find('.probe');
      if (!UNSTYLED.test(name)) expect(part.getAttribute('class')).toMatch(/(^| )(dz-[A-Z]|dozen)/);
      const unnamed = [...document.querySelectorAll('.dozen [class]')].filter(needsPublicClass);
      expect(unnamed.map((each) => (each.cloneNode() as Element).outerHTML)).toEqual([]);
    });

    test('renders on the server and hydrates cleanly', async () => {
      const mounted = vi.fn();
      const app = (
        <OnMount run={() => void mounted()}>
          <Theme>{ui({})}</Theme>
        </OnMount>
      );
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = renderToString(app);
      const onRecoverableError = vi.fn();
      const root = hydrateRoot(container, app, { onRecoverableError });
      onTestFinished(() => {
        root.unmount();
        container.remove();
      });
      await vi.waitUntil(() => mounted.mock.calls.length > 0, { interval: 5 });
      expect(onRecoverableError).not.toHaveBeenCalled();
    });

    test('survives a page translator', () => expectToSurviveTranslation(render));

    if (asChild) {
      test('renders as its child', async () => {
        const ref = createRef<HTMLElement>();
        await renderThemed(render({ ref, asChild: true, children: asChild, className: 'probe' }));
        const target = await find('.probe');
        expect(target.localName).toBe(asChild.type);
        expect(ref.current).toBe(target);
      });
    }

    test('has its documented defaults', () => expectDocumentedDefaults(name.split(' ')[0] ?? name, render));
  });
}
