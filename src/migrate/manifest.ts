import { parseExpression } from '@babel/parser';
import type { Node, ObjectProperty } from '@babel/types';
import { dependentFinder, installedVersion } from './dependents.ts';
import { Unparsed, type Draft } from './draft.ts';
import { NEW_PACKAGE, OLD_NAME, OLD_PACKAGE } from './names/modules.ts';
import { reportMention } from './script/specifiers.ts';
import { nameOf, rangeOf } from './script/tree.ts';

export interface ManifestOptions {
  /** The folder that the package.json is in. */
  folder: string;
  /** The version of Dozen to depend on. */
  version: string;
  /** An import of the old package remains. */
  keepsOld: boolean;
}

const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

const entriesOf = (node: Node | undefined): ObjectProperty[] =>
  node?.type === 'ObjectExpression' ? node.properties.filter((each) => each.type === 'ObjectProperty') : [];

const entryFor = (entries: readonly ObjectProperty[], name: string): ObjectProperty | undefined =>
  entries.find(({ key }) => nameOf(key) === name);

/** JSON is an expression, and this parser gives the positions that `JSON.parse` does not. */
function parse(text: string): Node {
  try {
    const node = parseExpression(text);
    JSON.parse(text);
    return node;
  } catch (error) {
    throw new Unparsed('It is not valid JSON', (error as { pos?: number }).pos);
  }
}

function removeEntry(draft: Draft, entries: readonly ObjectProperty[], entry: ObjectProperty): void {
  const index = entries.indexOf(entry);
  const [before, after] = [entries[index - 1], entries[index + 1]];
  const [start, end] = rangeOf(entry);
  if (after) draft.replace(start, rangeOf(after)[0], '');
  else if (before) draft.replace(rangeOf(before)[1], end, '');
  else draft.remove(start, end);
}

/** Whether a range stops short of React 19. A tag, or a reference to a catalogue, is judged by what is installed. */
function isBefore19(range: string, installed: string | undefined): boolean {
  const spelled = /\d/.test(range) && !range.startsWith('catalog:') && !/>[^<]*$/.test(range);
  const majors = (spelled ? range : (installed ?? '')).match(/(?<![\w.-])v?\d+|(?<=- )\d+/g) ?? [];
  const most = Math.max(...majors.map((major) => Number(major.replace('v', ''))));
  // Experimental builds of React are numbered 0.0.0.
  return most > 0 && (most < 19 || (spelled && /<\s*19(\.0)*$/.test(range)));
}

function checkDependencies(draft: Draft, entries: readonly ObjectProperty[], folder: string): void {
  const findDependent = dependentFinder(folder);
  for (const entry of entries) {
    const [name, range] = [nameOf(entry.key), nameOf(entry.value)];
    const [at] = rangeOf(entry);
    if (name === 'react' && isBefore19(range, installedVersion(folder, name))) {
      draft.report(at, {
        message: `The app is on React 18 or earlier (${range}), and Dozen needs React 19.`,
        remedy: 'Move react, react-dom and their @types packages to version 19 before you install.',
      });
    }
    const dependent = name !== OLD_PACKAGE && name !== NEW_PACKAGE && findDependent(name);
    if (!dependent) continue;
    draft.report(at, {
      message: `${name} itself needs ${OLD_PACKAGE}${dependent === name ? '' : `, through ${dependent}`}. Its components get no styles from Dozen, and the two stylesheets cannot share a page.`,
      remedy: 'Replace that package, or migrate its source too.',
    });
  }
}

/** Puts Dozen in the place of Radix Themes in a package.json. */
export function rewriteManifest(draft: Draft, { folder, version, keepsOld }: ManifestOptions): void {
  const top = entriesOf(parse(draft.text));
  const sections = SECTIONS.map((name) => entriesOf(entryFor(top, name)?.value));
  const ours = `"${NEW_PACKAGE}"`;
  const handled = new Set<number>();

  for (const entries of sections) {
    const old = entryFor(entries, OLD_PACKAGE);
    if (!old) continue;
    const [start, end] = rangeOf(old);
    handled.add(start + 1);
    // `npm install dozen-ui` may have come first, and put it in `dependencies`.
    const isPeer = entries === sections[2];
    const isThere = (isPeer ? [entries] : [entries, sections[0] ?? []]).some((each) =>
      entryFor(each, NEW_PACKAGE),
    );
    const entry = `${ours}${draft.text.slice(rangeOf(old.key)[1], rangeOf(old.value)[0])}"^${version}"`;
    if (keepsOld && !isThere) draft.insert(end, `,${draft.gapBefore(start)}${entry}`);
    else if (!keepsOld && isThere) removeEntry(draft, entries, old);
    else if (!keepsOld) draft.replace(start, end, entry);
  }
  const meta = entryFor(entriesOf(entryFor(top, 'peerDependenciesMeta')?.value), OLD_PACKAGE);
  if (meta) handled.add(rangeOf(meta)[0] + 1);
  if (meta && !keepsOld) draft.replace(...rangeOf(meta.key), ours);

  for (const { index } of draft.text.matchAll(OLD_NAME)) if (!handled.has(index)) reportMention(draft, index);
  const all = sections.flat();
  if (entryFor(all, OLD_PACKAGE) || entryFor(all, NEW_PACKAGE)) checkDependencies(draft, all, folder);
}
