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
  'AlertDialog.ActionProps narrows onError',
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
