import { MASKED } from '../draft.ts';

// The classes of Radix Themes 3.3, without `rt-`, and ours without `dz-`.

const SAME =
  'Badge Blockquote Box Button Card Code Container Em Flex Grid Heading IconButton Inset Kbd Link Quote Section Separator Skeleton Spinner Strong Text';

const MENU_PARTS =
  'Arrow CheckboxItem Content Group Item ItemIndicator ItemIndicatorIcon Label RadioGroup RadioItem Separator Shortcut SubContent SubTrigger SubTriggerIcon Viewport';

/** Parts that have the same name in both. A Root has the component's own class. */
const PARTS = {
  AlertDialog: 'Content Overlay',
  Avatar: 'Root Fallback Image',
  Callout: 'Root Icon Text',
  Checkbox: 'Root',
  CheckboxCards: 'Root Item',
  CheckboxGroup: 'Root Item',
  Container: 'Inner',
  ContextMenu: MENU_PARTS,
  DataList: 'Root Item Label Value',
  Dialog: 'Content Overlay',
  DropdownMenu: MENU_PARTS,
  HoverCard: 'Content',
  Popover: 'Content',
  Progress: 'Root',
  Radio: 'Root',
  RadioCards: 'Root Item',
  RadioGroup: 'Root Item',
  ScrollArea: 'Root Corner Scrollbar Thumb Viewport',
  SegmentedControl: 'Root Item',
  Select: 'Content Group Icon Item ItemIndicator ItemIndicatorIcon Label Separator Trigger Viewport',
  Slider: 'Root Range Thumb Track',
  Switch: 'Root',
  Table: 'Root Body Cell ColumnHeaderCell Header Row RowHeaderCell',
  TabNav: 'Root Item Link',
  Tabs: 'Root Content List Trigger',
  TextArea: 'Root Input',
  TextField: 'Root Input Slot',
  Tooltip: 'Arrow Text',
};

/** A class that several components share there stands for each of ours. */
const RENAMED = {
  BaseButton: 'Button IconButton',
  BaseCard: 'Card CheckboxCards-Item RadioCards-Item',
  BaseCheckboxRoot: 'Checkbox CheckboxCards-Checkbox',
  BaseDialogContent: 'Dialog-Content AlertDialog-Content',
  BaseDialogOverlay: 'Dialog-Overlay AlertDialog-Overlay',
  BaseRadioRoot: 'Radio',
  BaseTabList: 'Tabs-List TabNav',
  BaseTabListTrigger: 'Tabs-Trigger TabNav-Link',
  CheckboxCardCheckbox: 'CheckboxCards-Checkbox',
  CheckboxGroupItemCheckbox: 'CheckboxGroup-Control',
  CheckboxGroupItemInner: 'Choice-Text',
  DropdownMenuSubtriggerIcon: 'DropdownMenu-SubTriggerIcon',
  PopperContent: 'Popover-Content HoverCard-Content Menu-Content Select-Content:where([data-side])',
  RadioGroupItemInner: 'Choice-Text',
  SelectTriggerInner: 'Select-Value',
  TableRootTable: 'Table-Table',
  TabNavList: 'TabNav',
  ThemePanelRadioCard: 'ThemePanel-Choice',
  ThemePanelSwatch: 'ThemePanel-Swatch',
  TooltipContent: 'Tooltip',
};

const words = (text: string): string[] => text.split(' ');

const CLASSES = new Map<string, string[]>([
  ...words(SAME).map((name): [string, string[]] => [name, [name]]),
  ...words(MENU_PARTS).map((part): [string, string[]] => [`BaseMenu${part}`, [`Menu-${part}`]]),
  ...Object.entries(PARTS).flatMap(([name, parts]) =>
    words(parts).map((part): [string, string[]] => [
      name + part,
      [part === 'Root' ? name : `${name}-${part}`],
    ]),
  ),
  ...Object.entries(RENAMED).map(([name, ours]): [string, string[]] => [name, words(ours)]),
]);

/** States that are attributes here. */
const ATTRIBUTES = new Map([
  ['high-contrast', '[data-high-contrast=true]'],
  ['loading', '[aria-busy=true]'],
]);

