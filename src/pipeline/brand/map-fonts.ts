import { dig, isList } from '../data.ts';
import { cleanFontName, splitStack } from '../font-stack.ts';
import { BadValue, quote, TokenError } from '../problems.ts';
import type { TokenSet } from '../tokens.ts';
import { convert, find, notFound, type Pick } from './find.ts';

const genericFamily = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui|ui-[a-z-]+)$/;

function fontNames(value: unknown): string[] {
  const family = dig(value, 'fontFamily') ?? value;
  const written = typeof family === 'string' ? splitStack(family) : family;
  const names = (isList(written) ? written : []).map((name) =>
    typeof name === 'string' ? cleanFontName(name) : '',
  );
  if (
    names.length > 0 &&
    names.every((name) => /\p{L}/u.test(name) && !/[{}]|^#|^--|^[\d.]+(px|r?em)$/.test(name))
  )
    return names;
  throw new BadValue(`${quote(value)} is not a list of font names.`, 'Write it like "Inter, sans-serif".');
}

function givenFonts(set: TokenSet, reference: string, setting: string): string[] {
  // A mistyped path must not quietly become the name of a font.
  if (/^(\{|--|[$@])|^[^,"']*[./]\S/.test(reference.trim()))
    throw notFound(set, setting, reference, 'a font', 'Inter');
  try {
    return fontNames(reference);
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw new TokenError({ message: `${setting}: ${error.message}`, remedy: error.remedy });
  }
}

/** A font stack from a token or from names, with a generic family at the end in case the font fails to load. */
export function mapFont(role: string, reference: string, set: TokenSet): [string[], Pick] {
  const setting = `font ${role}`;
  const named = find(set, reference);
  // Tokens called "Inter Bold" and "Inter Light" do not stop "Inter" from being a font.
  const found = named?.path.endsWith('-*') && !reference.includes('*') ? undefined : named;
  if (found && !('token' in found)) throw notFound(set, setting, found.path, 'a font', 'Inter');
  const names = found
    ? convert(set, found.path, setting, ({ value }) => fontNames(value))
    : givenFonts(set, reference, setting);
  const fallback = role === 'code' ? ['monospace'] : ['system-ui', 'sans-serif'];
  const stack = names.some((name) => genericFamily.test(name)) ? names : [...names, ...fallback];
  return [stack, { setting, source: found?.path ?? 'given', value: stack.join(', ') }];
}
