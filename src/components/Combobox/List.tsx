'use client';

import { defaultRangeExtractor, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, type ComponentProps, type ReactElement } from 'react';
import { ThickCheckIcon } from '../../looks/icons/Icons.tsx';
import { menuIndicator, menuLabel, menuMark } from '../../menu/menu.css.ts';
import { listClass, optionClass } from '../../picker/list.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { Spinner } from '../Spinner/Spinner.tsx';
import { laterHeading, list, notice } from './Combobox.css.ts';
import type { ComboboxItem, ComboboxTexts, RenderItem } from './types.ts';
import type { ComboboxState } from './use-combobox.ts';

/** An app's tests under jsdom have no layout, and so no row would be in view. */
const isSimulated = process.env.NODE_ENV === 'test' && globalThis.document?.documentElement.clientWidth === 0;

/** Up to this many options are all in the page, where a screen reader can swipe through them. */
const MOST_RENDERED = isSimulated ? Infinity : 100;

// Guesses at size 2. Rows are measured as they render.
const ROW_HEIGHT = 32;
const PADDING = 8;

export interface ListProps extends ComponentProps<'div'> {
  id: string;
  /** The component that it is a part of, for the public classes. */
  name?: 'Combobox' | 'Command';
  /** Without a `selection` no row is ticked, and the highlighted one counts as selected. */
  state: Pick<ComboboxState, 'options' | 'active' | 'pointed' | 'point' | 'choose'> &
    Partial<Pick<ComboboxState, 'selection' | 'creation'>>;
  texts: ComboboxTexts;
  renderItem: RenderItem<ComboboxItem> | undefined;
  /** Until it has its place, the list does not know its height and cannot scroll to a row. */
  placed: boolean;
}

export const optionId = (listId: string, index: number): string => `${listId}-${index}`;

/** The options. Of a long list it renders those in view, and the highlighted one. */
export function List({
  name = 'Combobox',
  state,
  texts,
  renderItem,
  placed,
  ...props
}: ListProps): ReactElement {
  const { options, active, pointed, creation } = state;
  const scroller = useRef<HTMLDivElement>(null);
  const isLong = options.length > MOST_RENDERED;
  const chosen = new Set(state.selection?.values);
  // Stands for the options, which are new on every render if the app builds `items` as it renders.
  const contents = `${options.length} ${options[0]?.value}`;

  // oxlint-disable-next-line react/incompatible-library -- It only means that React Compiler would skip this component.
  const virtualizer = useVirtualizer({
    enabled: isLong,
    count: options.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => options[index]?.value ?? index, [options]),
    estimateSize: () => ROW_HEIGHT,
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), Math.max(active, 0)])].sort((a, b) => a - b),
      [active],
    ),
    overscan: 6,
    scrollMargin: PADDING,
    scrollPaddingStart: PADDING,
    scrollPaddingEnd: PADDING,
    // Rows are measured as React commits, where it cannot flush.
    useFlushSync: false,
  });

  useEffect(() => {
    if (!placed || pointed) return;
    const index = Math.max(active, 0);
    if (isLong) virtualizer.scrollToIndex(index);
    else scroller.current?.querySelector(`[data-index="${index}"]`)?.scrollIntoView?.({ block: 'nearest' });
  }, [placed, pointed, active, contents, isLong, virtualizer]);

  function renderRow(option: ComboboxItem, index: number, top: number | undefined): ReactElement {
    const [selected, highlighted] = [chosen.has(option.value), index === active];
    const content =
      option === creation
        ? texts.create(option.label)
        : (renderItem?.(option, { selected, highlighted }) ?? option.label);
    // A row holds the heading of the group that it starts, so the two are measured and scrolled to as one.
    return (
      <div
        key={`row ${option.value}`}
        data-index={index}
        ref={isLong ? virtualizer.measureElement : undefined}
        style={isLong ? { position: 'absolute', top, width: '100%' } : undefined}
      >
        {option.group && option.group !== options[index - 1]?.group && (
          <div className={`dz-${name}-Label ${menuLabel} ${index > 0 ? laterHeading : ''}`} aria-hidden>
            {option.group}
          </div>
        )}
        <div
          role="option"
          id={optionId(props.id, index)}
          className={`dz-${name}-Item ${optionClass}`}
          aria-selected={state.selection ? selected : highlighted}
          aria-disabled={option.disabled || undefined}
          aria-posinset={isLong ? index + 1 : undefined}
          aria-setsize={isLong ? options.length : undefined}
          data-highlighted={highlighted ? '' : undefined}
          onPointerMove={(event) => event.pointerType !== 'touch' && state.point(option)}
          onClick={() => state.choose(option)}
        >
          {selected && (
            <span className={`dz-Combobox-ItemIndicator ${menuIndicator}`}>
              <ThickCheckIcon className={`dz-Combobox-ItemIndicatorIcon ${menuMark}`} />
            </span>
          )}
          {typeof content === 'string' ? <bdi>{content}</bdi> : wrapText(content)}
        </div>
      </div>
    );
  }

  const runs: { group: string | undefined; rows: ReactElement[] }[] = [];
  const shown = isLong ? virtualizer.getVirtualItems() : options.map((_, index) => ({ index, start: 0 }));
  for (const { index, start } of shown) {
    const option = options[index];
    if (!option) continue;
    if (runs.length === 0 || runs.at(-1)?.group !== option.group)
      runs.push({ group: option.group, rows: [] });
    runs.at(-1)?.rows.push(renderRow(option, index, start - PADDING));
  }

  return (
    <div
      role="listbox"
      tabIndex={-1}
      {...props}
      ref={scroller}
      className={`dz-${name}-Viewport ${listClass} ${list}`}
    >
      <div style={isLong ? { position: 'relative', height: virtualizer.getTotalSize() } : undefined}>
        {runs.flatMap(({ group, rows }) =>
          group ? (
            <div key={`group ${group}`} role="group" className={`dz-${name}-Group`} aria-label={group}>
              {rows}
            </div>
          ) : (
            rows
          ),
        )}
      </div>
    </div>
  );
}

/** Goes under a list that is loading or empty, and says which. */
export function Notice({
  name = 'Combobox',
  texts,
  loading,
}: Pick<ListProps, 'name' | 'texts'> & { loading: boolean | undefined }): ReactElement {
  return (
    <div className={`dz-${name}-Notice ${notice}`}>
      {loading && <Spinner size="1" />}
      <span>{loading ? texts.loading : texts.empty}</span>
    </div>
  );
}
