'use client';

import { Portal } from 'radix-ui/portal';
import { useCallback, useState, type ReactElement, type RefObject, type SyntheticEvent } from 'react';
import { DismissableLayer, FocusScope, Popper } from '../../primitives/internal.ts';
import type { Direction } from '../../theme/types.ts';
import { popper } from '../../looks/panel/panel.css.ts';
import { ThemeScope } from '../../overlay/ThemeScope.tsx';
import { nameFrom, resolveListPanel } from '../../picker/list.ts';
import { Spinner } from '../Spinner/Spinner.tsx';
import { notice, popup } from './Combobox.css.ts';
import { List, type ListProps } from './List.tsx';
import type { ComboboxItem, ComboboxProps } from './types.ts';

interface PopupProps
  extends
    Pick<ListProps, 'id' | 'state' | 'texts' | 'renderItem'>,
    Pick<
      ComboboxProps<ComboboxItem, boolean>,
      'size' | 'color' | 'radius' | 'container' | 'loading' | 'multiple'
    > {
  frame: RefObject<HTMLDivElement | null>;
  input: RefObject<HTMLInputElement | null>;
}

/** Keeps focus in the input. */
const cancel = (event: SyntheticEvent): void => event.preventDefault();

/**
 * The panel under the input, mounted only while it is open. It is built from the parts of a Popover
 * without its focus scope, which would pause the focus trap of a Dialog around the input.
 */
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
  const [panel, setPanel] = useState<HTMLDivElement | null>(null);
  const [placed, setPlaced] = useState(false);
  const [inherited, setInherited] = useState<{ dir?: Direction; name?: object }>({});
  // A modal overlay around the input then lets this scroll.
  FocusScope.useFocusScopeBranch(panel);

  const attach = useCallback(
    (node: HTMLDivElement | null) => {
      setPanel(node);
      if (!node || !frame.current) return;
      setInherited({
        dir: getComputedStyle(frame.current).direction as Direction,
        name: nameFrom(input.current),
      });
    },
    [frame, input],
  );

  return (
    <Popper.Root>
      <Popper.Anchor virtualRef={frame as RefObject<HTMLDivElement>} />
      <Portal asChild container={container}>
        <ThemeScope>
          <DismissableLayer.Root
            asChild
            onDismiss={state.dismiss}
            onInteractOutside={(event) => {
              // Only Escape drops what was typed.
              event.preventDefault();
              if (!frame.current?.contains(event.target as Node)) state.leave();
            }}
          >
            <Popper.Content
              {...resolveListPanel(size, { color, radius, className: `${popper} ${popup}` })}
              ref={attach}
              dir={inherited.dir}
              data-state="open"
              align="start"
              sideOffset={4}
              collisionPadding={10}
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
              {(loading || state.options.length === 0) && (
                <div className={notice}>
                  {loading && <Spinner size="1" />}
                  {loading ? texts.loading : texts.empty}
                </div>
              )}
            </Popper.Content>
          </DismissableLayer.Root>
        </ThemeScope>
      </Portal>
    </Popper.Root>
  );
}
