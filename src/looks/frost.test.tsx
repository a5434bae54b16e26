import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { PANELS } from '../../tests/helpers/panels.tsx';
import { renderThemed } from '../../tests/helpers/render.tsx';
import { Card } from '../components/Card/Card.tsx';

const stripes = (gap: string) => ({
  background: `repeating-linear-gradient(90deg, lime 0 4px, ${gap} 0 8px)`,
});
const box = { width: 200, height: 100 };

/** How far the green channel varies across the middle of the probe: near 0 where stripes are blurred. */
async function sharpness() {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.getByTestId('probe').screenshot({ save: false })}`;
  await image.decode();
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(image.width / 2, image.height / 2, 16, 1);
  const greens = data.filter((_, index) => index % 4 === 1);
  return Math.max(...greens) - Math.min(...greens);
}

describe.for(Object.entries(PANELS))('a translucent %s', ([, Panel]) => {
  test('blurs what is behind it', async () => {
    await renderThemed(
      <div style={stripes('black')}>
        <Panel>
          <div data-testid="probe" style={box} />
        </Panel>
      </div>,
    );
    expect(await sharpness()).toBeLessThan(8);
  });

  test('lets a backdrop-filter inside it blur', async () => {
    await renderThemed(
      <Panel>
        <div style={stripes('transparent')}>
          <div data-testid="probe" style={{ ...box, backdropFilter: 'blur(12px)' }} />
        </div>
      </Panel>,
      { appearance: 'dark' },
    );
    expect(await sharpness()).toBeLessThan(8);
  });
});

test("a Card's own background picture stays sharp", async () => {
  await renderThemed(<Card data-testid="probe" style={{ ...box, ...stripes('black') }} />);
  expect(await sharpness()).toBeGreaterThan(200);
});
