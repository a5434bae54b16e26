import { radiusValues } from '../src/theme/generated/settings.ts';
import { defaultSettings } from '../src/theme/settings.ts';

/** An entry in Storybook's index. */
export interface Entry {
  type: 'story' | 'docs';
  id: string;
  tags?: string[];
}

/** A way to show a story. */
export interface Mode {
  /** Theme props, which are Storybook's globals. */
  globals?: Record<string, string>;
  width?: number;
  forcedColors?: boolean;
  /** Tabs to the first control, or points at it. */
  action?: 'focus' | 'hover';
  /** Leaves axe out where it would find nothing new, or misread the colours. */
  pictureOnly?: boolean;
}

export interface Shot extends Mode {
  storyId: string;
  /** The story's id and the mode: the name of the test and of the baseline. */
  name: string;
}

const family = (prefix: string, values: readonly string[], mode: (value: string) => Mode): Group =>
  Object.fromEntries(values.map((value) => [`${prefix}-${value}`, mode(value)]));

type Group = Record<string, Mode>;

const APPEARANCES: Group = { light: {}, dark: { globals: { appearance: 'dark' } } };

/** A story gets a group of modes when its id matches, or when it has the tag `visual:<group>`. */
const EXTRAS: Record<string, { ids: RegExp; modes: Group }> = {
  narrow: {
    ids: /^examples-|-(dialog|alertdialog)--open$|-(tabs|table|toolbar)--default$/,
    modes: { '360px': { width: 360 } },
  },
  rtl: {
    ids: /^examples-|-(dialog|dropdownmenu|select|toast)--open$|-(accordion|progress|slider|switch|tabs)--default$/,
    modes: { rtl: { globals: { dir: 'rtl' } } },
  },
  'forced-colors': {
    ids: /^examples-|--states$|-(dialog|dropdownmenu|select|tooltip)--open$|-(progress|segmentedcontrol|tabs)--default$/,
    modes: { 'forced-colors': { forcedColors: true, pictureOnly: true } },
  },
  radii: {
    ids: /^examples-|-button--variants$/,
    modes: family(
      'radius',
      radiusValues.filter((radius) => radius !== defaultSettings.radius),
      (radius) => ({ globals: { radius }, pictureOnly: true }),
    ),
  },
  // A dark fill, two bright ones that take dark text, and gray. The `Colors` stories show the rest.
  accents: {
    ids: /-(button|checkbox|switch)--states$/,
    modes: family('accent', ['crimson', 'amber', 'mint', 'gray'], (accentColor) => ({
      globals: { accentColor },
    })),
  },
  focus: {
    ids: /-(accordion|button|checkbox|link|radiocards|segmentedcontrol|select|slider|switch|tabs|textfield)--default$/,
    modes: { focus: { action: 'focus' }, 'focus-dark': { ...APPEARANCES.dark, action: 'focus' } },
  },
  hover: {
    ids: /-(accordion|button|link|select|toggle)--default$|-card--as-link$/,
    modes: { hover: { action: 'hover' } },
  },
};

const TAG = 'visual:';

function modesOf({ id, tags = [] }: Entry): Group {
  const asked = tags.filter((tag) => tag.startsWith(TAG)).map((tag) => tag.slice(TAG.length));
  const unknown = asked.find((name) => !Object.hasOwn(EXTRAS, name));
  if (unknown !== undefined) {
    const known = Object.keys(EXTRAS).map((name) => TAG + name);
    throw new Error(`${id} has the unknown tag "${TAG}${unknown}". Use one of ${known.join(', ')}.`);
  }
  return Object.entries(EXTRAS)
    .filter(([name, { ids }]) => asked.includes(name) || ids.test(id))
    .reduce((all, [, { modes }]) => ({ ...all, ...modes }), APPEARANCES);
}

/** Every story in light and dark, and in the extra modes that apply to it. */
export function planShots(entries: readonly Entry[]): Shot[] {
  return entries
    .filter(({ type }) => type === 'story')
    .flatMap((entry) =>
      Object.entries(modesOf(entry)).map(([name, mode]) => ({
        ...mode,
        storyId: entry.id,
        name: `${entry.id}.${name}`,
      })),
    );
}
