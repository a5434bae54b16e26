import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  Combobox,
  Dialog,
  Menubar,
  Tabs,
  Theme,
  ThemePanel,
  toast,
  Toaster,
  ToggleGroup,
  Toolbar,
} from '../../src/index.ts';
import { focusedNear } from '../../src/overlay/dom.ts';
import { colorIn, emulateMedia, styleOf } from '../helpers/browser.ts';
import {
  boxOf,
  click,
  DIALOG,
  find,
  focused,
  gone,
  HOVER_CARD,
  MENU,
  middle,
  POPOVER,
  SELECT,
  shown,
  text,
  TOOLTIP,
} from '../helpers/overlays.tsx';
import { renderThemed } from '../helpers/render.tsx';

beforeEach(() => emulateMedia({ 'prefers-reduced-motion': 'reduce' }));

function isOnTop(element: Element) {
  const { x, y } = middle(element);
  return element.contains(document.elementFromPoint(x, y));
}

const TOP_LAYERS = {
  // Its transform and overflow would clip a child that is not itself in the top layer.
  'a native dialog': (children) => ({
    ui: (
      <dialog id="top" style={{ height: 60, overflow: 'hidden', translate: '30px' }}>
        {children}
      </dialog>
    ),
    enter: () => (find('#top') as HTMLDialogElement).showModal(),
  }),
  'a fullscreen element': (children) => ({
    ui: <div id="top">{children}</div>,
    enter: () => find('#top')!.requestFullscreen(),
  }),
};

describe.for(Object.entries(TOP_LAYERS))('in %s', ([, make]) => {
  async function show(children: ReactNode) {
    const { ui, enter } = make(children);
    await renderThemed(
      <>
        <button onClick={enter}>Enter</button>
        {ui}
        <Toaster />
      </>,
    );
    await text('Enter').click();
    await expect.poll(() => find('#top:modal')).not.toBeNull();
    onTestFinished(() => (document.fullscreenElement ? document.exitFullscreen() : undefined));
  }

  test.for([MENU, SELECT, POPOVER, DIALOG])('$name is on top, and has the focus', async ({ ui }) => {
    await show(ui());
    await text('Open').click();
    const panel = await shown('.panel');
    expect(isOnTop(panel)).toBe(true);
    expect(panel).toContainElement(document.activeElement as HTMLElement);
    await userEvent.keyboard('{Escape}');
    await gone('.panel');
    expect(find('#top')).toContainElement(document.activeElement as HTMLElement);
    if (find('dialog')) expect(find('dialog')).toHaveAttribute('open');
  });

  test('a toast is on top and works, and stays when that goes', async () => {
    const onClick = vi.fn((event) => event.preventDefault());
    await show(<p>Inside</p>);
    toast('Saved', { action: { label: 'Undo', onClick } });
    onTestFinished(() => toast.dismiss());
    await expect.poll(() => find('[data-toast]') && isOnTop(find('[data-toast]')!)).toBe(true);
    await text('Undo').click();
    if (document.fullscreenElement) await document.exitFullscreen();
    else (find('#top') as HTMLDialogElement).close();
    await expect.poll(() => find('#top [data-toast]')).toBeNull();
    await text('Undo').click();
    expect(onClick).toHaveBeenCalledTimes(2);
  });
});

const copyOfStyles = () => [...document.querySelectorAll('head style')].map((style) => style.cloneNode(true));

const ISOLATED = {
  'a shadow root'() {
    const host = document.body.appendChild(document.createElement('div'));
    const scope = host.attachShadow({ mode: 'open' });
    scope.append(...copyOfStyles());
    return { host, scope, parent: scope };
  },
  'an iframe'() {
    const host = document.body.appendChild(
      Object.assign(document.createElement('iframe'), { width: 700, height: 500 }),
    );
    const scope = host.contentDocument!;
    scope.head.append(...copyOfStyles());
    return { host, scope, parent: scope.body };
  },
};

