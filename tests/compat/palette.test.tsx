import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import manual from '../../docs/migrating-from-radix-themes.md?raw';
import { Button } from '../../src/components/Button/Button.tsx';
import { Link } from '../../src/components/Link/Link.tsx';
import { Portal } from '../../src/components/Portal/Portal.tsx';
import { styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';

// The manual's own CSS, so that its advice cannot go stale.
const [namedRoles, accentRoles] = [...manual.matchAll(/```css\n([^`]*)```/g)].map(([, css]) => css);

const STEPS = {
  3: 'rgb(3, 0, 0)',
  a3: 'rgb(3, 3, 0)',
  9: 'rgb(9, 0, 0)',
  11: 'rgb(11, 0, 0)',
  contrast: 'rgb(250, 0, 0)',
};
const steps = (name) =>
  Object.entries(STEPS)
    .map(([step, color]) => `--${name}-${step}:${color}`)
    .join(';');

const FILES = [
  {
    name: 'a named scale',
    css: `:root,.light,.light-theme{${steps('blue')}} .dark,.dark-theme{${steps('blue')}}`,
    roles: namedRoles,
  },
  { name: 'the accent', css: `.radix-themes{${steps('accent')}}`, roles: accentRoles },
];

async function paint(css, appearance) {
  const { unmount } = await renderThemed(
    <Portal>
      <style>{css}</style>
      <Button>Solid</Button>
      <Button variant="soft">Soft</Button>
      <Link href="#terms">Terms</Link>
    </Portal>,
    { accentColor: 'blue', appearance },
  );
  const [solid, soft, link] = ['Solid', 'Soft', 'Terms'].map((text) => styleOf(page.getByText(text)));
  const colors = {
    tint: soft.backgroundColor,
    fill: solid.backgroundColor,
    label: solid.color,
    text: link.color,
  };
  await unmount();
  return colors;
}

for (const appearance of ['light', 'dark']) {
  test.for(FILES)(`a palette file for $name needs the roles in ${appearance}`, async ({ css, roles }) => {
    const stock = await paint('', appearance);
    expect(await paint(css, appearance)).toMatchObject({
      tint: STEPS.a3,
      fill: stock.fill,
      label: stock.label,
    });
    expect(await paint(css + roles, appearance)).toEqual({
      tint: STEPS.a3,
      fill: STEPS[9],
      label: STEPS.contrast,
      text: STEPS[11],
    });
  });
}
