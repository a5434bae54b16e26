import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { emulateMedia, styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { Progress } from './Progress.tsx';

conformance('Progress', (props) => <Progress {...props} />);

const bar = page.getByRole('progressbar');
const fill = () => styleOf(bar, '::before');

test('fills to its value and words it', async () => {
  await renderThemed(
    <Progress
      value={3}
      max={4}
      getValueLabel={(value, max) => `${value} of ${max}`}
      style={{ width: 200 }}
    />,
  );
  await expect.element(bar).toHaveAttribute('aria-valuenow', '3');
  await expect.element(bar).toHaveAttribute('aria-valuetext', '3 of 4');
  expect(fill().width).toBe('150px');
});

test.for([
  [120, '100'],
  [-5, '0'],
  [NaN, null],
] as const)('a value of %s warns and is read as %s', async ([value, now]) => {
  await renderThemed(<Progress value={value} />);
  expect(bar.element().getAttribute('aria-valuenow')).toBe(now);
  expect(takeWarnings()).toEqual([expect.stringContaining('not between 0 and its max')]);
});

test('a wrong max or duration warns and is left out', async () => {
  await renderThemed(<Progress max={0} duration={'1s;color:red' as any} />);
  await expect.element(bar).toHaveAttribute('aria-valuemax', '100');
  expect(bar.element().getAttribute('style')).toBeNull();
  expect(takeWarnings()).toEqual([expect.stringContaining('max'), expect.stringContaining('duration')]);
});

test('without a value it fills over its duration, and only pulses under reduced motion', async () => {
  await renderThemed(<Progress duration="30s" style={{ width: 200 }} />);
  expect(fill().animationDuration).toMatch(/^30s/);
  await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
  // A part in the middle, which cannot be taken for an amount done.
  await expect.poll(() => [fill().marginLeft, fill().width]).toEqual(['60px', '80px']);
});

conformance('Progress as a ring', (props) => <Progress shape="ring" value={40} {...props} />);

test('a ring is square, draws its value, and spins without one', async () => {
  const { rerender } = await renderThemed(
    <Progress shape="ring" variant="soft" value={1} max={4}>
      1/4
    </Progress>,
  );
  const ring = page.getByRole('progressbar').element();
  const arc = ring.querySelector('path');
  expect(ring.getBoundingClientRect()).toMatchObject({ width: 48, height: 48 });
  expect([ring.ariaValueText, ring.textContent]).toEqual(['25%', '1/4']);
  expect(styleOf(arc).strokeDasharray).toMatch(/^25px/);
  expect(styleOf(arc).animationName).toBe('none');
  await rerender(<Progress shape="ring" />);
  expect(ring.ariaValueNow).toBeNull();
  expect(styleOf(arc).animationIterationCount).toBe('infinite');
});