describe.for(Object.entries(ISOLATED))('in %s', ([, make]) => {
  async function show(ui: ReactNode) {
    const { host, scope, parent } = make();
    const mount = parent.appendChild(document.createElement('div'));
    const root = createRoot(mount);
    onTestFinished(() => {
      root.unmount();
      host.remove();
    });
    root.render(<Theme accentColor="jade">{ui}</Theme>);
    (await vi.waitUntil(() => scope.querySelector('button'))).focus();
    const steps = async (...pairs: [string, string][]) => {
      for (const [keys, expected] of pairs) {
        await userEvent.keyboard(keys);
        await expect.poll(() => focusedNear(mount)?.textContent, { message: keys }).toBe(expected);
      }
    };
    return { scope, steps };
  }

  test.for([MENU, SELECT])('$name works by keyboard, with its theme', async ({ ui }) => {
    const { scope, steps } = await show(ui());
    await steps(['{Enter}', 'One'], ['{ArrowDown}', 'Two'], ['t', 'Three'], ['{ArrowUp}', 'Two']);
    expect(getComputedStyle(scope.querySelector('.panel')!).getPropertyValue('--accent-9')).toBe('#29a383');
    await steps(['{Escape}', 'Open']);
  });

  test('a Menubar and its submenus work by keyboard', async () => {
    const items = [{ label: 'More', items: [{ label: 'Copy' }, { label: 'Cut' }] }];
    const { steps } = await show(
      <Menubar.Root>
        {['File', 'Edit', 'View'].map((name) => (
          <Menubar.Menu key={name}>
            <Menubar.Trigger>{name}</Menubar.Trigger>
            <Menubar.Content items={items} />
          </Menubar.Menu>
        ))}
      </Menubar.Root>,
    );
    await steps(
      ['{ArrowRight}', 'Edit'],
      ['{Enter}', 'More'],
      ['{ArrowRight}', 'Copy'],
      ['{ArrowDown}', 'Cut'],
      ['{Escape}', 'More'],
      ['{Escape}', 'Edit'],
    );
  });

  const NAMES = ['One', 'Two', 'Three', 'Four'];
  const each = (Item) =>
    NAMES.map((name) => (
      <Item key={name} value={name}>
        {name}
      </Item>
    ));
  const InMenu = ({ children }) => (
    <Menubar.Menu>
      <Menubar.Trigger>{children}</Menubar.Trigger>
    </Menubar.Menu>
  );
  test.for(
    Object.entries({
      Tabs: (
        <Tabs.Root defaultValue="One">
          <Tabs.List>{each(Tabs.Trigger)}</Tabs.List>
        </Tabs.Root>
      ),
      Toolbar: <Toolbar.Root>{each(Toolbar.Button)}</Toolbar.Root>,
      ToggleGroup: <ToggleGroup.Root>{each(ToggleGroup.Item)}</ToggleGroup.Root>,
      Menubar: <Menubar.Root>{each(InMenu)}</Menubar.Root>,
    }),
  )('focus enters %s and moves along it one item at a time', async ([, group]) => {
    const visited: string[] = [];
    const { steps } = await show(
      <>
        <button>Before</button>
        <div onFocus={({ target }) => target.matches('button') && visited.push(target.textContent)}>
          {group}
        </div>
      </>,
    );
    await steps(
      ['{Tab}', 'One'],
      ['{ArrowRight}', 'Two'],
      ['{End}', 'Four'],
      ['{ArrowLeft}', 'Three'],
      ['{Shift>}{Tab}{/Shift}', 'Before'],
      ['{Tab}', 'Three'],
    );
    expect(visited).toEqual(['One', 'Two', 'Four', 'Three', 'Three']);
  });

  test('a ThemePanel takes focus from its launcher, and gives it back', async () => {
    const { scope } = await show(<ThemePanel defaultOpen={false} />);
    const launcher = scope.activeElement;
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => scope.activeElement?.role).toBe('region');
    await userEvent.keyboard('{Escape}');
    await expect.poll(() => scope.activeElement).toBe(launcher);
  });

  test('a Dialog traps focus and returns it', async () => {
    const { steps } = await show(
      DIALOG.ui({
        children: (
          <>
            <button>First</button>
            <button>Last</button>
          </>
        ),
      }),
    );
    await steps(
      ['{Enter}', 'First'],
      ['{Tab}', 'Last'],
      ['{Tab}', 'First'],
      ['{Shift>}{Tab}{/Shift}', 'Last'],
      ['{Escape}', 'Open'],
    );
  });
});

const frame = <iframe srcDoc="<button>In</button>" style={{ position: 'fixed', top: 400 }} />;

