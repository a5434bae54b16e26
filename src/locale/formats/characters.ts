const DIGIT = /\p{Nd}/u;
const HAN_DIGITS = '〇一二三四五六七八九';

/** Unicode lays out the digits of each script in a run from zero to nine. */
function valueOfDigit(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** Turns the digits of any script into 0 to 9, and drops invisible marks such as those for direction. */
export function withPlainDigits(text: string): string {
  return (
    text
      .replace(/\p{Cf}/gu, '')
      .replace(/\p{Nd}/gu, (digit) => String(valueOfDigit(digit)))
      .replace(/[〇一二三四五六七八九]/g, (digit) => String(HAN_DIGITS.indexOf(digit)))
      // 十 is ten, so 十五 is 15 and 二十 is 20.
      .replace(/(\d?)十(\d?)/g, (_, tens: string, ones: string) => (tens || '1') + (ones || '0'))
  );
}

/** Text as it is compared: with plain digits, in lower case, and without accents or full-width forms. */
export function fold(text: string): string {
  return withPlainDigits(text)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .normalize();
}

export function wordsIn(text: string): string[] {
  return fold(text).match(/\p{L}+/gu) ?? [];
}

/** Intl writes marks that no key types, and versions of it differ in their spaces, which would break hydration. */
export function typable(text: string): string {
  return text.replace(/\p{Cf}/gu, '').replace(/\s/g, ' ');
}
