import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { expect, vi } from 'vitest';
import { renderThemed } from './render.tsx';
import { translatePage } from './translator.ts';
import { takeWarnings } from './warnings.ts';

type Props = Record<string, unknown>;

const WORDS = /Alpha|Beta|Gamma|Delta|Epsilon/g;
/** Text changes, goes, comes, gives way to an element, and passes through a loading state. */
const WITH_TEXT: Props[] = [
  { children: 'Alpha' },
  { children: 'Beta' },
  { children: undefined },
  { children: 'Gamma' },
  { children: <b>Delta</b> },
  { children: 'Alpha', loading: false },
  { children: 'Beta', loading: true },
  { children: 'Gamma', loading: false },
  { children: 'Epsilon', loading: false },
];
const ALL_SHOWN = ['Alpha', 'Beta', '', 'Gamma', 'Delta', 'Alpha', 'Beta', 'Gamma', 'Epsilon', ''];
const WITHOUT_TEXT: Props[] = [{}, { loading: true }, {}];

/** Sets the props on the probed part itself, as a test's markup may give it children after the spread. */
function override(node: ReactNode, props: Props): ReactNode {
  if (!isValidElement<Props>(node)) return node;
  if ('data-probe' in node.props) return cloneElement(node, props);
  const children = node.props.children as ReactNode;
  if (!Array.isArray(children) && !isValidElement(children)) return node;
  return cloneElement(node, {}, ...[children].flat().map((child) => override(child, props)));
}

/** Mounts the part, takes it through its changes and removes it. Returns the words shown at each step. */
async function wordsThroughLife(ui: (props: object) => ReactElement): Promise<string[]> {
  const step = (props: Props): ReactNode => override(ui({ ...props, 'data-probe': '' }), props);
  const { rerender, unmount } = await renderThemed(step({}));
  const part = await vi.waitUntil(() => document.querySelector('[data-probe]'));
  const shown: string[] = [];
  for (const props of [...(part.matches('input, textarea, img, hr') ? WITHOUT_TEXT : WITH_TEXT), null]) {
    await rerender(props && step(props));
    shown.push([...new Set(document.body.textContent.match(WORDS))].join());
  }
  await unmount();
  return shown;
}

/** A part must show the same text under a page translator as without one, and never throw. */
export async function expectToSurviveTranslation(ui: (props: object) => ReactElement): Promise<void> {
  const stop = translatePage();
  const translated = await wordsThroughLife(ui);
  stop();
  // Most parts show all that they are given. Only the others need a second run to compare with.
  const showsAll = translated.join() === ALL_SHOWN.join();
  expect(translated).toEqual(showsAll ? ALL_SHOWN : await wordsThroughLife(ui));
  // Not every part is meant to hold text or to load, and those that are not may say so.
  takeWarnings();
}
