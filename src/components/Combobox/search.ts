import type { ComboboxItem } from './types.ts';

// Accents, and the optional vowel marks of Hebrew and Arabic. Other scripts' marks are letters in their own right.
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670]|[\u0640\p{Cf}.'’ʻʼ`]/gu;
const SEPARATORS = /[\s\p{Pd}\p{Ps}\p{Pe},/_:;"、・]+/gu;

// Letters that Unicode does not decompose, and what people type for them.
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '\u0649': '\u064a',
  '\u06cc': '\u064a',
  '\u06a9': '\u0643',
  '\u0629': '\u0647',
};
// Korean is typed letter by letter, and a syllable's last consonant may yet start the next: 성 on the way
// to 서울. So final consonants, from U+11A8 on, count as initial ones, and double letters as the keys for them.
const FINALS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ';
const VOWELS = 'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ';
const keysIn = (letters: string): string[] => letters.normalize('NFKD').split(' ');
const KOREAN: Record<string, string> = /* @__PURE__ */ Object.fromEntries([
  ...keysIn(FINALS).map((keys, index) => [String.fromCharCode(0x11a8 + index), keys]),
  ...keysIn(VOWELS).map((keys) => [keys[0], keys.slice(1)]),
]) as Record<string, string>;

/** Latin letters that a Japanese input method has yet to turn into kana, as in とうk. */
const UNFINISHED_KANA = /(?<=[\u3041-\u30ff])[a-z]{1,3}$/;

const KATAKANA_TO_HIRAGANA = -0x60;

function plain(letter: string): string {
  const isKatakana = letter >= 'ァ' && letter <= 'ヶ';
  return isKatakana
    ? String.fromCharCode(letter.charCodeAt(0) + KATAKANA_TO_HIRAGANA)
    : (PLAIN[letter] ?? KOREAN[letter] ?? letter);
}

/** Text without the differences that a searcher does not mean: case, accents, width, kana and punctuation. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[^ -~]/g, plain)
    .replace(SEPARATORS, ' ')
    .trim();
}

interface Entry {
  label: string;
  /** The label and the keywords, with a space before every word. */
  words: string;
}

// Weak, so that it holds no more than the app does.
const entries = /* @__PURE__ */ new WeakMap<ComboboxItem, Entry>();

function entryOf(item: ComboboxItem): Entry {
  let entry = entries.get(item);
  if (!entry) {
    const label = fold(item.label);
    entry = { label, words: item.keywords ? ` ${label} ${fold(item.keywords.join(' '))}` : ` ${label}` };
    entries.set(item, entry);
  }
  return entry;
}

/** Whether `word` starts with `typed`, but for one wrong, extra, missing or swapped letter. */
function startsNearly(word: string, typed: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const resumes = (inWord: number, inTyped: number): boolean =>
    word.startsWith(typed.slice(at + inTyped), at + inWord);
  const swapped = typed[at] === word[at + 1] && typed[at + 1] === word[at];
  return resumes(1, 1) || resumes(0, 1) || resumes(1, 0) || (swapped && resumes(2, 2));
}

/** In a short word or a number, one character off is something else. */
const canBeMistyped = (term: string): boolean => term.length >= 4 && !/\d/.test(term);

/** The items that match, best first and otherwise in their own order. Typing errors count only if nothing else matches. */
export function search<Item extends ComboboxItem>(
  items: readonly Item[],
  text: string,
  allowTypos: boolean,
): readonly Item[] {
  const query = fold(text);
  if (!query) return items.filter(({ label }) => label.includes(text.trim()));
  const terms = query.split(' ');
  const starts = terms.map((term) => ` ${term}`);
  const joined = terms.join('');

  const ranks: ((entry: Entry) => boolean)[] = [
    ({ label }) => label === query,
    ({ label }) => label.startsWith(query),
    ({ words }) => starts.every((start) => words.includes(start)),
    ({ words }) => terms.every((term) => words.includes(term)),
    ({ label }) => label.replaceAll(' ', '').startsWith(joined),
  ];
  const ranked = ranks.map((): Item[] => []);
  for (const item of items) {
    const entry = entryOf(item);
    ranked[ranks.findIndex((holds) => holds(entry))]?.push(item);
  }
  const found = ranked.flat();
  if (found.length === 0 && UNFINISHED_KANA.test(query))
    return search(items, query.replace(UNFINISHED_KANA, ''), allowTypos);
  if (found.length > 0 || !allowTypos) return found;

  return items.filter((item) => {
    const { words } = entryOf(item);
    return terms.every(
      (term) =>
        words.includes(term) ||
        (canBeMistyped(term) && words.split(' ').some((word) => startsNearly(word, term))),
    );
  });
}
