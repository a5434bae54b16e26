import { wcagContrast } from 'culori';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { Badge, Button, TextField, Theme } from '../../src/index.ts';
import { colorIn, styleOf } from '../helpers/browser.ts';
import { renderThemed } from '../helpers/render.tsx';
import { takeWarnings } from '../helpers/warnings.ts';
import { BUILD_TIME, loadSheets, looksOf, parkPointer, SETUPS, sheetsFor } from './page.ts';
import { scenes } from './scenes.tsx';

const premium = { extends: 'solid', background: { light: '#111111', dark: '#333333' }, color: '#ffd700' };
const config = {
  variants: {
    Button: { premium, quiet: { extends: 'outline', color: 'red.11', hover: 'var(--red-3)' } },
    TextField: { paper: { extends: 'soft', background: '#fffbe6', border: '2px solid #806000' } },
    Badge: { premium },
  },
  defaults: { Badge: { variant: 'premium' } },
};
const as = (variant): any => ({ variant });
const button = (name) => page.getByRole('button', { name });

let sheets;
beforeAll(async () => {
  sheets = await sheetsFor(config);
}, BUILD_TIME);
beforeEach(parkPointer);

describe.for(Object.entries(SETUPS))('with %s', ([, names]) => {
  test('a variant has its own colours in each appearance, and derives its hover', async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        <Theme appearance="dark">
          <Button {...as('premium')}>Dark</Button>
        </Theme>
        <Button {...as('premium')}>Light</Button>
      </>,
    );
    const style = styleOf(button('Light'));
    expect(style).toMatchObject({ backgroundColor: 'rgb(17, 17, 17)', color: 'rgb(255, 215, 0)' });
    expect(styleOf(button('Dark')).backgroundColor).toBe('rgb(51, 51, 51)');
    await button('Light').hover();
    expect(wcagContrast(style.backgroundColor, '#111')).toBeGreaterThan(1.04);
    expect(wcagContrast(style.backgroundColor, style.color)).toBeGreaterThan(4.5);
  });

  test('what it leaves out, and its disabled and loading looks, are those that it extends', async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        <Button {...as('quiet')}>Quiet</Button>
        <Button variant="outline">Outline</Button>
        <Button {...as('premium')} disabled>
          Off
        </Button>
        <Button disabled>Solid</Button>
        <Button {...as('premium')} loading>
          Busy
        </Button>
      </>,
    );
    const quiet = button('Quiet').element();
    const { boxShadow, backgroundColor } = styleOf(button('Outline'));
    expect(styleOf(quiet)).toMatchObject({
      boxShadow,
      backgroundColor,
      color: colorIn(quiet, 'var(--red-11)'),
    });
    expect(looksOf(button('Off').element())).toEqual(looksOf(button('Solid').element()));
    expect(styleOf(button('Busy')).backgroundColor).toBe('rgb(17, 17, 17)');
    await button('Quiet').hover();
    expect(styleOf(quiet).backgroundColor).toBe(colorIn(quiet, 'var(--red-3)'));
  });

  test('a field has the border until it is invalid, and a variant can be the default', async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        <TextField.Root {...as('paper')} />
        <TextField.Root {...as('paper')} aria-invalid />
        <Badge>New</Badge>
        <Badge variant="soft">Old</Badge>
      </>,
    );
    const [valid, invalid] = [...document.querySelectorAll('.dz-TextField')].map(
      (each) => styleOf(each).boxShadow,
    );
    expect(valid).toBe('rgb(128, 96, 0) 0px 0px 0px 2px inset');
    expect(invalid).not.toBe(valid);
    expect(styleOf(page.getByText('New')).color).toBe('rgb(255, 215, 0)');
    expect(styleOf(page.getByText('Old')).color).not.toBe('rgb(255, 215, 0)');
  });

  test('a variant that the config lacks warns, and looks like the default', async () => {
    loadSheets(sheets, names);
    await renderThemed(
      <>
        <Button {...as('paper')}>Wrong</Button>
        <Button>Plain</Button>
      </>,
    );
    expect(takeWarnings()).toEqual([expect.stringContaining('"paper" is not a valid variant')]);
    expect(looksOf(button('Wrong').element())).toEqual(looksOf(button('Plain').element()));
  });
});

test('every component that has variants shows the fill of a custom one', { timeout: 90_000 }, async () => {
  const parts = `Accordion Avatar Badge Button Callout Card Checkbox CheckboxCards CheckboxGroup Code Combobox
    DatePicker FileField IconButton Kbd NumberField OneTimePasswordField PasswordToggleField Progress Radio RadioCards RadioGroup SegmentedControl
    Select.Trigger Select.Content Slider Switch Table TextArea TextField ToggleGroup`.split(/\s+/);
  const variants = Object.fromEntries(
    parts.map((name) => [name, { own: { background: '#010203', hover: '#010203' } }]),
  );
  loadSheets(await sheetsFor({ variants }), ['styles', 'theme']);
  for (const part of parts) {
    const { unmount } = await renderThemed(
      scenes[part.split('.')[0]]((name) => (name === part ? as('own') : {})),
    );
    await expect
      .poll(() => looksOf(document.body).some((line) => line.endsWith('background-color: rgb(1, 2, 3)')), {
        message: part,
      })
      .toBe(true);
    await unmount();
  }
});
