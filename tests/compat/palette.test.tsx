import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { Button } from '../../src/components/Button/Button.tsx';
import { Link } from '../../src/components/Link/Link.tsx';
import { Portal } from '../../src/components/Portal/Portal.tsx';
import { rolesFor } from '../../src/migrate/css/palette.ts';
import { styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { takeWarnings } from '../helpers/warnings.ts';

const STEPS = {
  3: 'rgb(3, 0, 0)',
  a3: 'rgb(3, 3, 0)',
  9: 'rgb(9, 0, 0)',
  11: 'rgb(11, 0, 0)',
  contrast: 'rgb(250, 0, 0)',
};

const FILES = [
  { scale: 'blue', selector: ':root,.light,.light-theme,.dark,.dark-theme' },
  { scale: 'accent', selector: '.radix-themes' },
];

/** A palette file, as it is and with the roles that `dozen migrate` adds. */
function palette({ scale, selector }) {
  const steps = Object.entries(STEPS).map(([step, color]) => [`--${scale}-${step}`, color]);
  const rule = (declarations) => `${selector}{${declarations.map((pair) => pair.join(':')).join(';')}}`;
  return [rule(steps), rule([...steps, ...rolesFor(steps.map(([name]) => name))])];
}

async function paint(css, appearance) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = css;
  const { unmount } = await renderThemed(
    <Portal>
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
  // The Theme checks the palette in a timer that it set before this one.
  await new Promise((resolve) => setTimeout(resolve));
  await unmount();
  style.remove();
  return { ...colors, warnings: takeWarnings() };
}

for (const appearance of ['light', 'dark']) {
  test.for(FILES)(`a palette for $scale warns in ${appearance} until it has its roles`, async (file) => {
    const [stepsAlone, migrated] = palette(file);
    const stock = await paint('', appearance);
    expect(stock.warnings).toEqual([]);
    expect(await paint(stepsAlone, appearance)).toMatchObject({
      tint: STEPS.a3,
      fill: stock.fill,
      label: stock.label,
      warnings: [expect.stringMatching(`overrides --${file.scale}-9.* but not --${file.scale}-solid`)],
    });
    expect(await paint(migrated, appearance)).toEqual({
      tint: STEPS.a3,
      fill: STEPS[9],
      label: STEPS.contrast,
      text: STEPS[11],
      warnings: [],
    });
  });
}

test("a colour other than the Theme's warns too", async () => {
  const { warnings } = await paint(':root{--red-9:rgb(9,0,0)}', 'inherit');
  expect(warnings).toEqual([expect.stringContaining('--red-solid')]);
});
