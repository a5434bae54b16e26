'use client';

import { useMemo, useState, type KeyboardEvent, type RefObject } from 'react';
import { useControllableState } from '../../primitives/internal.ts';
import { useFormReset } from '../../field/use-form-reset.ts';
import { isComposing } from '../../field/composing.ts';
import { findFilledIn, findItems, indexItems, MOVES, sameText, step } from './options.ts';
import type { ComboboxItem, ComboboxProps } from './types.ts';
import { useSelection, type Selection } from './use-selection.ts';

export interface ComboboxState {
  selection: Selection;
  open: boolean;
  /** What the input shows. */
  text: string;
  /** The listed items, then `creation`. */
  options: readonly ComboboxItem[];
  /** The typed text as a new item, if it can be one. */
  creation: ComboboxItem | undefined;
  /** The index of the highlighted option, or -1. */
  active: number;
  /** The pointer put the highlight there, so the list must not scroll to it. */
  pointed: boolean;
  point: (option: ComboboxItem) => void;
  choose: (option: ComboboxItem) => void;
  type: (text: string) => void;
  /** Chooses the item that the browser has filled in, without opening the list. */
  autofill: (text: string) => void;
  show: () => void;
  /** Closes the list and drops what was typed. */
  dismiss: () => void;
  /** Closes the list, taking emptied text as no choice and a whole label as that choice. */
  leave: () => void;
  clear: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** The state of a Combobox and all that changes it. The highlight is kept by value, so it survives new items. */
export function useCombobox(
  props: ComboboxProps<ComboboxItem, boolean>,
  input: RefObject<HTMLInputElement | null>,
): ComboboxState {
  const { items, multiple, filter, allowCreate, clearable = true, loading } = props;
  const index = useMemo(() => indexItems(items), [items]);
  const selection = useSelection(props, index, input);
  const { values } = selection;
  const [wantsOpen, setOpen] = useControllableState({
    prop: props.open,
    defaultProp: props.defaultOpen ?? false,
    onChange: props.onOpenChange,
    caller: 'Combobox',
  });
  const open = wantsOpen && !props.disabled && !props.readOnly;
  // Undefined while the input shows the chosen label.
  const [typed, setTyped] = useState<string>();
  const [highlight, setHighlight] = useState<{ value: string; pointed?: boolean }>();

  const query = typed?.trim() ?? '';
  const found = useMemo(
    () => (open ? findItems(index, query, { filter, allowCreate }) : []),
    [open, index, query, filter, allowCreate],
  );
  const canCreate =
    !!(allowCreate && query && !loading) &&
    !index.has(query) &&
    !found.some(({ label }) => sameText(label, query)) &&
    !values.some((value) => sameText(selection.labelOf(value), query));
  const options = useMemo(
    () => (canCreate ? [...found, { value: query, label: query }] : found),
    [found, canCreate, query],
  );
  const creation = canCreate ? options.at(-1) : undefined;

  const resting = typed === undefined && !multiple ? values[0] : undefined;
  let active = options.findIndex(
    ({ value, disabled }) => value === (highlight?.value ?? resting) && !disabled,
  );
  // While results load, the rows are those of an earlier search, and Enter must not take one unasked.
  if (active < 0 && query && !loading) active = options.findIndex(({ disabled }) => !disabled);

  function setSearch(text: string | undefined): void {
    setTyped(text);
    if ((text ?? '') !== (typed ?? '')) props.onSearchChange?.(text ?? '');
  }

  function show(): void {
    if (!input.current?.matches(':disabled,[readonly]')) setOpen(true);
  }

  function dismiss(): void {
    setOpen(false);
    setSearch(undefined);
    setHighlight(undefined);
  }
  useFormReset(input, dismiss);

  function choose(option: ComboboxItem): void {
    if (option.disabled) return;
    if (option === creation) props.onCreate?.(option.value);
    if (multiple && values.includes(option.value)) selection.remove(option.value);
    else selection.add(option);
    if (!multiple) return dismiss();
    setSearch(undefined);
    // The whole list is back, and the highlight stays where the user was.
    setHighlight({ value: option.value });
  }

  function type(text: string): void {
    setSearch(text);
    setHighlight(undefined);
    show();
  }

  function leave(): void {
    if (!multiple && typed !== undefined) {
      const [only, other] = found.filter(({ label }) => sameText(label, query));
      if (!query && clearable) selection.clear();
      else if (only && !other && !only.disabled) selection.add(only);
    }
    dismiss();
  }

  function move(event: KeyboardEvent, distance: number): void {
    const isArrow = Math.abs(distance) === 1;
    // Home and End belong to the caret while there is a search to edit.
    if (!isArrow && (!open || (query && !Number.isFinite(distance)))) return;
    event.preventDefault();
    if (event.altKey) return distance > 0 ? show() : dismiss();
    show();
    if (!open && resting && index.has(resting)) return;
    const next = step(open ? options : findItems(index, query, props), active, distance);
    if (next) setHighlight({ value: next.value });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, repeat } = event;
    if (isComposing(event) || ctrlKey || metaKey || shiftKey || props.readOnly) return;
    const distance = MOVES[key];
    const option = options[active];
    const last = values.at(-1);
    if (distance) move(event, distance);
    else if (key === 'Enter' && open) {
      event.preventDefault();
      if (option) choose(option);
      else if (!query) leave();
    }
    // A held key stops once it has deleted the text.
    else if (key === 'Backspace' && multiple && !typed && !repeat && last) selection.remove(last);
  }

  return {
    selection,
    open,
    text: typed ?? (resting ? selection.labelOf(resting) : ''),
    options,
    creation,
    active,
    pointed: !!highlight?.pointed,
    point(option) {
      if (!option.disabled && option !== options[active])
        setHighlight({ value: option.value, pointed: true });
    },
    choose,
    type,
    autofill(text) {
      const match = findFilledIn(index, text);
      if (match) selection.add(match);
      else if (!text && !multiple) selection.clear();
      // In a field that the user is in, it may be a corrected spelling. Elsewhere it would pass for a choice.
      else if (input.current?.matches(':focus')) return type(text);
      dismiss();
    },
    show,
    dismiss,
    leave,
    clear() {
      selection.clear();
      setSearch(undefined);
      setHighlight(undefined);
    },
    onKeyDown,
  };
}
