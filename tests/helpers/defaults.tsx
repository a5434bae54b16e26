import type { ReactElement } from 'react';
import { expect, vi } from 'vitest';
import { commands } from 'vitest/browser';
import type { DocumentedDefaults } from './read-defaults.ts';
import { renderThemed } from './render.tsx';

/** The classes that only tell a default which was given from a prop that is missing. */
const MARK = /_0$|^dz-preset-/;

/** Props whose default is in a part's own CSS. Giving one adds a class, so only the computed style can tell. */
const IN_CSS = ['color', 'gap', 'maxWidth'];

async function lookOf(ui: ReactElement): Promise<{ classes: string[]; style: object }> {
  const { unmount } = await renderThemed(ui);
  const part = await vi.waitUntil(() => document.querySelector<HTMLElement>('.probe'));
  const classes = [part, ...part.querySelectorAll('[class]')].flatMap((each) => [
    each.localName,
    ...[...each.classList].filter((name) => !MARK.test(name)).sort(),
  ]);
  const { color, backgroundColor, gap, maxWidth } = getComputedStyle(part);
  await unmount();
  return { classes, style: { color, backgroundColor, gap, maxWidth } };
}

/**
 * Holds a part to the `@default` tags in its source: leaving those props out must look the same as
 * giving them, and a size or variant that applies unasked must have a tag.
 */
export async function expectDocumentedDefaults(
  name: string,
  ui: (props: object) => ReactElement,
): Promise<void> {
  const { defaultsOf } = commands as unknown as { defaultsOf: (name: string) => Promise<DocumentedDefaults> };
  const { values, untagged } = await defaultsOf(name);
  // An overlay has to stay as open as its test has made it.
  const tagged = Object.entries(values).filter(([prop]) => prop !== 'defaultOpen');
  // The props are set to undefined, to clear what the test itself gives the part.
  const cleared = [...tagged, ...Object.entries(untagged)].map(([prop]) => [prop, undefined]);
  const lookWith = (props: typeof tagged): ReturnType<typeof lookOf> =>
    lookOf(ui({ ...Object.fromEntries([...cleared, ...props]), className: 'probe' }));

  const plain = await lookWith([]);
  const unasked = Object.values(untagged)
    .flat()
    .filter((each) => plain.classes.includes(each));
  expect(unasked, `Defaults of ${name} without a @default tag`).toEqual([]);

  const message = `${name} with ${JSON.stringify(values)}`;
  const inClasses = tagged.filter(([prop]) => !IN_CSS.includes(prop));
  if (inClasses.length > 0) expect((await lookWith(inClasses)).classes, message).toEqual(plain.classes);
  if (inClasses.length < tagged.length) expect((await lookWith(tagged)).style, message).toEqual(plain.style);
}
