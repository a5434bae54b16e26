import type { GivenProps } from './given-prop.ts';
import { readProps } from './read-props.ts';
import { CODE, readSource } from './sources.ts';
import { containerKeysIn, namesIn, readUsage } from './usage.ts';
import { FAMILIES } from './variables.ts';

/** What one source file asks of the stylesheet. */
export interface Scan {
  /** The exports that it imports. */
  names: string[];
  /** Why every component has to be kept. */
  unknown?: string;
  given: GivenProps;
  /** The colours and families of variables that it names. */
  words: string[];
  containerKeys: string[];
  /** Whether it can generate an accent, which picks its gray at run time. */
  makesAccents: boolean;
}

export const HEADER = '/* Written by `dozen css`. Run it again instead of editing this file. */';

/** A tool's config names the package in lists, such as those of what to bundle. */
const TOOL_CONFIG = /\.config\.[cm]?[jt]s$/;
const LISTED = /(?<!(?:from|import|require)\s*\(?\s*)(['"])dozen-ui\1/g;

function scanText(file: string, text: string, words: readonly string[]): Scan {
  const code = CODE.test(file) ? text : '';
  const usage = readUsage(TOOL_CONFIG.test(file) ? code.replace(LISTED, '') : code);
  return {
    ...usage,
    given: readProps(Buffer.from(code, 'latin1').toString(), file, usage.names),
    // Code can pick from the typed contract by a computed name.
    words: [...namesIn(text, words), ...(code.includes('dozen-ui/tokens') ? FAMILIES : [])],
    // The types of `dozen build` list every breakpoint, used or not.
    containerKeys: file.endsWith('.d.ts') ? [] : containerKeysIn(text),
    makesAccents: code.includes('dozen-ui/color'),
  };
}

/** The scans of the last run, so that an edit in development parses one file and not the app. */
let last = new Map<string, { text: string; scan: Scan }>();

/** Scans each file for imports, props and these `words`, which are the same from one run to the next. */
export function scanFiles(files: readonly string[], words: readonly string[]): Map<string, Scan> {
  const scans: typeof last = new Map();
  for (const file of files) {
    const text = readSource(file);
    // Its own earlier output would keep every colour that it ever had.
    if (text.startsWith(HEADER)) continue;
    const known = last.get(file);
    scans.set(file, known?.text === text ? known : { text, scan: scanText(file, text, words) });
  }
  last = scans;
  return new Map([...scans].map(([file, { scan }]) => [file, scan]));
}
