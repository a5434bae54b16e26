/**
 * The variables that an app may set on a part or on anything around it, each with the sentence that
 * the reference shows. A name starts with the component that it belongs to, as in `--dz-Button-height`.
 */
export const publicVariables = {
  '--dz-Avatar-size': 'The width and height.',
  '--dz-Button-height': 'The height of a Button or a Toggle, unless it is a ghost Button.',
  '--dz-Button-padding-x': 'The space on each side of the label.',
  '--dz-Button-ghost-padding-x': 'How far a ghost Button reaches out on each side of its label.',
  '--dz-Button-ghost-padding-y': 'How far a ghost Button reaches above and below its label.',
  '--dz-Card-padding': 'The padding, as one length, which an Inset inside follows.',
  '--dz-Card-radius': 'The corner radius, which an Inset inside follows.',
  '--dz-Card-color': 'The fill of a Card, and of the items of CheckboxCards and RadioCards.',
  '--dz-Card-border-color': 'The colour of the edge of a card at rest.',
  '--dz-Card-border-width': 'The width of the edge of a card.',
  '--dz-Card-shadow': 'The box shadow of a card.',
  '--dz-Checkbox-size': 'The width and height of a checkbox or a radio.',
  '--dz-IconButton-size': 'The width and height, unless it is a ghost.',
  '--dz-IconButton-ghost-padding': 'How far a ghost IconButton reaches out around its icon.',
  '--dz-Progress-height': 'The thickness of the bar. A ring is eight times as wide.',
  '--dz-Menu-item-height': 'The least height of a row, in the menus and in the list of a Select or Combobox.',
  '--dz-Menu-item-padding-end': 'The space after the content of a row.',
  '--dz-Menu-item-padding-start': 'The space before the content of a row, in a list that has no indicators.',
  '--dz-Menu-padding': 'The space around the rows, as one length.',
  '--dz-ScrollArea-scrollbar-size': 'The thickness of the scrollbars.',
  '--dz-ScrollArea-scrollbar-margin': 'The space around a scrollbar, as one to four lengths.',
  '--dz-SegmentedControl-plate-color': 'The fill behind the chosen segment.',
  '--dz-Select-height': 'The height of the trigger, unless it is a ghost.',
  '--dz-Select-ghost-padding-x': 'How far a ghost trigger reaches past its text, on each side.',
  '--dz-Select-ghost-padding-y': 'How far a ghost trigger reaches above and below its text.',
  '--dz-Sidebar-width': 'The width of the panel, unless it is collapsed.',
  '--dz-Slider-track-size': 'The thickness of the track.',
  '--dz-Slider-thumb-size':
    'The size of a thumb, which is drawn larger than this by half the thickness of the track.',
  '--dz-Slider-thumb-color': 'The fill of a thumb.',
  '--dz-Slider-thumb-shadow': 'The box shadow of a thumb, which also draws its edge.',
  '--dz-Switch-height': 'The height of the track, which the thumb follows.',
  '--dz-Switch-width': 'The width of the track.',
  '--dz-Table-cell-height': 'The least height of a cell.',
  '--dz-Table-cell-padding-x': 'The space on each side of the content of a cell.',
  '--dz-Table-cell-padding-y': 'The space above and below the content of a cell.',
  '--dz-Table-header-color': 'The fill of the header.',
  '--dz-Table-row-color': 'The fill of a row.',
  '--dz-Table-row-shadow':
    'The box shadow of each cell, which draws the line under a row; `none` removes it.',
  '--dz-Tabs-height': 'The height of a tab, in Tabs and in TabNav.',
  '--dz-Tabs-padding-x': 'The space on each side of a tab, outside the shape that shows under the pointer.',
  '--dz-Tabs-inner-padding-x':
    'The space on each side of the label, inside the shape that shows under the pointer.',
  '--dz-Tabs-inner-padding-y':
    'The space above and below the label, inside the shape that shows under the pointer.',
  '--dz-Tabs-inner-radius': 'The corner radius of the shape that shows under the pointer.',
  '--dz-TextArea-padding-x': 'From the left and right edges to the text.',
  '--dz-TextArea-padding-y': 'From the top and bottom edges to the text.',
  '--dz-TextField-height':
    'The height of a TextField, and of every control with its frame, such as Select and Combobox.',
  '--dz-TextField-padding-x': 'From the left and right edges to the text, in every text control.',
  '--dz-TextField-focus-color': 'The colour of the focus ring, on every control with this frame.',
} satisfies Record<`--dz-${Capitalize<string>}-${string}`, string>;

/** Reads a public variable. We never set one, so that an app's value inherits from wherever it is given. */
export function publicVar(name: keyof typeof publicVariables, fallback: string): string {
  return `var(${name}, ${fallback})`;
}
