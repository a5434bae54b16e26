import { basename } from 'node:path';
import { words } from '../../data.ts';
import { limits } from '../../limits.ts';
import type { Document } from '../source.ts';
import type { Declaration, Declared } from './declarations.ts';
import { interpolate, mapEntries, type Surroundings, unquote } from './value.ts';

/** A declaration that counts, with the path of its token. */
export interface Variable extends Declaration {
  path: string;
  /** A later assignment replaced it, but values before that one may use it. */
  isReplaced?: boolean;
  /** What each variable of Sass or Less in its value stood for at this point. */
  uses: Map<string, Variable>;
}

/** To Sass, `$gray_100` is `$gray-100`. */
const keyOf = (name: string, module?: string): string =>
  `${module ? `${module}.` : ''}${name.replaceAll('_', '-')}`;

const isDarkFile = ({ file }: Document): boolean => words(basename(file)).includes('dark');

/** What a variable holds, at the end of its aliases. */
function plainValue(start: Variable | undefined): string | undefined {
  let variable = start;
  for (let step = 0; variable && step < limits.nesting; step++) {
    if (!/^[$@][\w-]+$/.test(variable.value)) return variable.value;
    variable = variable.uses.get(keyOf(variable.value.slice(1)));
  }
  return undefined;
}

/** How the value of a variable finds the variables of Sass and Less. */
export function lookupsFor({ uses }: Variable): Pick<Surroundings, 'variable' | 'word'> {
  return {
    variable: (name, module) => uses.get(keyOf(name, module))?.path ?? name,
    word(name) {
      const value = plainValue(uses.get(keyOf(name))) ?? '$';
      return /^([a-z][\w-]*|~?(["'])[\w ./-]*\2)$/i.test(value) && value.length < 100
        ? unquote(value)
        : undefined;
    },
  };
}

/**
 * Plays the assignments through as a compiler would. In Sass a value uses what a variable holds at that
 * point, and in Less what it holds in the end.
 */
export function settleVariables({ declarations, modules }: Declared): Variable[] {
  const variables: Variable[] = [];
  const current = new Map<string, Variable>();
  const byFile = new Map<Document, Map<string, Variable>>();
  const inLightFiles = new Set(
    declarations.flatMap(({ document, sigil, name }) => (isDarkFile(document) ? [] : sigil + name)),
  );

  function bind({ name, value, uses }: Variable, sigil: '$' | '@'): void {
    const pattern =
      sigil === '@' ? /()@\{?([\w-]+)/g : /(?:(?<![\w-])([a-z][\w-]*)\.)?\$([\p{L}\p{N}_-]+)/giu;
    for (const [, module, used = ''] of `${name} ${value}`.matchAll(pattern)) {
      const home = module ? modules.get(module) : undefined;
      const target = (home && byFile.get(home)?.get(keyOf(used))) ?? current.get(keyOf(used));
      if (target) uses.set(keyOf(used, module), target);
    }
  }

  for (const declaration of declarations) {
    const { sigil, name, document } = declaration;
    const variable: Variable = { ...declaration, path: name, uses: new Map() };
    // As with token files, what a file named "dark" sets again is the dark mode.
    const isDarkCopy = isDarkFile(document) && inLightFiles.has(sigil + name);
    if (isDarkCopy)
      variable.scopes = variable.scopes.map((scope) => ({
        ...scope,
        appearance: scope.appearance ?? 'dark',
      }));
    bind(variable, '$');
    if (sigil !== '--') {
      const earlier = current.get(keyOf(name));
      if (!isDarkCopy && earlier && variable.isDefault && plainValue(earlier) !== 'null') continue;
      if (!isDarkCopy) {
        if (earlier) earlier.isReplaced = true;
        current.set(keyOf(name), variable);
        byFile.set(
          document,
          (byFile.get(document) ?? new Map<string, Variable>()).set(keyOf(name), variable),
        );
      }
    }
    variables.push(variable);
  }

  for (const variable of variables) bind(variable, '@');
  const properties = variables.filter(({ sigil }) => sigil === '--');
  for (const variable of properties)
    variable.path = interpolate(variable.name, lookupsFor(variable).word).replaceAll('\\', '');
  const taken = new Set(properties.map(({ path }) => path));
  for (const [at, variable] of variables.entries()) {
    if (variable.sigil === '--') continue;
    if (variable.isReplaced) variable.path = `${variable.sigil}${variable.name} (assignment ${at + 1})`;
    else if (taken.has(variable.name)) variable.path = variable.sigil + variable.name;
  }
  // Sass's null says that a variable is not set, and Tailwind's `--color-*: initial` that a family is not.
  return variables.filter(
    (variable) =>
      !variable.name.endsWith('*') && !(variable.sigil === '$' && plainValue(variable) === 'null'),
  );
}

/** A variable's values by path: its own, or each member's if it is a Sass map. */
export function valuesOf(keys: string[], value: string, isSass: boolean): [keys: string[], value: string][] {
  const entries = isSass ? mapEntries(value) : undefined;
  if (!entries) return isSass && value === 'null' ? [] : [[keys, value]];
  return entries.flatMap(([key, member]) => valuesOf([...keys, key], member, isSass));
}
