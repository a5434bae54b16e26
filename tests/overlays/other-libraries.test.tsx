import * as OldDialog from 'old-radix-dialog';
import * as OldPopover from 'old-radix-popover';
import { Dialog as BareDialog, DropdownMenu as BareMenu, Popover as BarePopover } from 'radix-ui';
import { useState } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { toast, Toaster } from '../../src/index.ts';
import { emulateMedia } from '../helpers/browser.ts';
import {
  ALERT,
  click,
  DIALOG,
  find,
  focused,
  gone,
  MENU,
  middle,
  MODAL_POPOVER,
  mouse,
  POPOVER,
  SELECT,
  shown,
  text,
} from '../helpers/overlays.tsx';
import { renderThemed } from '../helpers/render.tsx';

const OPEN = { defaultOpen: true };
const floating = { position: 'fixed', top: 100, left: 100, padding: 40, background: 'white' } as const;

beforeEach(() => emulateMedia({ 'prefers-reduced-motion': 'reduce' }));

// The old versions bring their own copies of the layer stack, as they do in an app.
describe.for([
  { copy: 'the same', Dialog: BareDialog, Popover: BarePopover },
  { copy: 'another', Dialog: OldDialog, Popover: OldPopover },
])('beside $copy copy of the primitives', ({ Dialog, Popover }: any) => {
  const bareDialog = (children, root?) => (
    <Dialog.Root {...root}>
      <Dialog.Trigger>Theirs</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Dialog.Content className="theirs" style={floating} aria-describedby={undefined}>
          <Dialog.Title>Bare</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
  const barePopover = (children) => (
    <Popover.Root>
      <Popover.Trigger>Theirs</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content className="theirs">{children}</Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );

  test.for([
    { name: 'dialog', theirs: bareDialog, ours: DIALOG },
    { name: 'popover', theirs: barePopover, ours: DIALOG },
    { name: 'popover', theirs: barePopover, ours: POPOVER },
  ])('their $name in our $ours.name takes typing and one Escape', async ({ theirs, ours }) => {
    await renderThemed(ours.ui({ root: OPEN, children: theirs(<input />) }));
    await text('Theirs').click();
    await page.getByRole('textbox').click();
    await userEvent.keyboard('hi');
    await expect.element(page.getByRole('textbox')).toHaveValue('hi');
    await userEvent.keyboard('{Escape}');
    await gone('.theirs');
    await focused(text('Theirs'));
    expect(find('.panel')?.dataset.state).toBe('open');
    await userEvent.keyboard('{Escape}');
    await gone('.panel');
  });

  test.for([DIALOG, POPOVER])(
    'our $name in their dialog takes typing, the wheel and one Escape',
    async ({ ui }) => {
      const children = (
        <div id="box" style={{ height: 100, overflow: 'auto' }}>
          <input />
          <div style={{ height: 900 }} />
        </div>
      );
      await renderThemed(bareDialog(ui({ children }), OPEN));
      await text('Open').click();
      await page.getByRole('textbox').click();
      await userEvent.keyboard('hi');
      await expect.element(page.getByRole('textbox')).toHaveValue('hi');
      await mouse('wheel', middle(find('#box')!), { deltaX: 0, deltaY: 100 });
      await expect.poll(() => find('#box')!.scrollTop).toBeGreaterThan(0);
      await userEvent.keyboard('{Escape}');
      await gone('.panel');
      await focused(text('Open'));
      await userEvent.keyboard('{Escape}');
      await gone('.theirs');
    },
  );

  test.for([MENU, SELECT])('our $name in their dialog works by key, and closes alone', async ({ ui }) => {
    await renderThemed(bareDialog(ui(), OPEN));
    await text('Open').click();
    await shown('.panel');
    await userEvent.keyboard('{End}');
    await expect.poll(() => document.activeElement?.textContent).toBe('Three');
    await click({ x: 900, y: 700 });
    await gone('.panel');
    expect(find('.theirs')?.dataset.state).toBe('open');
  });

  test('a toast over their dialog takes a click, and the dialog stays', async () => {
    const onClick = vi.fn();
    await renderThemed(
      <>
        <Toaster />
        {bareDialog(null, OPEN)}
      </>,
    );
    await shown('.theirs');
    toast('Saved', { action: { label: 'Undo', onClick } });
    await text('Undo').click();
    expect(onClick).toHaveBeenCalledOnce();
    expect(find('.theirs')?.dataset.state).toBe('open');
    await gone('[data-status],[data-toast]');
  });
});

test("a bare primitive's Title and Close work in our Dialog", async () => {
  const children = (
    <>
      <BareDialog.Title>Named</BareDialog.Title>
      <BareDialog.Close>Done</BareDialog.Close>
    </>
  );
  await renderThemed(DIALOG.ui({ root: OPEN, content: { 'aria-label': undefined }, children }));
  await expect.element(page.getByRole('dialog', { name: 'Named' })).toBeVisible();
  await text('Done').click();
  await gone('.panel');
});

function addToBody(html: string): HTMLElement {
  document.body.insertAdjacentHTML('beforeend', html);
  const added = document.body.lastElementChild as HTMLElement;
  onTestFinished(() => added.remove());
  return added;
}

const ABOVE = 'position:fixed;z-index:9999;top:500px;left:20px;';

describe.for([DIALOG, ALERT, POPOVER, MODAL_POPOVER])("another script's popup over $name", ({ ui }) => {
  async function use(field: () => HTMLInputElement, at: Element) {
    await click(middle(at));
    await userEvent.keyboard('42');
    await expect.poll(() => field().value).toBe('42');
    expect(at.closest('[aria-hidden]')).toBeNull();
    expect(find('.panel')?.dataset.state).toBe('open');
  }

  test('takes clicks and typing, whether it is new or was hidden', async () => {
    const early = addToBody(`<div hidden style="${ABOVE}left:300px"><input></div>`);
    await renderThemed(ui({ root: OPEN }));
    await shown('.panel');
    early.hidden = false;
    for (const popup of [addToBody(`<div style="${ABOVE}"><input></div>`), early])
      await use(() => popup.querySelector('input')!, popup);
  });

  test('does so as an iframe', async () => {
    await renderThemed(ui({ root: OPEN }));
    await shown('.panel');
    const frame = addToBody(`<iframe style="${ABOVE}"></iframe>`) as HTMLIFrameElement;
    frame.contentDocument!.body.innerHTML = '<input style="position:fixed;inset:0">';
    await use(() => frame.contentDocument!.querySelector('input')!, frame);
  });
});

test.for([ALERT, MODAL_POPOVER, MENU, SELECT])(
  '$name blocks even a part of the page that is above it',
  async ({ ui }) => {
    const header = addToBody(`<button style="${ABOVE}">Header</button>`);
    const onClick = vi.fn();
    header.addEventListener('click', onClick);
    await renderThemed(ui({ root: OPEN }));
    const panel = await shown('.panel');
    header.focus();
    expect(panel).toContainElement(document.activeElement as HTMLElement);
    await click(middle(header));
    expect(onClick).not.toHaveBeenCalled();
  },
);

test('a listener on the document hears a submit inside a Dialog', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  document.addEventListener('submit', onSubmit);
  onTestFinished(() => document.removeEventListener('submit', onSubmit));
  await renderThemed(
    DIALOG.ui({
      root: OPEN,
      children: (
        <form>
          <button>Save</button>
        </form>
      ),
    }),
  );
  await text('Save').click();
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('the page stays hidden from screen readers after their menu, which opened our dialog, has faded out', async () => {
  function App() {
    const [open, setOpen] = useState(false);
    return (
      <>
        <style>
          {'@keyframes out { to { opacity: 0 } } .theirs[data-state=closed] { animation: out 500ms }'}
        </style>
        <BareMenu.Root>
          <BareMenu.Trigger>Theirs</BareMenu.Trigger>
          <BareMenu.Portal>
            <BareMenu.Content className="theirs">
              <BareMenu.Item onSelect={() => setOpen(true)}>Rename</BareMenu.Item>
            </BareMenu.Content>
          </BareMenu.Portal>
        </BareMenu.Root>
        {DIALOG.ui({ root: { open, onOpenChange: setOpen }, label: null })}
      </>
    );
  }
  await renderThemed(<App />);
  const isHidden = () => !!text('Theirs').element().closest('[aria-hidden=true]');
  await text('Theirs').click();
  await text('Rename').click();
  await gone('.theirs');
  await expect.poll(isHidden).toBe(true);
  await expect.poll(() => find('.panel')!.contains(document.activeElement)).toBe(true);
  await userEvent.keyboard('{Escape}');
  await gone('.panel');
  expect(isHidden()).toBe(false);
});
