import type { Advice } from '../draft.ts';

type Group = [name: RegExp, reason: string, remedy: string];

/** The component variables of Radix Themes that nothing stands in for, without their dashes. */
const GROUPS: Group[] = [
  [
    /^base-button(-classic-|-solid-|__classic-)/,
    'buttons take their states from role colours',
    'Set --accent-solid-hover and --accent-solid-active, or add a variant in dozen.config.json.',
  ],
  [
    /^base-card-(classic|surface)-((hover|active)-(box-shadow|border-color)|box-shadow-inner)/,
    'a card has one edge and one shadow',
    'Set --dz-Card-border-color or --dz-Card-shadow, under :hover or :active for a state.',
  ],
  [
    /^base-card-padding-(top|right|bottom|left)$/,
    "a Card's padding is one length",
    'Set --dz-Card-padding, or padding on .dz-Card.',
  ],
  [
    /^(checkbox|radio)-cards-item-(padding-\w+|border-radius)$/,
    'the size prop sets it',
    'Set padding or border-radius on .dz-CheckboxCards-Item or .dz-RadioCards-Item.',
  ],
  [/^checkbox-indicator-size$/, 'the tick follows the box', 'Set --dz-Checkbox-size.'],
  [
    /^avatar-fallback-\w+-letters?-font-size$/,
    'the size prop sets it',
    'Set font-size on .dz-Avatar-Fallback.',
  ],
  [/^callout-icon-height$/, 'the icon is as high as a line', 'Set height on .dz-Callout-Icon.'],
  [/^code-variant-font-size-adjust$/, 'the variant sets it', 'Set --code-font-size-adjust.'],
  [
    /^data-list-(leading-trim|(first-item-|last-item-)?value)-/,
    'the trim prop sets it',
    'Set margin on .dz-DataList-Value.',
  ],
  [
    /^inset-(padding|border)-/,
    'an Inset follows its Card by private means',
    'Set --dz-Card-padding or --dz-Card-radius, or margin on .dz-Inset.',
  ],
  [/^kbd-box-shadow$/, 'the variant sets it', 'Set box-shadow on .dz-Kbd.'],
  [
    /^progress-(value|max|duration|indicator-.*)$/,
    'the props of Progress set it',
    'Use value, max and duration.',
  ],
  [
    /^scrollarea-scrollbar-(horizontal|vertical)-margin-/,
    'one variable has all the margins',
    'Set --dz-ScrollArea-scrollbar-margin, or a margin on .dz-ScrollArea-Scrollbar[data-orientation=vertical].',
  ],
  [/^segmented-control-transition-duration$/, 'the plate does not slide', 'Delete it.'],
  [
    /^select-(item-indicator-width|separator-margin-right)$/,
    'the size prop sets it',
    'Set padding on .dz-Select-Item, or margin on .dz-Select-Separator.',
  ],
  [
    /^select-trigger-classic-box-shadow$/,
    'the variant sets it',
    'Set box-shadow on .dz-Select-Trigger.dz-variant-classic.',
  ],
  [/^separator-size$/, 'the size prop sets it', 'Set width or height on .dz-Separator.'],
  [
    /^skeleton-(radius|height)(-override)?$/,
    'a Skeleton takes the shape of its child',
    'Set border-radius or height on .dz-Skeleton.',
  ],
  [
    /^(slider|switch)-(disabled-blend-mode|(range-)?high-contrast-.*|surface-checked-active-filter)$/,
    'states come from role colours, with no filter or blending',
    'Use the color and highContrast props.',
  ],
  [
    /^switch-thumb-(inset|size|translate-x)$/,
    'the thumb follows the track',
    'Set --dz-Switch-height and --dz-Switch-width.',
  ],
  [/^spinner-(opacity|animation-duration)$/, 'a Spinner is one ring', 'Set opacity or color on .dz-Spinner.'],
  [
    /^text-(area|field)-border-width$/,
    'the variant sets the edge',
    'Write 1px, or set box-shadow on .dz-TextField or .dz-TextArea.',
  ],
  [/^text-field-selection-color$/, 'selections follow --focus-a5', 'Style .dz-TextField-Input::selection.'],
  [
    /^text-field-native-icon-size$/,
    "the browser's icons keep their size",
    'Style them on .dz-TextField-Input.',
  ],
  [
    /^tab-inactive-(letter|word)-spacing$/,
    'every tab has the spacing of the current one',
    'Set --tab-active-letter-spacing or --tab-active-word-spacing.',
  ],
];

/** Radix Themes passes prop values in these. Apps have variables of their own with such names. */
const PLAIN_NAMES: Group = [
  /^(([mp][trbl]?|top|right|bottom|left|inset|(min-|max-)?(width|height)|(column-|row-)?gap|flex-(basis|grow|shrink)|grid-[a-z-]+)(-(xs|sm|md|lg|xl))?|margin-(top|right|bottom|left)(-override)?|line-height|letter-spacing|leading-trim-(start|end)|font-weight-normal)$/,
  'the values of props travel by private means',
  'Use the prop, or the CSS property itself.',
];

/** Why a variable has no counterpart. A plain name such as `--gap` counts only in a rule for a part of Radix Themes. */
export function unmappedAdvice(name: string, isUnderPart: boolean): Advice | undefined {
  const groups = isUnderPart ? [...GROUPS, PLAIN_NAMES] : GROUPS;
  const [, reason, remedy] = groups.find(([pattern]) => pattern.test(name.slice(2))) ?? [];
  return remedy ? { message: `${name} has no counterpart: in Dozen ${reason}.`, remedy } : undefined;
}
