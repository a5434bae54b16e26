import type { Advice } from '../draft.ts';

const UNCHANGED = /^(100%|16px|1r?em|12pt|medium|initial|inherit|unset|revert)$/i;

/** Advice on a font size for the root element, which every length of Dozen follows and few of Radix Themes did. */
export function rootFontAdvice(selector: string, property: string, value: string): Advice | undefined {
  if (!selector.split(',').some((each) => /^(:global\()?(html|:root)(?![\w-])\S*$/i.test(each.trim())))
    return undefined;
  const name = property.toLowerCase();
  const size =
    name === 'font' ? /[\d.]+(%|px|r?em|pt)/.exec(value)?.[0] : /^font-?size$/.test(name) && value.trim();
  if (!size || UNCHANGED.test(size)) return undefined;
  return {
    message: `html has a font-size of ${size}. Dozen's lengths are in rem, so every component will be scaled by it.`,
    remedy: 'Remove it and convert your own rem lengths, or set the size on body.',
  };
}
