'use client';

import { useCallback, useState, type ReactElement, type RefObject, type SyntheticEvent } from 'react';
import { popper } from '../../looks/panel/panel.css.ts';
import { Floating } from '../../overlay/Floating.tsx';
import type { Direction } from '../../theme/types.ts';
import { createListResolver, nameFrom } from '../../picker/list.ts';
import { popup } from './Combobox.css.ts';
import { List, Notice, type ListProps } from './List.tsx';
import type { ComboboxItem, ComboboxProps } from './types.ts';
import type { ComboboxState } from './use-combobox.ts';

interface PopupProps
  extends
    Pick<ListProps, 'id' | 'texts' | 'renderItem'>,
    Pick<
      ComboboxProps<ComboboxItem, boolean>,
      'size' | 'color' | 'radius' | 'container' | 'loading' | 'multiple'
    > {
  state: ComboboxState;
  frame: RefObject<HTMLDivElement | null>;
  input: RefObject<HTMLInputElement | null>;
}

const resolveListPanel = createListResolver('dz-Combobox-Content');

/** Keeps focus in the input. */
const cancel = (event: SyntheticEvent): void => event.preventDefault();

/** The panel under the input, mounted only while it is open. */
export function Popup({
  frame,
  input,
  size,
  color,
  radius,
  container,
  loading,
  multiple,
  ...list
}: PopupProps): ReactElement {
  const { state, texts } = list;
  const [placed, setPlaced] = useState(false);
  const [inherited, setInherited] = useState<{ dir?: Direction; name?: object }>({});

  const attach = useCallback(
    (node: HTMLDivElement | null) => {
      if (!node || !frame.current) return;
      setInherited({
        dir: getComputedStyle(frame.current).direction as Direction,
        name: nameFrom(input.current),
      });
    },
    [frame, input],
  );

  return (
    <Floating
      {...resolveListPanel(size, { color, radius, className: `${popper} ${popup}` })}
      ref={attach}
      name="combobox"
      container={container}
      layer={{
        kind: 'popup',
        open: true,
        trigger: frame,
        // Only Escape drops what was typed.
        onDismiss: (cause) => (cause === 'escape' ? state.dismiss() : state.leave()),
      }}
      dir={inherited.dir}
      align="start"
      sideOffset={4}
      onPlaced={() => setPlaced(true)}
      onMouseDown={cancel}
    >
      <List
        {...list}
        {...inherited.name}
        placed={placed}
        aria-multiselectable={multiple || undefined}
        aria-busy={loading || undefined}
      />
      {(loading || state.options.length === 0) && <Notice {...{ loading, texts }} />}
    </Floating>
  );
}
