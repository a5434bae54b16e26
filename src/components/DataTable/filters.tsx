import { useMemo, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { isComposing } from '../../field/composing.ts';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import { ChevronDownIcon } from '../../looks/icons/Icons.tsx';
import { createResolver } from '../../props/resolver.ts';
import * as TextField from '../TextField/TextField.tsx';
import type { Layout } from './layout.ts';
import type { Column, Entry, FilterOption } from './types.ts';
import { choicesIn, comparerFor, labelOf, valueOf } from './values.ts';

interface FilterProps {
  value: string;
  onChange(this: void, value: string): void;
}

/**
 * Shows the user's edits until the app's value catches up. A URL or a debounced request answers late,
 * and a plain controlled field would lose the keys that were typed meanwhile.
 */
function useDraft({ value, onChange }: FilterProps): {
  value: string;
  onChange(event: { target: { value: string } }): void;
  onBlur(): void;
} {
  const [{ seen, edits }, setDraft] = useState({ seen: value, edits: [] as string[] });
  // A value that the user never typed is the app's own, and replaces the edits.
  if (seen !== value) setDraft({ seen: value, edits: edits.slice(edits.indexOf(value) + 1 || Infinity) });
  return {
    value: edits.at(-1) ?? value,
    onChange({ target }) {
      setDraft({ seen: value, edits: [...edits, target.value] });
      onChange(target.value);
    },
    onBlur: () => setDraft({ seen: value, edits: [] }),
  };
}

export function TextFilter({
  label,
  icon,
  ...props
}: FilterProps & { label: string; icon: ReactNode }): ReactElement {
  return (
    <TextField.Root
      type="search"
      className="dz-DataTable-Search"
      aria-label={label}
      placeholder={label}
      autoComplete="off"
      style={{ flex: '1 1 10rem', maxWidth: '18rem' }}
      // Enter would submit a form around the table.
      onKeyDown={(event) => event.key === 'Enter' && !isComposing(event) && event.preventDefault()}
      {...useDraft(props)}
    >
      <TextField.Slot>{icon}</TextField.Slot>
    </TextField.Root>
  );
}

const resolveFrame = createResolver('dz-DataTable-Filter', fieldFrame);

/** A label only focuses its select, but the whole frame looks like the control. */
function openList({ target, currentTarget }: MouseEvent): void {
  const select = currentTarget.querySelector('select');
  if (select?.contains(target as Node)) return;
  try {
    select?.showPicker();
  } catch {
    // Safari lacks it, and a cross-origin frame may not call it. The select still takes the focus.
  }
}

interface ListFilterProps<Row> extends FilterProps {
  column: Column<Row>;
  entries: Entry<Row>[];
  layout: Layout;
}

/** The browser's own select, because ours would add half as much again to the size of a DataTable. */
export function ListFilter<Row>({
  column,
  entries,
  layout: { t, locale },
  ...props
}: ListFilterProps<Row>): ReactElement {
  const { key, value, filter } = column;
  const given = typeof filter === 'object' ? filter : undefined;
  const isGiven = !!given;
  const found = useMemo(() => {
    if (isGiven) return [];
    const choices = entries.flatMap(({ row }) => choicesIn(valueOf({ key, value }, row), locale));
    return [...new Set(choices)].filter(Boolean).sort(comparerFor(locale));
  }, [isGiven, entries, key, value, locale]);
  const draft = useDraft(props);

  const optionOf = (each: string | FilterOption): FilterOption =>
    typeof each === 'object' ? each : { value: each, label: each };
  const options = (given ?? found).map(optionOf);
  // A filter that no row matches any more still has to show, or it could not be cleared.
  if (draft.value && !options.some((option) => `${option.value}` === draft.value))
    options.push(optionOf(draft.value));

  return (
    <label {...resolveFrame({ style: { maxWidth: '100%' } })} onClick={openList}>
      <TextField.Slot>{labelOf(column)}</TextField.Slot>
      <select
        aria-label={labelOf(column)}
        className={`dz-DataTable-Select ${fieldInput}`}
        style={{ width: 'auto', fieldSizing: 'content', padding: 0 }}
        {...draft}
      >
        {[{ value: '', label: t('all') }, ...options].map((option) => (
          <option key={option.value} value={option.value} style={{ background: 'var(--color-panel-solid)' }}>
            {option.label}
          </option>
        ))}
      </select>
      <TextField.Slot side="right">
        <ChevronDownIcon />
      </TextField.Slot>
    </label>
  );
}
