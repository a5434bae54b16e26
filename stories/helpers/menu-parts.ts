/** The keys that work inside every menu, for the keyboard tables of the stories. */
export const MENU_KEYS: [keys: string, effect: string][] = [
  ['Down or Up', 'Moves to the next or previous item.'],
  ['Home or End', 'Moves to the first or last item.'],
  ['A letter', 'Moves to the next item that starts with what you type.'],
  ['Enter or Space', 'Chooses the item, or opens its submenu.'],
  ['Right or Left', 'Opens or closes a submenu. They swap right to left.'],
  ['Escape', 'Closes one level, and returns focus to what opened it.'],
  ['Tab', 'Closes the menu, and moves to the control after the trigger.'],
];
