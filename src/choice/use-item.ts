'use client';

import { useLayoutEffect, useRef, type ComponentProps, type RefObject } from 'react';
import { composeEventHandlers, useComposedRefs } from '../primitives/internal.ts';
import { stateAttributes } from './attributes.ts';
import { useGroup, type GroupState } from './context.ts';
import type { ChoiceItemProps } from './props.ts';

interface Item {
  group: GroupState;
  checked: boolean;
  button: RefObject<HTMLButtonElement | null>;
  buttonProps: ComponentProps<'button'> & { 'data-choice': '' };
}

/** Makes a button one of its group's items. */
export function useItem(props: ChoiceItemProps): Item {
  const group = useGroup();
  const button = useRef<HTMLButtonElement>(null);
  const { value } = props;
  const { refresh, tabStop } = group;
  const disabled = group.disabled || props.disabled;
  const checked = group.values.includes(value);

  useLayoutEffect(() => {
    const report = (): void => refresh?.(String(value));
    report();
    return report;
  }, [refresh, value, disabled]);

  return {
    group,
    checked,
    button,
    buttonProps: {
      // The tab stop may come from the DOM, which turns a number into a string.
      tabIndex: tabStop === undefined || tabStop === String(value) ? 0 : -1,
      ...props,
      ...stateAttributes(checked, disabled, group.readOnly),
      'data-choice': '',
      ref: useComposedRefs(button, props.ref),
      onClick: composeEventHandlers(props.onClick, () => {
        if (!group.readOnly) group.choose?.(value);
      }),
    },
  };
}
