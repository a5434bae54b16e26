import { warn } from '../warn.ts';
import type { Props } from './rule.ts';

// For development: warns when an element has a class whose rules a lean stylesheet left out.

/** Declared by a lean sheet alone: `live` by that of the PostCSS plugin, and `file` by that of `dozen css`. */
export const LEAN_MARK = '--_lean';

/** A recipe's class, as scripts/build/short-names.ts names those with rules, or a layout prop's. */
const HAS_RULES = /^(_\d)?_dz[a-z\d]+$|^dz-(?!size-|variant-|preset-|_\D)[a-z\d_][\w-]*$/;
/** In milliseconds. After an edit, the plugin's new sheet arrives later than the new code. */
const TIME_TO_UPDATE = 3000;

const seen = new Set<string>();
/** The classes to look for, with the component that has each. */
let pending = new Map<string, string>();

function textOf(sheet: CSSStyleSheet | null): string {
  try {
    return [...(sheet?.cssRules ?? [])]
      .map((rule) => (rule instanceof CSSImportRule ? textOf(rule.styleSheet) : rule.cssText))
      .join('');
  } catch {
    // It is from another origin.
    return '';
  }
}

function check(classes: ReadonlyMap<string, string>, isPatient: boolean): void {
  if (typeof document === 'undefined') return;
  const kind = getComputedStyle(document.documentElement).getPropertyValue(LEAN_MARK).trim();
  const css = kind && [...document.styleSheets, ...(document.adoptedStyleSheets ?? [])].map(textOf).join('');
  if (!css.includes(LEAN_MARK)) return;
  const styled = new Set(css.match(/(?<=\.)[\w-]+/g));
  const missing = new Map([...classes].filter(([className]) => !styled.has(className)));
  if (missing.size === 0) return;
  if (kind === 'live' && isPatient) return void setTimeout(check, TIME_TO_UPDATE, missing, false);
  for (const part of new Set(missing.values())) {
    const name = part.replace(/\..*/, '');
    const remedy =
      kind === 'live'
        ? `Add the folder that uses it to \`sources\` of dozen-ui/postcss, or "${name}" to \`components\`.`
        : `Run \`dozen css\` again, with \`--component ${name}\` if your source does not show this use.`;
    warn(`The stylesheet lacks rules for ${part}, or for a prop that it was given. ${remedy}`);
  }
}

function note(className: string, part: string): void {
  if (seen.has(className) || !HAS_RULES.test(className)) return;
  seen.add(className);
  // Reading styles during a render would force a layout for each component.
  if (pending.size === 0) {
    setTimeout(() => {
      const classes = pending;
      pending = new Map();
      check(classes, true);
    });
  }
  pending.set(className, part);
}

/** Wraps the resolver of the part whose classes are `base`, so that the page is checked for those it gives. */
export function checkingRules(resolve: (props: Props) => Props, base: string): (props: Props) => Props {
  const part = /^dz-([A-Z]\S*)/.exec(base)?.[1]?.replace('-', '.');
  if (!part || typeof document === 'undefined') return resolve;
  return (props) => {
    const resolved = resolve(props);
    const all = resolved.className as string;
    // The app's own classes come last.
    const own = props.className ? all.slice(0, -` ${props.className as string}`.length) : all;
    for (const className of own.split(' ')) note(className, part);
    return resolved;
  };
}
