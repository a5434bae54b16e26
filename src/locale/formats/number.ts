import { NumberParser } from '@internationalized/number';
import { withPlainDigits } from './characters.ts';
import { remember } from './remember.ts';

export interface NumberFormat {
  format: (value: number) => string;
  /**
   * Reads a number, or gives undefined. `entered` is the part of the text that the user put there:
   * group separators that the field wrote itself may stand anywhere after an edit.
   */
  read: (text: string, entered?: string) => number | undefined;
  /** The most decimal places that are shown. */
  places: number;
}

/** Digits and their separators, with whatever stands before and after them. */
const SHAPE = /^(\D*?)([.,]?\d(?:[\d.,'\s]*\d)?[.,]?)(\D*)$/;

/** The separators of Arabic and of full-width text, as a Latin keyboard has them. */
const plainMarks = (text: string): string =>
  withPlainDigits(text)
    .replace(/[٫．。]/g, '.')
    .replace(/[٬，،]/g, ',')
    .replaceAll('’', "'");

const significant = (digits: string): string => digits.replace(/\D/g, '').replace(/^0+|0+$/g, '');

function createFormat(locale: string, options: Intl.NumberFormatOptions): NumberFormat {
  const formatter = new Intl.NumberFormat(locale, options);
  const {
    style,
    currency,
    currencySign,
    maximumFractionDigits = 20,
    numberingSystem,
  } = formatter.resolvedOptions();
  const { unit, unitDisplay, currencyDisplay } = options;
  const kind = { style, currency, currencySign, currencyDisplay, unit, unitDisplay, numberingSystem };
  // The parser rounds a percentage to these places.
  const parser = new NumberParser(locale, { ...kind, maximumFractionDigits: 18 });

  const partsOf = (value: number | bigint, more?: Intl.NumberFormatOptions): Intl.NumberFormatPart[] =>
    new Intl.NumberFormat(locale, { ...kind, maximumFractionDigits: 2, ...more }).formatToParts(value);
  const symbol = (type: string, more?: Intl.NumberFormatOptions): string =>
    partsOf(1234567.125, more).find((part) => part.type === type)?.value ?? '';
  const ownDecimal = symbol('decimal');
  const decimal = plainMarks(ownDecimal);
  const group = plainMarks(symbol('group'));
  const ownDigit = new Intl.NumberFormat(locale, { numberingSystem });
  const grouped = new Intl.NumberFormat(locale, { numberingSystem: 'latn', useGrouping: true });

  /** Other ways to write the currency or the percent sign. */
  const aliases = (['code', 'symbol', 'narrowSymbol'] as const).map((display) =>
    (style === 'percent' ? '%' : symbol('currency', { currencyDisplay: display }))
      .normalize('NFKC')
      .toLowerCase(),
  );
  const loosen = (affix: string): string =>
    aliases
      .reduce((rest, alias) => rest.replace(alias, ''), affix.normalize('NFKC').toLowerCase())
      .replace(/[−–ー]/, '-');

  /** The parser drops a group separator wherever it stands, and so would read the German "9.9" as 99. */
  function isGroupedWell(integer: string, entered: string): boolean {
    const marks = integer.match(/\D/g) ?? [];
    if (marks.some((mark) => mark !== group && /[.,]/.test(mark))) return false;
    if (!marks.some((mark) => plainMarks(entered).includes(mark))) return true;
    // Threes are right everywhere. India also groups in twos.
    if (/^[1-9]\d{0,2}(\D\d{3})+$/.test(integer)) return true;
    const shape = (text: string): string => text.replace(/\D/g, ' ');
    return shape(integer) === shape(grouped.format(BigInt(integer.replace(/\D/g, ''))));
  }

  function read(text: string, entered = text): number | undefined {
    const [, before = '', core, after = ''] = (text.length < 500 && SHAPE.exec(plainMarks(text))) || [];
    // Arabic writes one or two of a unit as a word alone.
    if (!core) return [1, 2].find((value) => formatter.format(value) === text);

    const [integer = '', fraction = '', ...more] = core.split(decimal);
    if (more.length > 0 || /\D/.test(fraction) || !isGroupedWell(integer, entered)) return undefined;
    if (/[.,]\s*$/.test(before) && !formatter.format(1).includes(before.trim().replace('-', '')))
      return undefined;

    const digits = `${integer.replace(/\D/g, '') || 0}${ownDecimal}${fraction || 0}`.replace(/\d/g, (digit) =>
      ownDigit.format(Number(digit)),
    );
    const loose = loosen(before) + digits + loosen(after);
    // The parser knows an accountant's brackets only together with the direction marks beside them.
    const signed = currencySign === 'accounting' ? loose.replace(/^\s*\((.*)\)\s*$/, '-$1') : loose;
    const value = [before + digits + after, signed]
      .map((candidate) => parser.parse(candidate))
      .find(Number.isFinite);
    // With more digits than a number can hold, it would be another number.
    const isExact = significant(value?.toExponential().split('e')[0] ?? '') === significant(core);
    return value !== undefined && isExact ? value + 0 : undefined;
  }

  return { format: (value) => formatter.format(value), read, places: maximumFractionDigits };
}

/** Throws, as Intl does, on options that make no sense. */
export const numberFormat: typeof createFormat = /* @__PURE__ */ remember(createFormat);
