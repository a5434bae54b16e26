import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Link } from '../Link/Link.tsx';
import {
  boxOf,
  click,
  find,
  gone,
  middle,
  mouse,
  pause,
  shown,
  tap,
  text,
} from '../../../tests/helpers/overlays.tsx';
import * as HoverCard from './HoverCard.tsx';

const ui = ({ root, trigger, content }: any = {}) => (
  <div style={{ padding: 100 }}>
    <button>Before</button>
    <HoverCard.Root openDelay={0} {...root}>
      <HoverCard.Trigger {...trigger}>
        <Link href="#ada" onClick={(event) => event.preventDefault()}>
          @ada
        </Link>
      </HoverCard.Trigger>
      <HoverCard.Content id="card" {...content}>
        {content?.children ?? <b>Engineer</b>}
      </HoverCard.Content>
    </HoverCard.Root>
  </div>
);

const AWAY = { x: 700, y: 600 };

conformance('HoverCard.Trigger', (trigger) => ui({ trigger }));
conformance('HoverCard.Content', (content) => ui({ content, root: { open: true } }), {
  asChild: <section />,
});

test('opens on hover, stays under the pointer, and closes after it', async () => {
  await renderThemed(ui());
  await text('@ada').hover();
  const card = await shown('#card');
  expect(boxOf(card).top).toBeCloseTo(boxOf(text('@ada')).bottom + 8, -0.3);
  expect(text('@ada').element()).toHaveAttribute('data-state', 'open');
  expect(styleOf(card).getPropertyValue('--radix-hover-card-content-transform-origin')).not.toBe('');
  await click(middle(card));
  await pause(200);
  expect(card.dataset.state).toBe('open');
  await mouse('move', AWAY);
  await gone('#card');
});

test('stays while its text is selected, until a click outside', async () => {
  await renderThemed(ui({ root: { closeDelay: 0 } }));
  await text('@ada').hover();
  const card = await shown('#card');
  getSelection()?.selectAllChildren(card);
  await mouse('move', AWAY);
  await pause(50);
  expect(find('#card')?.dataset.state).toBe('open');
  await click(AWAY);
  await gone('#card');
});

test('opens on Tab and closes as focus leaves', async () => {
  await renderThemed(ui());
  text('Before').element().focus();
  await userEvent.tab();
  expect(await shown('#card')).toHaveTextContent('Engineer');
  await userEvent.tab({ shift: true });
  await gone('#card');
});

test('a tap follows the link and opens nothing', async () => {
  const [onClick, onOpenChange] = [vi.fn(), vi.fn()];
  await renderThemed(ui({ root: { onOpenChange }, trigger: { onClick } }));
  await tap(middle(text('@ada')));
  await expect.poll(() => onClick).toHaveBeenCalledOnce();
  await pause(30);
  expect(onOpenChange).not.toHaveBeenCalled();
});

test('a part without a Root warns', async () => {
  await renderThemed(<HoverCard.Trigger href="#ada">@ada</HoverCard.Trigger>);
  expect(takeWarnings()).toEqual([expect.stringContaining('no HoverCard.Root')]);
});
