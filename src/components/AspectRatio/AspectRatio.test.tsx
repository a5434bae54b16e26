import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { styleOf } from '../../../tests/helpers/browser.ts';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { takeWarnings } from '../../../tests/helpers/warnings.ts';
import { AspectRatio } from './AspectRatio.tsx';

conformance('AspectRatio', (props) => <AspectRatio {...props} />, { asChild: <figure /> });

const heightAt = async (ratio: number) => {
  await renderThemed(
    <div style={{ width: 320 }}>
      <AspectRatio ratio={ratio} data-testid="box">
        <div style={{ height: 900 }} />
      </AspectRatio>
    </div>,
  );
  return styleOf(page.getByTestId('box')).height;
};

test('keeps its ratio around tall content', async () => {
  expect(await heightAt(16 / 9)).toBe('180px');
});

test.for([0, -1, NaN, Infinity])('a ratio of %s warns and gives a square', async (ratio) => {
  expect(await heightAt(ratio)).toBe('320px');
  expect(takeWarnings()).toEqual([expect.stringContaining('not a valid ratio')]);
});
