import type { KeyboardEvent, ReactElement, RefObject } from 'react';
import { CrossIcon } from '../../looks/icons/Icons.tsx';
import { oneLine } from '../../looks/list.css.ts';
import { chevron } from '../../picker/picker.css.ts';
import { badge } from '../Badge/Badge.css.ts';
import { remove, tag } from '../Tag/Tag.css.ts';
import { chip, chipRemove } from './Combobox.css.ts';
import type { Selection } from './use-selection.ts';

export function ClearIcon(): ReactElement {
  return <CrossIcon className={`dz-Combobox-ClearIcon ${chevron}`} />;
}

/** Moves focus between the chips' buttons and the input that follows them, on a sideways arrow key. */
export function moveAmongChips(event: KeyboardEvent, input: HTMLInputElement | null): void {
  if (!input?.parentElement || event.shiftKey || (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight'))
    return;
  const isBack = (event.key === 'ArrowLeft') === (getComputedStyle(input.parentElement).direction !== 'rtl');
  if (event.target === input && input.selectionEnd !== 0) return;
  const stops = [...input.parentElement.querySelectorAll<HTMLElement>('[role=button],input')];
  const next = stops[stops.indexOf(event.target as HTMLElement) + (isBack ? -1 : 1)];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** A soft Tag, sized by the field around it. */
const chipClass = `${badge.base} ${badge.variants.variant.classes.soft} ${tag} ${chip}`;

interface ChipsProps {
  selection: Selection;
  input: RefObject<HTMLInputElement | null>;
  /** Names a chip's button. Without it the chips cannot be removed. */
  nameButton: ((label: string) => string) | undefined;
}

/** The chosen values of a `multiple` Combobox. */
export function Chips({ selection, input, nameButton }: ChipsProps): ReactElement[] {
  return selection.values.map((value) => {
    const label = selection.labelOf(value);

    function drop(): void {
      input.current?.focus();
      selection.remove(value);
    }

    function onKeyDown(event: KeyboardEvent): void {
      if (['Backspace', 'Delete', 'Enter', ' '].includes(event.key)) {
        event.preventDefault();
        drop();
      } else if (event.key.length === 1) input.current?.focus();
      else moveAmongChips(event, input.current);
    }

    return (
      <span
        key={value}
        className={`dz-Combobox-Chip ${chipClass}`}
        aria-disabled={nameButton ? undefined : true}
      >
        <bdi className={`dz-Combobox-ChipLabel ${oneLine}`}>{label}</bdi>
        {/* A real button would come before the input, and a label around the Combobox would press it. */}
        {nameButton && (
          <span
            role="button"
            tabIndex={-1}
            aria-label={nameButton(label)}
            className={`dz-Combobox-ChipRemove ${remove} ${chipRemove}`}
            onKeyDown={onKeyDown}
            onClick={(event) => {
              event.preventDefault();
              drop();
            }}
          >
            <ClearIcon />
          </span>
        )}
      </span>
    );
  });
}
