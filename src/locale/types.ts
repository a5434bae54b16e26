import type * as english from './english.ts';

/** The forms of a text that depends on `{count}`, under the names that `Intl.PluralRules` gives them. */
export type PluralText = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** A text, in which `{name}` stands for a value. It is plain data, so a server component can pass it on. */
export type Wording = string | PluralText;

/** The English texts, by group. */
export type English = typeof english;

/** Some or all of the texts of one group. */
export type GroupTexts<Group extends keyof English> = Partial<Record<keyof English[Group], Wording>>;

/** Some or all of the texts that components supply. */
export type ThemeTexts = { [Group in keyof English]?: GroupTexts<Group> } & {
  /** The language of these texts, which picks their plural forms. */
  lang?: string;
};

/** Every text that components supply, in one language. */
export type Texts = { [Group in keyof English]: Required<GroupTexts<Group>> } & { lang: string };
