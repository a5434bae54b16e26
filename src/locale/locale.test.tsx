import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { takeWarnings } from '../../tests/helpers/warnings.ts';
import { DatePicker, NumberField, Theme } from '../index.ts';
import { de, en, ru } from '../locales/index.ts';
import { combobox } from './english.ts';
import { useTexts } from './use-texts.ts';

const names = () => [...document.querySelectorAll('button')].map(({ ariaLabel }) => ariaLabel);
const shown = () =>
  page
    .getByRole('textbox')
    .elements()
    .map((input) => (input as HTMLInputElement).value);

function Results({ counts }: { counts: number[] }) {
  const t = useTexts('combobox', combobox);
  return <output>{counts.map((count) => t('results', { count })).join('; ')}</output>;
}
const results = () => document.querySelector('output').textContent;

test("a partial object, a nested Theme and a component's own prop each override what is around them", async () => {
  await renderThemed(
    <>
      <NumberField />
      <Theme texts={{ numberField: { increase: 'Mehr' } }}>
        <NumberField />
        <NumberField texts={{ increase: 'Plus' }} />
      </Theme>
      <Theme texts={[en, { numberField: { decrease: 'Less' } }]}>
        <NumberField />
      </Theme>
    </>,
    { texts: de },
  );
  expect(names().join()).toBe('Verringern,Erhöhen,Verringern,Mehr,Verringern,Plus,Less,Increase');
});

test("formats follow the nearest locale, or else the texts' language", async () => {
  const field = <NumberField value={1234.5} />;
  await renderThemed(
    <>
      {field}
      <Theme texts={de}>{field}</Theme>
      <Theme locale="en-IE">
        <Theme texts={de}>{field}</Theme>
      </Theme>
    </>,
  );
  expect(shown()).toEqual(['1,234.5', '1.234,5', '1,234.5']);
});

test('the locale, its lang and the texts reach a portal', async () => {
  await renderThemed(<DatePicker defaultOpen defaultValue="2026-03-15" />, { locale: 'de-DE', texts: de });
  const grid = page.getByRole('dialog', { name: 'Datum wählen' }).getByRole('grid', { name: 'März 2026' });
  await expect.element(grid).toBeVisible();
  expect(grid.element().matches(':lang(de-DE)')).toBe(true);
  await expect.element(page.getByPlaceholder('TT.MM.JJJJ')).toBeVisible();
});

test('plurals follow the language of their text, and numbers the locale', async () => {
  const { rerender } = await renderThemed(<Results counts={[1, 21, 1000]} />, { locale: 'ru' });
  expect(results()).toBe('1 result; 21 results; 1\u00a0000 results');
  await rerender(
    <Theme locale="en-US" texts={ru}>
      <Results counts={[21, 3, 5]} />
    </Theme>,
  );
  expect(results()).toBe('21 результат; 3 результата; 5 результатов');
});

test('a bad locale or text gives a warning and the default', async () => {
  const texts: any = { numberField: { increase: () => 'More' } };
  await renderThemed(<NumberField value={1234.5} />, { locale: 'not a tag', texts });
  expect([shown(), names()]).toEqual([['1,234.5'], ['Decrease', 'Increase']]);
  expect(takeWarnings()).toEqual([
    expect.stringContaining('"not a tag" is not a language tag'),
    expect.stringContaining('texts.numberField.increase is not a text'),
  ]);
});
