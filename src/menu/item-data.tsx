import type { ReactNode } from 'react';
import { Item, type ChoiceProps, type RowProps } from './items.tsx';
import { Label, Separator } from './parts.tsx';
import { Sub, SubContent, SubTrigger } from './Sub.tsx';

interface RowData extends RowProps {
  type?: undefined;
  /** The text of the item. */
  label: ReactNode;
}

interface ActionData extends RowData, ChoiceProps {
  items?: undefined;
}

interface SubmenuData extends RowData {
  /** The items of the submenu that this item opens. */
  items: ItemList;
  onSelect?: undefined;
  shortcut?: undefined;
}

/** One entry of `items`: an action, a submenu, a separator or a heading. */
export type ItemData = ActionData | SubmenuData | { type: 'separator' } | { type: 'label'; label: ReactNode };

/** Empty entries are skipped, so that `canEdit && { label: 'Edit' }` works. */
export type ItemList = readonly (ItemData | false | null | undefined)[];

/** Only known fields are passed on, because entries often carry an app's own data too. */
export function renderItems(items: ItemList): ReactNode {
  return items.map((data, index) => {
    if (!data) return null;
    if (data.type === 'separator') return <Separator key={index} />;
    if (data.type === 'label') return <Label key={index}>{data.label}</Label>;
    const { label, icon, inset, color, danger, disabled, textValue } = data;
    const row = { children: label, icon, inset, color, danger, disabled, textValue };
    if (!data.items) {
      const { shortcut, keepOpen, onSelect } = data;
      return <Item key={index} {...row} shortcut={shortcut} keepOpen={keepOpen} onSelect={onSelect} />;
    }
    return (
      <Sub key={index}>
        <SubTrigger {...row} />
        <SubContent>{renderItems(data.items)}</SubContent>
      </Sub>
    );
  });
}
