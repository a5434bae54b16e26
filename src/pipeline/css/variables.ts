import { parseRules, printRules } from './rules.ts';

/** Besides the colours, the first words of the theme variables that a sheet can do without. */
export const FAMILIES: readonly string[] =
  'accent black cursor duration easing focus font letter line radius white'.split(' ');

/** Other people's CSS counts on the accent's steps, and our development checks on step 9 and `--cursor-link`. */
const ALWAYS = /^--(accent-\d+|(?!focus)[a-z]+-9|cursor-link)$/;

const familyOf = (variable: string): string => variable.split('-')[2] ?? '';

/** The variables that some CSS or code reads. */
const variablesIn = (text: string): string[] => text.match(/(?<=var\()--[\w-]+/g) ?? [];

/** The families of the variables that some code names. */
export const familiesIn = (code: string): string[] => [...new Set(code.match(/--[a-z]+/g)?.map(familyOf))];

/** Leaves out the variables of these families that no rule reads, be it through other variables. */
export function withoutUnread(css: string, families: readonly string[]): string {
  const rules = parseRules(css);
  const declarations = rules.flatMap((rule) => rule.declarations);
  const isOptional = (name: string): boolean =>
    name.startsWith('--') && families.includes(familyOf(name)) && !ALWAYS.test(name);
  const read = new Set([
    ...declarations.flatMap(([name, value]) => (isOptional(name) ? [] : variablesIn(value))),
    ...rules.flatMap(({ text = '' }) => variablesIn(text)),
  ]);
  const optional = declarations.filter(([name]) => isOptional(name));
  // A Set's loop also visits what is added on the way.
  for (const variable of read)
    for (const [name, value] of optional)
      if (name === variable) for (const each of variablesIn(value)) read.add(each);

  const kept = rules.map((rule) => ({
    ...rule,
    declarations: rule.declarations.filter(([name]) => !isOptional(name) || read.has(name)),
  }));
  return printRules(kept.filter((rule) => rule.declarations.length > 0 || rule.text !== undefined));
}
