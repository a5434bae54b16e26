import valueParser from 'postcss-value-parser';

/** Names and values to declare. A name without dashes in front is a CSS property. */
export type Declarations = [name: string, value: string][];

/** A component variable of Radix Themes that Dozen can stand in for. */
export interface Mapped {
  /** The components that read it. */
  components: string[];
  /** Our variable, or the property that does the job. */
  to: string;
  /** Its value at the default size. Ours are empty until an app sets them, so a `var()` needs this. */
  usual?: string;
  /** Radix Themes sets it on the Theme. It sets the others on the component, which ignores a value from above. */
  onTheme?: boolean;
  /** For a value that does not carry over as it is. Gives nothing for one that cannot. */
  convert?: (value: string, selector: string) => Declarations | undefined;
}

const partsOf = (value: string): string[] =>
  valueParser(value)
    .nodes.filter(({ type }) => type !== 'space' && type !== 'comment')
    .map((node) => valueParser.stringify(node));

/** Ours go into `calc()`, where a bare zero is not a length. */
const withUnit = (value: string): string => (value === '0' ? '0px' : value);

const space = (step: number): string => `var(--space-${step})`;

function variable(components: string, to: string, usual?: string, more?: Partial<Mapped>): Mapped {
  return { components: components.split(' '), to: `--dz-${to}`, usual, ...more };
}

/** Radix Themes measures from inside the 1px edge, and we from outside it. */
function insideEdge(component: string, to: string): Mapped {
  const convert = (value: string): Declarations => [[`--dz-${to}`, `calc(${withUnit(value)} + 1px)`]];
  return variable(component, to, undefined, { convert });
}

const property = (components: string, to: string): Mapped => ({ components: components.split(' '), to });

function buttonHeight(value: string, selector: string): Declarations {
  const [isButton, isIcon] = [/-Button\b/.test(selector), /-IconButton\b/.test(selector)];
  const names = [
    (isButton || !isIcon) && '--dz-Button-height',
    (isIcon || !isButton) && '--dz-IconButton-size',
  ];
  return names.filter((name) => name !== false).map((name) => [name, value]);
}

function cellPadding(value: string): Declarations | undefined {
  const [top = '', right = top, bottom = top, left = right] = partsOf(value);
  if (top !== bottom || left !== right) return undefined;
  return [
    ['--dz-Table-cell-padding-y', top],
    ['--dz-Table-cell-padding-x', right],
  ];
}

/** There a card's edge is a shadow, and here a border. */
function cardEdge(value: string): Declarations {
  const [x, y, blur, spread, color, ...rest] = partsOf(value).map(withUnit);
  if ([x, y, blur].every((length) => length === '0px') && spread === '1px' && color && rest.length === 0)
    return [['--dz-Card-border-color', color]];
  const noEdge: Declarations = [['--dz-Card-border-color', 'transparent']];
  return value === 'none' ? noEdge : [...noEdge, ['--dz-Card-shadow', value]];
}

const MENUS = 'DropdownMenu ContextMenu';
const TABS = 'Tabs TabNav';
const CHECKBOXES = 'Checkbox CheckboxGroup';
const onTheme = { onTheme: true };

