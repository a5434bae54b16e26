import type { ReactElement } from 'react';
import { expect, vi } from 'vitest';
import { commands } from 'vitest/browser';
import type { DocumentedDefaults } from './read-defaults.ts';
import { renderThemed } from './render.tsx';

/** The classes that only tell a default which was given from a prop that is missing. */
const MARK = /_0$|^dz-preset-/;

/** What a part's props decide about its look: its element, classes, colour and `--dz-` variables. */
async function lookOf(ui: ReactElement): Promise<string[]> {
  const { unmount } = await renderThemed(ui);
  const part = await vi.waitUntil(() => document.querySelector<HTMLElement>('.probe'));
  const look = [part, ...part.querySelectorAll('[class]')].flatMap((each) => [
    each.localName,
    ...[...each.classList].filter((name) => !MARK.test(name)).sort(),
  ]);
  const variables = [...part.style].filter((name) => name.startsWith('--dz-')).sort();
  look.push(
    part.dataset.accentColor ?? '',
    ...variables.map((name) => `${name}: ${part.style.getPropertyValue(name)}`),
  );
  await unmount();
  return look;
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
  const looks = untagged.filter((prop) => prop === 'size' || prop === 'variant');
  // They are set to undefined, to clear what the test itself gives the part.
  const omitted = Object.fromEntries([...Object.keys(values), ...looks].map((prop) => [prop, undefined]));
  const plain = await lookOf(ui({ ...omitted, className: 'probe' }));
  expect(
    await lookOf(ui({ ...omitted, ...values, className: 'probe' })),
    `${name} with ${JSON.stringify(values)}`,
  ).toEqual(plain);
  expect(
    looks.filter((prop) => plain.some((each) => each.startsWith(`dz-${prop}-`))),
    `Props of ${name} that have a default and no @default tag`,
  ).toEqual([]);
}
