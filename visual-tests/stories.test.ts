import { afterAll, describe, expect, inject, test } from 'vitest';
import { Baselines, UPDATE } from './lib/baselines.ts';
import { hasBaselines, launchSteadyBrowser } from './lib/browser.ts';
import { walker, type Findings } from './lib/walk.ts';
import { planShots } from './shots.ts';

const update = inject('update');
// Focus and hover each need a new document, so they go last and leave the others a warm page.
const shots = planShots(inject('entries')).toSorted((a, b) => Number(!!a.action) - Number(!!b.action));
const baselines = new Baselines();

const browser = await launchSteadyBrowser();
afterAll(() => browser.close());
const inspect = walker(browser, inject('storybookUrl'), hasBaselines ? baselines : undefined);

describe.concurrent('story', () => {
  for (const shot of shots) {
    // One visit serves both tests.
    let visit: Promise<Findings> | undefined;
    const findings = () => (visit ??= inspect(shot));

    test(`${shot.name} has no ${shot.pictureOnly ? '' : 'axe violations or '}errors`, async () => {
      const { faults } = await findings();
      if (faults.length > 0) expect.fail(faults.join('\n\n'));
    });

    test.runIf(hasBaselines)(`${shot.name} matches its baseline`, async () => {
      const found = await findings();
      const picture = found.picture!;
      // Hundreds of decoded pictures would fill the memory.
      delete found.picture;
      if (update) baselines.update(shot.name, picture);
      baselines.verify(shot.name, picture);
    });
  }
});

describe('the baselines', () => {
  test('all belong to a story', () => {
    const names = shots.map(({ name }) => name);
    if (update) baselines.prune(names);
    expect(baselines.orphans(names), `Remove them with ${UPDATE}`).toEqual([]);
  });

  test('stay under 15 MB', () => {
    expect(baselines.bytes()).toBeLessThan(15_000_000);
  });
});