export const MAPPED: ReadonlyMap<string, Mapped> = new Map(
  Object.entries({
    'avatar-size': variable('Avatar', 'Avatar-size', space(7)),
    'base-button-height': variable('Button IconButton', 'Button-height', space(6), { convert: buttonHeight }),
    'base-card-border-radius': variable('Card', 'Card-radius', 'var(--radius-4)'),
    'base-card-border-width': variable('Card', 'Card-border-width', '1px'),
    'base-card-classic-border-color': variable('Card', 'Card-border-color', 'var(--gray-a3)', onTheme),
    'base-card-classic-box-shadow-outer': variable('Card', 'Card-shadow', 'var(--shadow-2)', onTheme),
    'base-card-surface-box-shadow': variable('Card', 'Card-shadow', undefined, {
      ...onTheme,
      convert: cardEdge,
    }),
    'base-menu-bg': property(MENUS, 'background-color'),
    'base-menu-content-padding': variable(MENUS, 'Menu-padding', space(2)),
    'base-menu-item-height': variable(MENUS, 'Menu-item-height', space(6)),
    'base-menu-item-padding-left': variable(MENUS, 'Menu-item-padding-start', space(3)),
    'base-menu-item-padding-right': variable(MENUS, 'Menu-item-padding-end', space(3)),
    'button-ghost-padding-x': variable('Button', 'Button-ghost-padding-x', space(2)),
    'button-ghost-padding-y': variable('Button', 'Button-ghost-padding-y', space(1)),
    'card-background-color': variable('Card', 'Card-color', 'var(--color-panel)'),
    'card-border-radius': variable('Card', 'Card-radius', 'var(--radius-4)'),
    'card-border-width': variable('Card', 'Card-border-width', '1px'),
    'card-padding': variable('Card', 'Card-padding', space(3)),
    'checkbox-border-radius': property(CHECKBOXES, 'border-radius'),
    'checkbox-cards-item-background-color': variable('CheckboxCards', 'Card-color', 'var(--color-surface)'),
    'checkbox-cards-item-border-width': variable('CheckboxCards', 'Card-border-width', '1px'),
    'checkbox-cards-item-checkbox-size': variable('CheckboxCards', 'Checkbox-size', space(4)),
    'checkbox-size': variable(CHECKBOXES, 'Checkbox-size', space(4)),
    'dialog-content-padding': property('Dialog AlertDialog', 'padding'),
    'hover-card-content-padding': property('HoverCard', 'padding'),
    'icon-button-ghost-padding': variable(
      'IconButton',
      'IconButton-ghost-padding',
      `calc(${space(1)} * 1.5)`,
    ),
    'popover-content-padding': property('Popover', 'padding'),
    'progress-height': variable('Progress', 'Progress-height', `calc(${space(2)} * 0.75)`),
    'radio-cards-item-background-color': variable('RadioCards', 'Card-color', 'var(--color-surface)'),
    'radio-cards-item-border-width': variable('RadioCards', 'Card-border-width', '1px'),
    'radio-size': variable('Radio RadioGroup', 'Checkbox-size', space(4)),
    'scrollarea-scrollbar-border-radius': property('ScrollArea', 'border-radius'),
    'scrollarea-scrollbar-size': variable('ScrollArea', 'ScrollArea-scrollbar-size', space(1)),
    'segmented-control-border-radius': property('SegmentedControl', 'border-radius'),
    'segmented-control-indicator-background-color': variable(
      'SegmentedControl',
      'SegmentedControl-plate-color',
      'var(--color-background)',
      onTheme,
    ),
    'select-content-padding': variable('Select', 'Menu-padding', space(2)),
    'select-item-height': variable('Select', 'Menu-item-height', space(6)),
    'select-trigger-ghost-padding-x': variable('Select', 'Select-ghost-padding-x', space(2)),
    'select-trigger-ghost-padding-y': variable('Select', 'Select-ghost-padding-y', space(1)),
    'select-trigger-height': variable('Select', 'Select-height', space(6)),
    'slider-thumb-box-shadow': variable('Slider', 'Slider-thumb-shadow', '0 0 0 1px var(--black-a4)'),
    'slider-thumb-size': variable('Slider', 'Slider-thumb-size', space(3)),
    'slider-track-size': variable('Slider', 'Slider-track-size', space(2)),
    'switch-border-radius': property('Switch', 'border-radius'),
    'switch-height': variable('Switch', 'Switch-height', `calc(${space(5)} * 5 / 6)`),
    'switch-width': variable('Switch', 'Switch-width', `calc(${space(5)} * 35 / 24)`),
    'tab-height': variable(TABS, 'Tabs-height', space(7)),
    'tab-inner-border-radius': variable(TABS, 'Tabs-inner-radius', 'var(--radius-2)'),
    'tab-inner-padding-x': variable(TABS, 'Tabs-inner-padding-x', space(2)),
    'tab-inner-padding-y': variable(TABS, 'Tabs-inner-padding-y', space(1)),
    'tab-padding-x': variable(TABS, 'Tabs-padding-x', space(2)),
    'table-border-radius': property('Table', 'border-radius'),
    'table-cell-min-height': variable('Table', 'Table-cell-height', 'calc(44px * var(--scaling))'),
    'table-cell-padding': variable('Table', 'Table-cell-padding-x', space(3), { convert: cellPadding }),
    'table-row-background-color': variable('Table', 'Table-row-color', 'transparent'),
    'table-row-box-shadow': variable('Table', 'Table-row-shadow', 'inset 0 -1px var(--gray-a5)'),
    'text-area-padding-x': insideEdge('TextArea', 'TextArea-padding-x'),
    'text-area-padding-y': insideEdge('TextArea', 'TextArea-padding-y'),
    'text-field-border-radius': property('TextField', 'border-radius'),
    'text-field-focus-color': variable('TextField', 'TextField-focus-color', 'var(--focus-ring)'),
    'text-field-height': variable('TextField', 'TextField-height', space(6)),
    'text-field-padding': insideEdge('TextField', 'TextField-padding-x'),
  }).map(([name, mapped]) => [`--${name}`, mapped]),
);

/** What to declare in place of a mapped variable. */
export function convertValue(
  { to, convert }: Mapped,
  value: string,
  selector: string,
): Declarations | undefined {
  const declarations: Declarations | undefined = convert ? convert(value, selector) : [[to, value]];
  return declarations?.map(([name, own]) => [name, name.startsWith('--') ? withUnit(own) : own]);
}
