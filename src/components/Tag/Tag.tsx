'use client';

import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { tag as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { CrossIcon } from '../../looks/icons/Icons.tsx';
import { oneLine } from '../../looks/list.css.ts';
import { focusedNear } from '../../overlay/dom.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import {
  colorRule,
  highContrastRule,
  radiusRule,
  type ColorProps,
  type HighContrastProps,
  type RadiusProps,
} from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { badge } from '../Badge/Badge.css.ts';
import { remove, tag } from './Tag.css.ts';

export interface TagProps
  extends NativeProps<'span'>, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /**
   * The padding and text size.
   * @default '2'
   */
  size?: Variant<typeof badge, 'size'>;
  /**
   * How much the tag stands out.
   * @default 'soft'
   */
  variant?: Variant<typeof badge, 'variant', 'Tag'>;
  /** An icon or an avatar before the label. */
  icon?: ReactNode;
  /** Adds a button that asks for the tag to be removed. */
  onRemove?: () => void;
  /** Replaces the button's name, which is "Remove" and the label, in the Theme's language. */
  removeLabel?: string;
  /**
   * Disables the button.
   * @default false
   */
  disabled?: boolean;
}

const look = { ...badge, variants: { ...badge.variants, size: { ...badge.variants.size, initial: '2' } } };
const resolve = createResolver('dz-Tag', look, tag, colorRule, highContrastRule, radiusRule, marginRules);

/** Moves focus from a button that is about to go to that of the next tag, or else the one before. */
function passFocus(button: HTMLElement): void {
  if (focusedNear(button) !== button) return;
  const parent = button.parentElement?.parentElement;
  const group = parent?.matches('li') ? parent.parentElement : parent;
  const all = [...(group?.querySelectorAll<HTMLElement>('.dz-Tag-Remove:enabled') ?? [])];
  const at = all.indexOf(button);
  (all[at + 1] ?? all[at - 1])?.focus();
}

function Remove({ onRemove, removeLabel, disabled, children }: TagProps): ReactElement {
  const t = useTexts('tag', english);
  const button = useRef<HTMLButtonElement>(null);
  // A label that is markup has its words only once it is on the page.
  const [shown, setShown] = useState('');
  const isText = typeof children === 'string';
  useLayoutEffect(() => {
    if (!isText) setShown(button.current?.previousElementSibling?.textContent ?? '');
  }, [isText, children]);
  useLayoutEffect(() => {
    const node = button.current;
    return node ? () => passFocus(node) : undefined;
  }, []);

  return (
    <button
      ref={button}
      type="button"
      disabled={disabled}
      aria-label={removeLabel ?? t('remove', { label: isText ? children : shown })}
      className={`dz-Tag-Remove ${remove}`}
      onClick={(event) => {
        // The tag may have a click of its own.
        event.stopPropagation();
        onRemove?.();
      }}
      onKeyDown={(event) => {
        // Focus moves on, so a held key would remove every tag.
        if (event.repeat && event.key !== 'Tab') event.preventDefault();
        else if (event.key === 'Backspace' || event.key === 'Delete') onRemove?.();
      }}
    >
      <CrossIcon className="dz-Tag-RemoveIcon" />
    </button>
  );
}

/** A chosen value or an active filter, which the user can remove. */
export function Tag({ icon, onRemove, removeLabel, disabled, children, ...props }: TagProps): ReactElement {
  return (
    <span {...resolve(props)}>
      {wrapText(icon)}
      <bdi className={`dz-Tag-Label ${oneLine}`}>{children}</bdi>
      {onRemove && <Remove {...{ onRemove, removeLabel, disabled }}>{children}</Remove>}
    </span>
  );
}
