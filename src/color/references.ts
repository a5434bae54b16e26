import * as radix from '@radix-ui/colors';
import type { ResolvedAppearance } from './palette.ts';

export type StockGray = 'gray' | 'mauve' | 'slate' | 'sage' | 'olive' | 'sand';

/** A Radix scale, which the generator learns from. */
export interface Reference extends Record<ResolvedAppearance, readonly string[]> {
  name: string;
  /** The gray that goes with it. A gray goes with itself. */
  gray: StockGray;
}

type Steps = Record<string, string>;

function reference(name: string, gray: StockGray, light: Steps, dark: Steps): Reference {
  return { name, gray, light: Object.values(light), dark: Object.values(dark) };
}

// Each scale is named in full, so that a bundler drops the alpha and Display-P3 ones.
export const GRAY_REFERENCES: readonly Reference[] = [
  reference('gray', 'gray', radix.gray, radix.grayDark),
  reference('mauve', 'mauve', radix.mauve, radix.mauveDark),
  reference('slate', 'slate', radix.slate, radix.slateDark),
  reference('sage', 'sage', radix.sage, radix.sageDark),
  reference('olive', 'olive', radix.olive, radix.oliveDark),
  reference('sand', 'sand', radix.sand, radix.sandDark),
];

export const REFERENCES: readonly Reference[] = [
  ...GRAY_REFERENCES,
  reference('gold', 'sand', radix.gold, radix.goldDark),
  reference('bronze', 'sand', radix.bronze, radix.bronzeDark),
  reference('brown', 'sand', radix.brown, radix.brownDark),
  reference('yellow', 'sand', radix.yellow, radix.yellowDark),
  reference('amber', 'sand', radix.amber, radix.amberDark),
  reference('orange', 'sand', radix.orange, radix.orangeDark),
  reference('tomato', 'mauve', radix.tomato, radix.tomatoDark),
  reference('red', 'mauve', radix.red, radix.redDark),
  reference('ruby', 'mauve', radix.ruby, radix.rubyDark),
  reference('crimson', 'mauve', radix.crimson, radix.crimsonDark),
  reference('pink', 'mauve', radix.pink, radix.pinkDark),
  reference('plum', 'mauve', radix.plum, radix.plumDark),
  reference('purple', 'mauve', radix.purple, radix.purpleDark),
  reference('violet', 'mauve', radix.violet, radix.violetDark),
  reference('iris', 'slate', radix.iris, radix.irisDark),
  reference('indigo', 'slate', radix.indigo, radix.indigoDark),
  reference('blue', 'slate', radix.blue, radix.blueDark),
  reference('cyan', 'slate', radix.cyan, radix.cyanDark),
  reference('teal', 'sage', radix.teal, radix.tealDark),
  reference('jade', 'sage', radix.jade, radix.jadeDark),
  reference('green', 'sage', radix.green, radix.greenDark),
  reference('grass', 'olive', radix.grass, radix.grassDark),
  reference('lime', 'olive', radix.lime, radix.limeDark),
  reference('mint', 'sage', radix.mint, radix.mintDark),
  reference('sky', 'slate', radix.sky, radix.skyDark),
];
