import { basename } from 'node:path';
import { groupBy, words } from '../../data.ts';
import { checkTokenCount, pathOf } from '../../limits.ts';
import { BadValue, list, TokenError } from '../../problems.ts';
import type { Layer, RawToken, Reading, Source } from '../source.ts';
import { type Declaration, declarationsIn } from './declarations.ts';
import { dialectOf } from './parse.ts';
import { optionOf, type Scope } from './scopes.ts';
import { toTokenValue } from './value.ts';
import { lookupsFor, settleVariables, valuesOf, type Variable } from './variables.ts';

/** What the values of all the stylesheets need to know of each other. */
interface Shared {
  /** The custom properties that have a value in the mode at hand. */
  isSet: (path: string) => boolean;
  /** The function that bare channels are used in, as `hsl` for `hsl(var(--primary))`. */
  functions: Map<string, string>;
}

function tokensOf(
  variable: Variable,
  appearance: Scope['appearance'] = 'light',
  { isSet, functions }: Shared,
): RawToken[] {
  const { document, line, sigil } = variable;
  const dialect = dialectOf(document.file);
  return valuesOf([variable.path], variable.value, sigil === '$').map(([keys, written]) => {
    const path = pathOf(keys, document.file);
    // A compiler leaves a custom property alone, and takes the slash of `12px/1.5` for a divider.
    const isCompiled = (sigil !== '--' || /#\{|@/.test(written)) && /[$@(*+]|\s-\s/.test(written);
    const token: RawToken = {
      keys,
      path,
      document,
      line,
      value: written,
      syntax: isCompiled ? 'preprocessor' : 'css',
    };
    try {
      const value = toTokenValue(written, {
        ...lookupsFor(variable),
        dialect,
        appearance,
        keepsUnknown: /\bfonts?\b(?!.* (size|weight|colou?r))/.test(words(path).join(' ')),
        property: (name) => (isSet(name) && !(name === path && sigil === '--') ? name : undefined),
      });
      const space = sigil === '--' && /^[\d.]+\S*[ ,]+[\d.]+%?[ ,]+[\d.]/.test(value) && functions.get(path);
      return { ...token, value: space ? `${space}(${value})` : value };
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      return {
        ...token,
        problem: { file: document.file, line, token: path, message: error.message, remedy: error.remedy },
      };
    }
  });
}

/** The declaration that gives each variable its value in a mode. */
function winnersIn(mode: Scope, variables: Variable[]): Variable[] {
  const winners = new Map<string, { variable: Variable; rank: number }>();
  for (const variable of variables) {
    for (const { theme, appearance } of variable.scopes) {
      if ((theme && theme !== mode.theme) || (appearance && appearance !== (mode.appearance ?? 'light')))
        continue;
      // Tailwind's `@theme inline { --font-sans: var(--font-sans) }` only hands on a value from elsewhere.
      const isEcho = variable.value === `var(--${variable.path})`;
      const rank = isEcho ? -1 : (theme ? 8 : 0) + (appearance ? 4 : 0) + variable.strength;
      if (rank >= (winners.get(variable.path)?.rank ?? -1)) winners.set(variable.path, { variable, rank });
    }
  }
  return [...winners.values()].map(({ variable }) => variable);
}

/** The modes on offer by name, the default first. */
function modesOf(variables: Variable[]): Map<string, Scope> {
  const scopes = variables.flatMap((variable) => variable.scopes);
  const plain = scopes.filter(({ theme }) => !theme);
  const has = (appearance: Scope['appearance']): boolean =>
    plain.some((scope) => scope.appearance === appearance);
  const everywhere = new Set(
    variables.flatMap(({ path, scopes: own }) => (own.some((scope) => !optionOf(scope)) ? path : [])),
  );
  // Where `.light` overrides `:root`, the page is dark by default.
  const isDarkByDefault = variables.some(
    ({ path, scopes: own }) => everywhere.has(path) && own.every((scope) => optionOf(scope) === 'light'),
  );
  const hasDark =
    has('dark') || isDarkByDefault || variables.some(({ value }) => /light-dark\(/i.test(value));
  const modes = new Map<string, Scope>();
  if (has(undefined) || has('light')) modes.set('light', {});
  if (hasDark) modes.set('dark', { appearance: 'dark' });
  for (const [theme, own] of groupBy(scopes, (scope) => scope.theme)) {
    if (!theme) continue;
    if (own.some(({ appearance }) => appearance !== 'dark')) modes.set(theme, { theme });
    if (hasDark || own.some(({ appearance }) => appearance === 'dark'))
      modes.set(`${theme}-dark`, { theme, appearance: 'dark' });
  }
  return modes;
}

/** Warns of the variables that apply to no whole page. If there are no others, it takes the first block's. */
function withoutLocals(declarations: Declaration[], reading: Reading): Declaration[] {
  const isLocal = ({ scopes }: Declaration): boolean => scopes.length === 0;
  const first = declarations.every(isLocal) ? declarations.find(({ sigil }) => sigil === '--') : undefined;
  if (first)
    reading.note(
      `${first.document.file} sets nothing on :root, so the variables of ${first.place} were read.`,
    );
  const all = declarations.map((each) => (each.place === first?.place ? { ...each, scopes: [{}] } : each));
  for (const [{ file }, locals] of groupBy(all.filter(isLocal), ({ document }) => document)) {
    const names = [...new Set(locals.map(({ sigil, name }) => sigil + name))];
    const places = [...new Set(locals.map(({ place }) => place))];
    reading.warn({
      file,
      line: locals[0]?.line,
      message: `Skipped ${list(names, 4)} where set only in ${list(places, 3)}.`,
      remedy: 'If the theme needs one, set it on :root or outside any block.',
    });
  }
  return all.filter((each) => !isLocal(each));
}

/** Reads the variables of stylesheets as one cascade. Each mode is a layer with all of its tokens. */
export function readSheets(files: readonly string[], axis: string, reading: Reading): Source {
  const [file = ''] = files;
  const declared = declarationsIn(files, reading);
  const settled = settleVariables({
    ...declared,
    declarations: withoutLocals(declared.declarations, reading),
  });
  const variables = settled.filter(({ isReplaced }) => !isReplaced);
  const unfollowed = list([...declared.unfollowed], 4);
  if (variables.length === 0) {
    throw new TokenError({
      file: list(files),
      message: `It sets no variables${unfollowed && `, and its imports of ${unfollowed} are not files beside it`}.`,
      remedy: 'Name the stylesheet that has lines like --primary: #ff5a1f or $primary: #ff5a1f.',
    });
  }
  if (unfollowed)
    reading.note(`Imports that are not files beside the stylesheet were not read: ${unfollowed}.`);

  const tailwind = declared.tailwindTheme
    ? settleVariables(declarationsIn([declared.tailwindTheme], reading))
    : [];
  const spare = [...winnersIn({}, tailwind), ...settled.filter(({ isReplaced }) => isReplaced)];
  const functions = new Map(
    variables.flatMap(({ value }) =>
      [...value.matchAll(/(rgb|hsl|oklch)a?\(\s*var\(--([\w-]+)\)\s*(?:[/)]|,[^,()]*\))/g)].map(
        ([, space = '', name = '']) => [name, space] as const,
      ),
    ),
  );

  const modes = modesOf(variables);
  // Each mode has a token for each name, and takes a much quicker look at every declaration.
  const names = new Set(variables.map(({ path }) => path));
  checkTokenCount(modes.size * Math.max(names.size, variables.length / 40), file);
  const layers = [...modes].flatMap(([option, mode]): Layer[] => {
    const winners = winnersIn(mode, variables);
    const set = new Set([...winners, ...spare].flatMap(({ sigil, path }) => (sigil === '--' ? path : [])));
    const read = (from: Variable[]): RawToken[] =>
      from.flatMap((variable) =>
        tokensOf(variable, mode.appearance, { isSet: (path) => set.has(path), functions }),
      );
    const layer = {
      file,
      order: 'implied',
      when: modes.size > 1 ? { axis, option } : undefined,
      groups: [],
    } satisfies Partial<Layer>;
    return [
      { ...layer, name: basename(file), tokens: read(winners) },
      { ...layer, name: '', tokens: read(spare), isReserve: true },
    ];
  });
  const options = [...modes.keys()];
  return {
    layers,
    axes: options.length > 1 ? [{ name: axis, options, default: options[0] ?? '', loose: true }] : [],
    themes: [],
  };
}
