'use client';

import { use, useId, useRef, type ChangeEvent, type MouseEvent, type ReactElement } from 'react';
import { useComposedRefs } from '../../primitives/internal.ts';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule } from '../../props/scope.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { fieldFrame } from '../../field/frame.css.ts';
import { HiddenInput } from '../../field/HiddenInput.tsx';
import { splitFrame } from '../../field/text-frame.ts';
import { joinIds, useField } from '../../field/use-field.ts';
import { focusedNear } from '../../overlay/dom.ts';
import { chevron } from '../../picker/picker.css.ts';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { isComposing } from '../../field/composing.ts';
import { DisabledContext } from '../../field/context.ts';
import { frameWidthRules } from '../../field/frame.ts';
import { Chips, ClearIcon, moveAmongChips } from './Chips.tsx';
import * as css from './Combobox.css.ts';
import { optionId } from './List.tsx';
import { Popup } from './Popup.tsx';
import { useComboboxTexts } from './texts.ts';
import type { ComboboxItem, ComboboxProps } from './types.ts';
import { useCombobox } from './use-combobox.ts';

const omit = { resolve: () => '' };

/** Keeps the props that `useCombobox` reads out of the DOM. */
const stateRules = {
  items: omit,
  value: omit,
  defaultValue: omit,
  onValueChange: omit,
  onSearchChange: omit,
  filter: omit,
  allowCreate: omit,
  onCreate: omit,
  open: omit,
  defaultOpen: omit,
  onOpenChange: omit,
};

const resolve = createResolver(
  'dz-Combobox',
  fieldFrame,
  css.frame,
  colorRule,
  radiusRule,
  frameWidthRules,
  marginRules,
  stateRules,
);

/** Browsers give autofill no input type, or that of a replacement. */
function isAutofill({ nativeEvent, target }: ChangeEvent<HTMLInputElement>): boolean {
  const { inputType } = nativeEvent as InputEvent;
  return (
    target.getAttribute('autocomplete') !== 'off' && (!inputType || inputType === 'insertReplacementText')
  );
}

/** A text field that searches a list, to choose one value or several. */
export function Combobox<Item extends ComboboxItem, Multiple extends boolean = false>(
  props: ComboboxProps<Item, Multiple>,
): ReactElement {
  // The type parameters serve the caller alone.
  const own = props as unknown as ComboboxProps<ComboboxItem, boolean>;
  const {
    multiple,
    loading,
    clearable = true,
    renderItem,
    texts: ownTexts,
    container,
    required,
    name: ownName,
    ...rest
  } = own;
  const { size, color, radius, disabled, readOnly, form } = own;
  const [frameProps, native] = splitFrame(resolve(rest));

  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const { controlProps, name } = useField({ ...native, name: ownName });
  const state = useCombobox(own, input);
  const { selection, active } = state;
  const { values } = selection;
  const texts = useComboboxTexts(ownTexts);
  const isEditable = !use(DisabledContext) && !disabled && !readOnly;
  const hasChips = !!multiple && values.length > 0;

  function onFrameClick(event: MouseEvent): void {
    if (event.defaultPrevented || state.open) return;
    input.current?.focus();
    // So that typing replaces the chosen label.
    if (isEditable && input.current?.selectionStart === input.current?.selectionEnd) input.current?.select();
    state.show();
  }

  const press = (action: () => void) => (event: MouseEvent) => {
    event.preventDefault();
    input.current?.focus();
    action();
  };

  return (
    <>
      <div
        ref={frame}
        {...frameProps}
        onMouseDown={(event) => event.target !== input.current && event.preventDefault()}
        onClick={onFrameClick}
        onBlur={({ currentTarget, relatedTarget }) => {
          // The input stays the active element when it is the window that loses focus.
          if (!currentTarget.contains(relatedTarget ?? focusedNear(currentTarget))) state.leave();
        }}
      >
        <div className={`dz-Combobox-Entry ${css.entry}`}>
          {multiple && (
            <Chips selection={selection} input={input} nameButton={isEditable ? texts.remove : undefined} />
          )}
          <input
            role="combobox"
            autoComplete="off"
            autoCapitalize="off"
            autoCorrect="off"
            spellCheck={false}
            aria-autocomplete="list"
            aria-required={required}
            data-search=""
            {...native}
            {...controlProps}
            ref={useComposedRefs(props.ref, input)}
            className={`dz-Combobox-Input ${css.input}`}
            value={state.text}
            placeholder={hasChips ? undefined : props.placeholder}
            aria-expanded={state.open}
            aria-controls={state.open ? id : undefined}
            aria-activedescendant={active < 0 ? undefined : optionId(id, active)}
            aria-describedby={joinIds(hasChips ? `${id}-chosen` : '', controlProps['aria-describedby'])}
            onChange={(event) => {
              props.onChange?.(event);
              const { value } = event.target;
              if (isAutofill(event)) state.autofill(value);
              else state.type(value);
              // A search is not an edit of the form, which would call the field empty while the user looks.
              event.stopPropagation();
            }}
            onKeyDown={(event) => {
              props.onKeyDown?.(event);
              if (event.defaultPrevented) return;
              if (hasChips && !isComposing(event)) moveAmongChips(event, input.current);
              state.onKeyDown(event);
            }}
          />
        </div>
        {clearable && isEditable && values.length > 0 && (
          <span
            role="button"
            tabIndex={-1}
            aria-label={texts.clear}
            className={`dz-Combobox-Clear ${css.action}`}
            onClick={press(state.clear)}
          >
            <ClearIcon />
          </span>
        )}
        <span
          role="button"
          tabIndex={-1}
          aria-label={texts.toggle}
          aria-expanded={state.open}
          aria-disabled={!isEditable || undefined}
          className={`dz-Combobox-Toggle ${css.action} ${css.toggle}`}
          onClick={state.open ? press(state.dismiss) : undefined}
        >
          <ChevronDownIcon className={`dz-Combobox-Icon ${chevron}`} />
        </span>
        {hasChips && (
          <span id={`${id}-chosen`} hidden>
            {values.map(selection.labelOf).join(', ')}
          </span>
        )}
        <VisuallyHidden aria-live="polite">
          {state.open && !loading && texts.results(state.options.length)}
        </VisuallyHidden>
        <HiddenInput
          {...{ name, form, required, disabled, readOnly }}
          value={multiple ? values : (values[0] ?? '')}
          control={input}
          isEdit={selection.isEdit}
        />
      </div>
      {state.open && (
        <Popup
          {...{
            id,
            state,
            texts,
            renderItem,
            frame,
            input,
            size,
            color,
            radius,
            container,
            loading,
            multiple,
          }}
        />
      )}
    </>
  );
}
