// Where we differ on purpose. docs/migrating-from-radix-themes.md gives the reason for each.

/** Matched against `scene | case | box and how it differs`. */
export const BOX_DIFFERENCES: readonly RegExp[] = [
  /^(Checkbox|Radio)Group \| .*(size:1|scaling:90%) \| .* (y|height) \+[24]$/,
  /^(Checkbox|Radio)Group \| \w+\.Item mx?:/,
  /^(Tabs|TabNav) \| .* \| "Documents" 1( (x|width) [-+][1-3])+$/,
  /^Select.* \| Select\.Root size:.*3.* \| "Fruit" 1 /,
  /^Portal \| .* \| (Portal|"Elsewhere") /,
  // In Radix Themes these keep something of a smaller breakpoint's value, or lose their position.
  /^Avatar \| Avatar size:\{.* \| "AB"/,
  /^DataList \| DataList\.Root orientation:\{.* \| DataList\.(Label|Value) \d width \+\d+$/,
  /^(ContextMenu|DropdownMenu with a submenu) \| \w+\.Content size:\{.* \| .* x \+\d+ y \+\d+$/,
];

export const TYPE_DIFFERENCES: readonly string[] = [
  'AspectRatioProps lacks color',
  'ContextMenu.SubTriggerProps lacks onSelect',
  'DropdownMenu.SubTriggerProps lacks onSelect',
  'RadioCards.ItemProps lacks checked',
  'RadioGroup.ItemProps lacks checked',
  'RadioProps lacks children',
  'ScrollAreaProps lacks disableImplicitContentElement',
  'SegmentedControl.ItemProps lacks name',
  'ThemePanelProps lacks children',
];

/** Matched against `part <element> property`, for a layered utility that wins only in Radix Themes. */
export const UTILITY_DIFFERENCES: readonly RegExp[] = [
  // In Radix Themes these reach the element and cannot be seen: an inner part sets its own, or the layout ignores them.
  /^Avatar \S+ (color|background-color)$/,
  /^(Table\.Root|SegmentedControl\.Root|TextArea|TextField\.Root) \S+ (font-size|font-weight|line-height|letter-spacing|cursor)$/,
  /^DataList\.Item \S+ flex-direction$/,
  // Here these draw the part, where Radix Themes has an inner element or a pseudo-element do so.
  /^(Card|CheckboxCards\.Item|Table\.Header) \S+ background-color$/,
  /^(TextArea|TextField\.Root) \S+ background-image$/,
  /^Progress \S+ box-shadow$/,
  /^\w+\.Separator \S+ border-top-style$/,
  /^(Avatar|Table\.Root|Tooltip) \S+ position$/,
  /^Tooltip \S+ (display|cursor)$/,
  // These keep a part whole, and inside a narrow window.
  /^(Callout\.Text|Separator|Spinner|SegmentedControl\.Root|Table\.Root) \S+ (min-width|min-height|max-width|flex-shrink|overflow-x)$/,
  /^(Tooltip|(Popover|HoverCard|Select)\.Content) \S+ (height|min-width|max-width|max-height)$/,
  /^(Checkbox|Radio)Cards\.Item \S+ min-width$/,
  // A row grows with a label that wraps.
  /^(DropdownMenu|ContextMenu|Select)\.\w*(Label|Item|SubTrigger) \S+ (padding-top|min-height|column-gap)$/,
  // Browsers centre a header cell unless a rule on the cell says otherwise.
  /^Table\.RowHeaderCell \S+ text-align$/,
];