test('a click in an iframe closes a Popover', async () => {
  await renderThemed(
    <>
      {POPOVER.ui()}
      {frame}
    </>,
  );
  await text('Open').click();
  await shown('.panel');
  await click(middle(find('iframe')!));
  await gone('.panel');
  expect(document.activeElement).toBe(find('iframe'));
});

test.for([TOOLTIP, HOVER_CARD])('a Tab out of an iframe opens $name', async ({ ui }) => {
  await renderThemed(
    <>
      {frame}
      {ui()}
    </>,
  );
  (
    await vi.waitUntil(() => (find('iframe') as HTMLIFrameElement).contentDocument?.querySelector('button'))
  ).focus();
  await userEvent.tab();
  await focused(text('Open'));
  await shown('.panel');
});

test.for([MENU, POPOVER, DIALOG])(
  '$name in a React root of its own takes the theme that its trigger has',
  async ({ ui }) => {
    await renderThemed(<div id="island" />, { accentColor: 'jade', appearance: 'dark' });
    const root = createRoot(find('#island')!);
    onTestFinished(() => root.unmount());
    root.render(ui());
    await text('Open').click();
    expect(colorIn(await shown('.panel'), 'var(--accent-3)')).toBe(
      colorIn(find('#island')!, 'var(--jade-3)'),
    );
  },
);

test.for([
  ['a Toaster', <Toaster key="toasts" />, '[aria-live]'],
  [
    'a Dialog with no trigger',
    <Dialog.Root key="dialog" open>
      <Dialog.Content aria-describedby={undefined}>
        <Dialog.Title>Welcome</Dialog.Title>
      </Dialog.Content>
    </Dialog.Root>,
    '[role=dialog]',
  ],
])('%s in a React root of its own takes the Theme of the page', async ([, ui, selector]) => {
  await renderThemed(<div id="island" />, { accentColor: 'jade', appearance: 'dark' });
  const root = createRoot(find('#island')!);
  onTestFinished(() => root.unmount());
  root.render(ui);
  expect(colorIn(await shown(selector), 'var(--accent-3)')).toBe(colorIn(find('#island')!, 'var(--jade-3)'));
});

const COMBOBOX = {
  name: 'Combobox',
  ui: ({ root }: any) => <Combobox {...root} items={[{ value: 'a', label: 'One' }]} />,
};
const panelOf = () => shown('.panel,.dz-Combobox-Content');

test.for([POPOVER, MENU, TOOLTIP, HOVER_CARD, COMBOBOX])(
  '$name hides while its trigger is scrolled out of its box',
  async ({ ui }) => {
    await renderThemed(
      <div id="box" style={{ marginTop: 300, height: 100, overflow: 'auto' }}>
        <div style={{ height: 900 }}>{ui({ root: { open: true } })}</div>
      </div>,
    );
    const panel = await panelOf();
    for (const [top, visibility] of [
      [80, 'hidden'],
      [0, 'visible'],
    ] as const) {
      find('#box')!.scrollTop = top;
      await expect.poll(() => styleOf(panel).visibility).toBe(visibility);
    }
  },
);

describe('under zoom on the body', () => {
  beforeEach(() => {
    document.body.style.zoom = '1.5';
    return () => void (document.body.style.zoom = '');
  });
  const offset = (children) => (
    <div id="at" style={{ margin: 150, width: 300 }}>
      {children}
    </div>
  );

  test.for([POPOVER, MENU, COMBOBOX])('$name stays at its trigger', async ({ ui }) => {
    await renderThemed(offset(ui({ root: { open: true } })));
    const [panel, trigger] = [boxOf(await panelOf()), boxOf(find('#at > *')!)];
    expect(panel.left).toBeCloseTo(trigger.left, 0);
    expect(Math.abs(panel.top - trigger.bottom - 6)).toBeLessThan(3);
    if (ui === COMBOBOX.ui) expect(panel.width).toBeCloseTo(trigger.width, 0);
  });

  test('Select lays its chosen row over the trigger', async () => {
    await renderThemed(offset(SELECT.ui({ root: { open: true, value: 'Two' } })));
    await panelOf();
    const [value, row] = page.getByText('Two').elements().map(boxOf);
    expect(Math.hypot(value!.x - row!.x, value!.y - row!.y)).toBeLessThan(1.5);
  });
});
