import type { Browser } from 'playwright';
import type { Shot } from '../shots.ts';
import { audit } from './audit.ts';
import type { Baselines } from './baselines.ts';
import { countChangedPixels, type Picture } from './picture.ts';
import { Stage } from './stage.ts';

export interface Findings {
  /** axe violations, page errors and console errors. */
  faults: string[];
  picture?: Picture;
}

/**
 * A baseline is what a story looks like in a new document, once it holds still. A page that has shown
 * other stories is only a short cut to a match, so what they leave behind cannot fail or change one.
 */
async function retake(stage: Stage, shot: Shot): Promise<Picture> {
  stage.discard();
  await stage.show(shot);
  let previous = await stage.picture();
  for (let attempt = 0; attempt < 5; attempt++) {
    const picture = await stage.picture();
    if (countChangedPixels(previous, picture) === 0) {
      await stage.clear(shot);
      return picture;
    }
    previous = picture;
  }
  throw new Error('The picture keeps changing. Give the story a fixed state, with no timers.');
}

/** Returns a function that inspects a shot, in as many pages as there are calls under way. */
export function walker(
  browser: Browser,
  url: string,
  baselines?: Baselines,
): (shot: Shot) => Promise<Findings> {
  const idle: Stage[] = [];

  return async (shot) => {
    const stage = idle.pop() ?? (await Stage.open(browser, url));
    try {
      const rendered = await stage.show(shot);
      // Before axe, which may scroll.
      const picture = baselines && (await stage.picture());
      const violations = shot.pictureOnly ? [] : await audit(stage.page, rendered);
      const faults = [...(await stage.clear(shot)), ...violations];
      const isFinal = !picture || baselines.matches(shot.name, picture);
      return { faults, picture: isFinal ? picture : await retake(stage, shot) };
    } finally {
      idle.push(stage);
    }
  };
}
