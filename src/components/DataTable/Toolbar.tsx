import { useState, type ReactElement, type ReactNode } from 'react';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { wrapText } from '../../props/wrap-text.tsx';
import { Button } from '../Button/Button.tsx';
import { Checkbox } from '../Checkbox/Checkbox.tsx';
import { ListFilter, TextFilter } from './filters.tsx';
import type { Layout } from './layout.ts';
import { Stack } from './Stack.tsx';
import type { Column, DataTableQuery, Entry } from './types.ts';
import type { Columns } from './use-columns.ts';
import type { ChangeQuery } from './use-query.ts';
import { labelOf } from './values.ts';

interface Props<Row> {
  layout: Layout;
  columns: Columns<Row>;
  entries: Entry<Row>[];
  query: DataTableQuery;
  onChange: ChangeQuery;
  searchable: boolean | undefined;
  children: ReactNode;
}

const icon = (path: string): ReactElement => strokeIcon(path, 0.75, { width: '1em', height: '1em' });
const SEARCH = 'M6.8 3.9a2.9 2.9 0 11-5.8 0 2.9 2.9 0 015.8 0zM6 6l2.2 2.2';
const FILTER = 'M1 2h7M2.3 4.5h4.4M3.6 7h1.8';
const COLUMNS = 'M1 1.5h7v6H1zM3.3 1.5v6M5.7 1.5v6';

/** The search, the filters, the choice of columns and the app's own controls. */
export function Toolbar<Row>({
  layout,
  columns,
  entries,
  query,
  onChange,
  searchable,
  children,
}: Props<Row>): ReactNode {
  const { t } = layout;
  const [isChoosing, setChoosing] = useState(false);
  const filtered = columns.all.filter(({ filter }) => filter);
  const hideable = columns.all.filter((column) => column.hideable);
  if (!(searchable || filtered.length || hideable.length || children)) return null;

  function filterFor(column: Column<Row>): ReactElement {
    const { key } = column;
    const props = {
      value: query.filters[key] ?? '',
      onChange: (value: string) => onChange({ filters: { ...query.filters, [key]: value } }),
    };
    return column.filter === 'text' ? (
      <TextFilter key={key} label={t('filter', { column: labelOf(column) })} icon={icon(FILTER)} {...props} />
    ) : (
      <ListFilter key={key} column={column} entries={entries} layout={layout} {...props} />
    );
  }

  function choiceFor(column: Column<Row>): ReactElement {
    const isShown = columns.shown.some(({ key }) => key === column.key);
    return (
      <Stack key={column.key} as="label" className="dz-DataTable-ColumnChoice" align="center" gap="2">
        <Checkbox
          checked={isShown}
          disabled={isShown && columns.shown.length === 1}
          onClick={() => columns.setHidden(column.key, isShown)}
        />
        <span>{labelOf(column)}</span>
      </Stack>
    );
  }

  return (
    <Stack className="dz-DataTable-Toolbar" wrap="wrap" align="center" gap="2">
      {searchable && (
        <TextFilter
          label={t('search')}
          icon={icon(SEARCH)}
          value={query.search}
          onChange={(search) => onChange({ search })}
        />
      )}
      {filtered.map(filterFor)}
      <Stack className="dz-DataTable-Actions" wrap="wrap" align="center" gap="2" ms="auto">
        {wrapText(children)}
        {hideable.length > 0 && (
          <Button
            type="button"
            variant="soft"
            color="gray"
            aria-expanded={isChoosing}
            onClick={() => setChoosing(!isChoosing)}
          >
            {icon(COLUMNS)}
            <span>{t('columns')}</span>
          </Button>
        )}
      </Stack>
      {isChoosing && hideable.length > 0 && (
        <Stack
          role="group"
          aria-label={t('columns')}
          className="dz-DataTable-Columns"
          wrap="wrap"
          justify="end"
          gapX="4"
          gapY="2"

          pt="1"
          style={{ width: '100%', fontSize: 'var(--font-size-2)' }}
        >
          {hideable.map(choiceFor)}
        </Stack>
      )}
    </Stack>
  );
}
