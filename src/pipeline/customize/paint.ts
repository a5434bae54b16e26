import { lightDark } from '../../color/rules.ts';
import { type Declaration, narrow, newRule, type Rule } from '../css/rules.ts';
import { isGradient } from './look-values.ts';
import { type Look, type Looks, type State, STATES } from './looks.ts';

/** Where a part shows its fill, if that is not its own box. `&` is the element with the variant's class. */
interface Surface {
  /** The element that takes the text colour. */
  subject?: string;
  /** Added to `subject`, for the box that takes the fill, and for the one that draws the edge. */
  fill?: string;
  edge?: string;
}

const ON = '&:where([aria-checked=true],[aria-checked=mixed],[aria-pressed=true],:checked)';

const SURFACES: [part: RegExp, surface: Surface][] = [
  [/^dz-(Checkbox|Radio|Switch)(Group-Control)?$/, { subject: ON, fill: '::before' }],
  [/^dz-(Toggle|ToggleGroup-Item|Toolbar-ToggleItem)$/, { subject: ON }],
  [/^dz-(Card|\w+Cards-Item)$/, { edge: '::after' }],
  [/^dz-Slider$/, { subject: '& :where(.dz-Slider-Range)' }],
  [/^dz-Progress$/, { fill: '::before' }],
  [/^dz-SegmentedControl$/, { subject: '& > :where([aria-checked=true])' }],
  [/^dz-(\w*Menu\w*|Select)-Content$/, { subject: '& :where([data-highlighted])' }],
];

/** A loading button is disabled too, but keeps its colours. A field is disabled by the input in it. */
const AVAILABLE =
  ':not(:is(:disabled,[aria-disabled=true],[data-disabled]):not([aria-busy=true]),:has(>:is(input,textarea):disabled))';
const VALID = ':not([aria-invalid=true],:has(>[aria-invalid=true]))';
const PRESSABLE = ':is(:any-link,button,label,.dz-Button,.dz-IconButton)';
const IDLE = ':not([aria-busy=true])';

const TESTS: Record<State, [test: string, ...conditions: string[]][]> = {
  rest: [['']],
  hover: [[`${IDLE}[aria-haspopup][aria-expanded=true]`], [`${IDLE}:hover`, '@media (hover:hover)']],
  pressed: [[`${IDLE}:active`]],
};

interface Painting {
  /** The part's public class, and a selector of the elements that have the variant. */
  className: string;
  elements: string;
  looks: Record<'light' | 'dark', Looks>;
  /** The states that the config spells out. The others show only on what can be pressed. */
  given: readonly State[];
  /** The extended variant's edge, which a look without a border keeps. */
  edge?: string;
}

/** The rules that give a custom variant its own colours. Disabled and invalid looks stay those that it extends. */
export function paintRules({ className, elements, looks, given, edge }: Painting): Rule[] {
  const surface = SURFACES.find(([part]) => part.test(className))?.[1] ?? {};
  const subject = (surface.subject ?? '&').replace('&', elements);

  return STATES.flatMap((state) => {
    const both = (read: (look: Look) => string | undefined): string | undefined => {
      const [light, dark] = [read(looks.light[state]), read(looks.dark[state])];
      // Only a derived text colour can be missing in one appearance.
      return (light ?? dark) && lightDark(light ?? 'var(--gray-12)', dark ?? 'var(--gray-12)');
    };
    const background = both((look) => look.background);
    const shadows = ({ border, shadow }: Look): string | undefined => {
      if (surface.edge) return shadow;
      const layers = [border ?? (shadow && edge), shadow].filter((each) => each && each !== 'none');
      return layers.join() || shadow;
    };
    const border = surface.edge && both((look) => look.border?.replace(/^inset 0 0 0 (\S+)/, '$1 solid'));
    const fill = surface.fill ?? '';
    const painted: [box: string, test: string, property: string, value?: string][] = [
      ['', '', 'color', both((look) => look.color)],
      [fill, '', isGradient(background ?? '') ? 'background' : 'background-color', background],
      [fill, VALID, 'box-shadow', both(shadows)],
      [surface.edge ?? '', VALID, 'border', border],
      // A card blurs what is behind it, which would smear an inset shadow of its own.
      [
        '::before',
        '',
        'backdrop-filter',
        surface.edge && state === 'rest' ? both((look) => look.background && 'none') : undefined,
      ],
      // The usual gray may not show on this fill.
      [
        ' ::placeholder',
        '',
        'color',
        state === 'rest' && /Field|Area|Picker|Combobox/.test(className)
          ? both((look) => look.color && `color-mix(in srgb,${look.color} 75%,transparent)`)
          : undefined,
      ],
    ];
    const pressable = state === 'rest' || given.includes(state) ? '' : PRESSABLE;

    return TESTS[state].flatMap(([test, ...conditions]) => {
      const rules = new Map<string, Declaration[]>();
      for (const [box, own, property, value] of painted) {
        const selector = narrow(subject, AVAILABLE + pressable + test + own) + box;
        if (value) rules.set(selector, [...(rules.get(selector) ?? []), [property, value]]);
      }
      // Forced colours keep the system's.
      return [...rules].map(([selector, declarations]) =>
        newRule(selector, declarations, '@media (forced-colors:none)', ...conditions),
      );
    });
  });
}
