import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Button } from '../Button/Button.tsx';
import * as Toolbar from './Toolbar.tsx';

conformance('Toolbar.Root', (props) => <Toolbar.Root {...props} />, { asChild: <nav /> });

for (const [name, Part] of Object.entries({
  Button: Toolbar.Button,
  Link: Toolbar.Link,
  Separator: Toolbar.Separator,
  ToggleGroup: Toolbar.ToggleGroup,
})) {
  conformance(
    `Toolbar.${name}`,
    (props) => (
      <Toolbar.Root>
        <Part {...props} />
      </Toolbar.Root>
    ),
    { asChild: <span /> },
  );
}

conformance('Toolbar.ToggleItem', (props) => (
  <Toolbar.Root>
    <Toolbar.ToggleGroup>
      <Toolbar.ToggleItem value="a" {...props} />
    </Toolbar.ToggleGroup>
  </Toolbar.Root>
));

const button = (name: string) => page.getByRole('button', { name });

function Editor({ onFormat, ...props }: Toolbar.RootProps & { onFormat?: (value: string[]) => void }) {
  return (
    <>
      <Toolbar.Root aria-label="Editor" {...props}>
        <Toolbar.ToggleGroup type="multiple" aria-label="Format" onValueChange={onFormat}>
          <Toolbar.ToggleItem value="bold">Bold</Toolbar.ToggleItem>
        </Toolbar.ToggleGroup>
        <Toolbar.Separator />
        <Toolbar.Button disabled>Undo</Toolbar.Button>
        <Toolbar.Link href="#help">Help</Toolbar.Link>
        <Toolbar.Button variant="solid">Share</Toolbar.Button>
        <Toolbar.Button asChild>
          <Button size="1">Own look</Button>
        </Toolbar.Button>
      </Toolbar.Root>
      <Button size={props.size}>After</Button>
    </>
  );
}

test.each([
  ['ltr', '{ArrowRight}'],
  ['rtl', '{ArrowLeft}'],
] as const)('is one tab stop whose arrow keys skip disabled controls, %s', async (dir, next) => {
  const onFormat = vi.fn();
  await renderThemed(<Editor onFormat={onFormat} />, { dir });
  expect(page.getByRole('toolbar').elements()).toHaveLength(1);
  await userEvent.tab();
  await userEvent.keyboard(' ');
  expect(onFormat).toHaveBeenCalledExactlyOnceWith(['bold']);
  for (const control of [page.getByRole('link'), button('Share'), button('Own look'), button('Bold')]) {
    await userEvent.keyboard(next);
    await expect.element(control).toHaveFocus();
  }
  await userEvent.tab();
  await expect.element(button('After')).toHaveFocus();
});

test('gives its size to every control but one that brings its own look', async () => {
  await renderThemed(<Editor size="3" />);
  const controls = [
    button('Bold'),
    button('Undo'),
    page.getByRole('link'),
    button('Share'),
    button('After'),
    button('Own look'),
  ];
  expect(controls.map((control) => control.element().clientHeight)).toEqual([40, 40, 40, 40, 40, 24]);
});

test('wraps instead of overflowing', async () => {
  await page.viewport(320, 600);
  await renderThemed(<Editor size="4" />);
  expect(document.documentElement.scrollWidth).toBe(320);
});
