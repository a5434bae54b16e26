import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import type { ReactNode } from 'react';
import { expect, onTestFinished } from 'vitest';
import { userEvent } from 'vitest/browser';
import { renderThemed } from '../helpers/render.tsx';

/** Renders, and starts the virtual screen reader until the test ends. */
export async function listenTo(ui: ReactNode): Promise<void> {
  await renderThemed(ui);
  await virtual.start({ container: document.body });
  onTestFinished(() => virtual.stop());
}

const STRUCTURE = /^(end\b|listitem|(list|rowgroup|paragraph)$)/;

/** What is said on reading the page from top to bottom, without its bare structure and positions in lists. */
export async function readPage(): Promise<string[]> {
  await virtual.start({ container: document.body });
  onTestFinished(() => virtual.stop());
  await virtual.clearSpokenPhraseLog();
  for (let step = 0; step < 200 && (await virtual.lastSpokenPhrase()) !== 'end of document'; step++)
    await virtual.next();
  return (await virtual.spokenPhraseLog())
    .filter((phrase) => !STRUCTURE.test(phrase))
    .map((phrase) => phrase.replace(/, position \d+, set size \d+/, ''));
}

/** Presses real keys, and waits until each of these is part of something that is said. Returns all of it. */
export async function hear(keys: string, ...phrases: string[]): Promise<string[]> {
  await virtual.clearSpokenPhraseLog();
  await userEvent.keyboard(keys);
  await expect
    .poll(() => virtual.spokenPhraseLog())
    .toEqual(expect.arrayContaining(phrases.map((phrase) => expect.stringContaining(phrase))));
  return virtual.spokenPhraseLog();
}