/** Why the other classes have no counterpart, and what to do. */
const WITHOUT: [name: RegExp, reason: string, remedy: string][] = [
  [
    /^(BaseTabListTrigger|TabsTrigger|TabNavLink)Inner(Hidden)?$/,
    'a tab is one element',
    'Style .dz-Tabs-Trigger or .dz-TabNav-Link, or set --dz-Tabs-inner-padding-x, -inner-padding-y and -inner-radius.',
  ],
  [
    /^(Base|Alert)?DialogScroll(Padding)?$/,
    'the overlay itself scrolls',
    'Style .dz-Dialog-Overlay or .dz-AlertDialog-Overlay.',
  ],
  [
    /^(Base)?CheckboxIndicator$/,
    'the tick is not a public part',
    'Set color or --dz-Checkbox-size on .dz-Checkbox.',
  ],
  [
    /^SwitchThumb$/,
    'the thumb is not an element',
    'Set --dz-Switch-height and --dz-Switch-width, or the color prop.',
  ],
  [/^ProgressIndicator$/, 'the bar is not an element', 'Use the color prop, or set --dz-Progress-height.'],
  [/^SpinnerLeaf$/, 'a Spinner is one ring', 'Set color on .dz-Spinner.'],
  [
    /^SegmentedControlIndicator$/,
    'the chosen segment draws its own plate',
    'Style .dz-SegmentedControl-Item[aria-checked=true], or set --dz-SegmentedControl-plate-color.',
  ],
  [
    /^SegmentedControlItem(Label(Active|Inactive)?|Separator)$/,
    'a segment is one element',
    'Style .dz-SegmentedControl-Item, with [aria-checked=true] for the chosen one.',
  ],
  [
    /^ScrollAreaViewportFocusRing$/,
    'the focus ring is not an element',
    'Style .dz-ScrollArea:has(> :focus-visible).',
  ],
  [/^HoverCardTrigger$/, 'a trigger adds no class to its child', 'Give the child a class of your own.'],
  [
    /^ThemePanel(Shortcut|RadioCardInput|SwatchInput)$/,
    'the ThemePanel is another design',
    'Style .dz-ThemePanel and its parts, or delete the rule.',
  ],
  [/^reset$/, 'components share no reset', 'Select the components that you mean, such as .dz-Button.'],
  [
    /^(one-letter|two-letters)$/,
    'the number of initials has no public class',
    'Style .dz-Avatar-Fallback, or give the Avatar a class of your own.',
  ],
  [
    /^(r-.*|truncate|underline-.*)$/,
    'only the size and variant props have public classes',
    'Select the component, or give it a class of your own.',
  ],
];

/** A class of Radix Themes in any text. Other libraries have names such as `rt-table`, which this leaves out. */
export const RADIX_CLASS =
  /(?<![\w-])-?rt-(?:[A-Z\uf000-\uf7ff]|r-|variant-|underline-|(?:reset|high-contrast|loading|truncate|one-letter|two-letters)?(?![\w-]))[\w\uf000-\uf7ff-]*/g;

export const hasRadixClass = (text: string): boolean => text.search(RADIX_CLASS) >= 0;

export type Counterpart =
  /** `name` is there when the selector is that one class. Every selector has the specificity of one class. */
  { selector: string; name?: string } | { message: string; remedy: string };

/** What stands in Dozen for a class of Radix Themes, such as `rt-SelectItem`. */
export function counterpartOf(className: string): Counterpart {
  const bare = className.replace(/^-?rt-/, '');
  const styling = /^(?:r-(size-.*)|(variant-.*))$/.exec(bare);
  const names = (styling ? [styling[1] ?? styling[2]] : CLASSES.get(bare))?.map((name) => `dz-${name}`);
  if (names?.length === 1) return { selector: `.${names[0]}`, name: names[0] };
  if (names) return { selector: `:is(${names.map((name) => `.${name}`).join(', ')})` };
  const attribute = ATTRIBUTES.get(bare);
  if (attribute) return { selector: attribute };

  if (MASKED.test(bare) || bare === '') {
    return {
      message: 'A class of Radix Themes is put together here, so it cannot be looked up.',
      remedy: 'Spell it out and run this again, or write the dz- class.',
    };
  }
  const [, reason, remedy] = WITHOUT.find(([pattern]) => pattern.test(bare)) ?? [];
  return reason && remedy
    ? { message: `.${className} has no counterpart: in Dozen ${reason}.`, remedy }
    : {
        message: `.${className} is not a class of Radix Themes 3.3.`,
        remedy: 'If it is from an older version, write the dz- class of the part. If it is yours, leave it.',
      };
}
