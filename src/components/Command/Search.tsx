'use client';

import { useEffect, useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { isComposing } from '../../field/composing.ts';
import { command as english } from '../../locale/english.ts';
import { useTexts } from '../../locale/use-texts.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { menuIcon, menuShortcut } from '../../menu/menu.css.ts';
import { useCallbackRef } from '../../primitives/internal.ts';
import { warn } from '../../warn.ts';
import { List, Notice, optionId } from '../Combobox/List.tsx';
import { findItems, MOVES, step } from '../Combobox/options.ts';
import { useComboboxTexts } from '../Combobox/texts.ts';
import type { ComboboxItem } from '../Combobox/types.ts';
import { CloseButton } from '../Dialog/CloseButton.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import * as css from './Command.css.ts';
import type { CommandItem, SearchProps } from './types.ts';

type Option = CommandItem & ComboboxItem;

/** The items by a value that each has to itself, even where two have one label. */
function indexCommands(items: SearchProps['items']): Map<string, Option> {
  const index = new Map<string, Option>();
  for (const item of (Array.isArray(items) ? items : items ? [undefined] : []) as (Option | undefined)[]) {
    if (typeof item?.label === 'string') {
      const wanted = item.value ?? `${item.group}/${item.label}`;
      const value = index.has(wanted) ? `${wanted}/${index.size}` : wanted;
      index.set(value, { ...item, value, keywords: item.keywords && [item.keywords].flat() });
    } else if (item !== (false as unknown) && process.env.NODE_ENV !== 'production')
      warn('A Command item is left out. Pass an array of items, each with a label that is a string.');
  }
  return index;
}

function renderItem({ icon, label, shortcut }: Option, hasIcons: boolean): ReactElement {
  return (
    <>
      {hasIcons && (
        <span aria-hidden className={`dz-Command-ItemIcon ${menuIcon}`}>
          {icon}
        </span>
      )}
      <bdi>{label}</bdi>
      {shortcut && (
        <span aria-hidden className={`dz-Command-Shortcut ${menuShortcut}`}>
          <bdi>{shortcut}</bdi>
        </span>
      )}
    </>
  );
}

/** The field and its results. It is mounted with the dialog, so each opening starts afresh. */
export function Search(props: SearchProps & { open: boolean; close: () => void }): ReactElement {
  const { items, filter, loading } = props;
  const id = useId();
  const t = useTexts('command', english, props.texts);
  const texts = useComboboxTexts({ empty: props.empty });
  const [text, setText] = useState('');
  const [highlight, setHighlight] = useState<{ value: string; pointed?: boolean }>();

  const query = text.trim();
  const index = useMemo(() => indexCommands(items), [items]);
  const options = useMemo(() => findItems(index, query, { filter }), [index, query, filter]);
  const hasIcons = options.some(({ icon }) => icon);

  let active = options.findIndex(({ value, disabled }) => value === highlight?.value && !disabled);
  // While a server searches, the rows are those of an earlier text, and Enter must not run one unasked.
  if (active < 0 && !(loading && filter === false)) active = options.findIndex(({ disabled }) => !disabled);

  const dropSearch = useCallbackRef(() => text && props.onSearchChange?.(''));
  useEffect(() => () => void dropSearch(), [dropSearch]);

  function choose(option: Option | undefined): void {
    // A closed palette stays on the page while it fades, and must not run a command twice.
    if (!option || option.disabled || !props.open) return;
    props.close();
    option.onSelect?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return;
    const distance = MOVES[event.key];
    if (event.key === 'Enter') {
      event.preventDefault();
      if (!event.repeat) choose(options[active]);
    }
    // Home and End belong to the caret while there is a search to edit.
    else if (distance && !(text && !Number.isFinite(distance))) {
      event.preventDefault();
      const next = step(options, active, distance);
      if (next) setHighlight({ value: next.value });
    }
  }

  function point(option: ComboboxItem): void {
    if (!option.disabled && option !== options[active]) setHighlight({ value: option.value, pointed: true });
  }

  return (
    <>
      <div className={`dz-Command-Search ${css.search}`}>
        {strokeIcon('M4 1.3a2.7 2.7 0 1 0 0 5.4 2.7 2.7 0 0 0 0-5.4zM6 6l1.8 1.8', 0.75, {
          className: 'dz-Command-SearchIcon',
          width: 16,
          height: 16,
        })}
        <input
          role="combobox"
          className={`dz-Command-Input ${css.input}`}
          autoComplete="off"
          autoCapitalize="off"
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint="go"
          aria-label={t('label')}
          aria-autocomplete="list"
          aria-expanded
          aria-controls={id}
          aria-activedescendant={active < 0 ? undefined : optionId(id, active)}
          placeholder={props.placeholder ?? t('placeholder')}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setHighlight(undefined);
            props.onSearchChange?.(target.value);
          }}
          onKeyDown={onKeyDown}
        />
        <CloseButton className="dz-Command-Close" label={t('close')} />
      </div>
      <List
        name="Command"
        id={id}
        aria-label={t('label')}
        aria-busy={loading || undefined}
        state={{ options, active, pointed: !!highlight?.pointed, point, choose }}
        texts={texts}
        renderItem={(option) => renderItem(option, hasIcons)}
        placed
        // Keeps focus in the input.
        onMouseDown={(event) => event.preventDefault()}
      />
      {(loading || options.length === 0) && <Notice name="Command" {...{ loading, texts }} />}
      <VisuallyHidden aria-live="polite">{query && !loading && texts.results(options.length)}</VisuallyHidden>
    </>
  );
}
