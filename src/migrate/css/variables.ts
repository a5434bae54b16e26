import type { Draft } from '../draft.ts';
import { hasRadixClass } from '../names/classes.ts';
import { unmappedAdvice } from '../names/unmapped-variables.ts';
import { convertValue, MAPPED, type Declarations } from '../names/variables.ts';
import { noteUse, type Survey } from '../survey.ts';

/** Where a declaration applies. */
export interface Scope {
  survey: Survey;
  /** The selectors of the rules around it. */
  selector: string;
  /** Set where it cannot be on a component: on the page, or on a Theme or a plain element inside it. */
  above?: 'page' | 'theme';
}

const PAGE = /^(html|body|:root|:host)(?![\w-])\S*$/;
const THEME = /^(:where\(|:is\()?\.(radix-themes|dark|light)(-theme)?(?![\w-])\S*$/;

/** Whether a selector list picks only what is above the components. */
export function aboveOf(selector: string): Scope['above'] {
  const subjects = selector
    .replace(/:global\(([^()]*)\)/g, '$1')
    .split(/,(?![^(]*\))/)
    .map((each) => /[^\s>]*$/.exec(each.trim().replace(/,\s+/g, ','))?.[0] ?? '');
  if (hasRadixClass(subjects.join())) return undefined;
  if (subjects.every((subject) => PAGE.test(subject))) return 'page';
  return subjects.every((subject) => PAGE.test(subject) || THEME.test(subject)) ? 'theme' : undefined;
}

/** Names such as `--card-padding` are natural ones. One that the app sets and reads apart from the component is its own. */
function isOwn(name: string, { variables, components }: Survey): boolean {
  const uses = variables.get(name);
  if (!uses?.has('read')) return false;
  if (uses.has('set above')) return true;
  if (!uses.has('set') || uses.has('under a part') || components.size === 0) return false;
  return !MAPPED.get(name)?.components.some((component) => components.has(component));
}

export interface Plan {
  declarations: Declarations;
  /** The app reads the old name, so that declaration stays and these join it. */
  keepsOld: boolean;
}

/** What to declare for a declaration of `name`, if that is a variable of Radix Themes. Reports what it cannot carry over. */
export function planDeclaration(
  draft: Draft,
  at: number,
  [name, value]: Declarations[number],
  scope: Scope,
): Plan | undefined {
  const { survey, selector, above } = scope;
  const isUnderPart = hasRadixClass(selector);
  const mapped = MAPPED.get(name);
  if (!mapped) {
    const advice = unmappedAdvice(name, isUnderPart);
    if (advice) draft.report(at, advice);
    return undefined;
  }

  const isIgnored = above === 'page' || (above === 'theme' && !mapped.onTheme);
  noteUse(survey, name, isIgnored ? 'set above' : 'set');
  if (isUnderPart) noteUse(survey, name, 'under a part');
  const own = isOwn(name, survey);
  if (own && (isIgnored || !isUnderPart)) return undefined;
  if (isIgnored) {
    draft.report(at, {
      message: `${name} had no effect here, as Radix Themes sets it again further in. It is left, so that nothing moves.`,
      remedy: `Delete it, or set ${mapped.to} ${mapped.to.startsWith('--') ? 'in its place' : 'on the part'} to make it work.`,
    });
    return undefined;
  }

  const declarations = convertValue(mapped, value, selector);
  if (!declarations) {
    draft.report(at, {
      message: `${name} differs between opposite sides, which no variable of Dozen can say.`,
      remedy: 'Set padding on .dz-Table-Cell.',
    });
    return undefined;
  }
  const isReadAsIs = !mapped.usual && survey.variables.get(name)?.has('read') === true;
  return { declarations, keepsOld: own || isReadAsIs };
}

/** `var(--name`, and the `p-(--name` of Tailwind. */
const READ = /(?<=(var|-)\(\s*)(--[\w-]+)(?=\s*([,)]))/g;

/** Rewrites each `var()` of a component variable between `start` and `end`. */
export function rewriteReads(draft: Draft, start: number, end: number, scope: Scope): void {
  const { survey, selector } = scope;
  for (const match of draft.text.slice(start, end).matchAll(READ)) {
    const [name, opening, , next] = match;
    const at = start + match.index;
    const mapped = MAPPED.get(name);
    if (!mapped) {
      const advice = unmappedAdvice(name, hasRadixClass(selector));
      if (advice) draft.report(at, advice);
      continue;
    }
    noteUse(survey, name, 'read');
    if (hasRadixClass(selector)) noteUse(survey, name, 'under a part');
    if (isOwn(name, survey)) continue;

    const isSet = survey.variables.get(name)?.has('set');
    if (!mapped.usual) {
      if (!isSet)
        draft.report(at, {
          message: `Dozen does not set ${name}, so there is nothing to read.`,
          remedy: 'Write the value that you want.',
        });
      continue;
    }
    const [[to] = [mapped.to]] =
      name === '--base-button-height' ? (convertValue(mapped, '', selector) ?? []) : [];
    // Tailwind's short form ends at a space.
    const fallback = opening === 'var' ? `, ${mapped.usual}` : `,${mapped.usual.replaceAll(' ', '_')}`;
    draft.replace(at, at + name.length, next === ',' ? to : to + fallback);
    if (isSet) continue;
    draft.report(at, {
      message: `Radix Themes gave ${name} a value for each size. ${to} is empty until you set it, so its fallback applies.`,
      remedy: `If the component is not of the default size, correct the fallback. The default is ${mapped.usual}.`,
    });
  }
}

/** Whether a text may hold a variable that this file acts on. */
export function hasComponentVariable(text: string): boolean {
  return (text.match(/--[\w-]+/g) ?? []).some((name) => MAPPED.has(name) || unmappedAdvice(name, false));
}
