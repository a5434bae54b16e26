import { isValidElement, useEffect, useMemo, useRef, type ComponentType, type ReactElement } from 'react';
import { dataTable } from '../../locale/english.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { createResolver } from '../../props/resolver.ts';
import { Pagination } from '../Pagination/Pagination.tsx';
import * as Table from '../Table/Table.tsx';
import { Footer } from './Footer.tsx';
import { Header } from './Header.tsx';
import { hasControls, scrollerStyle, type Layout } from './layout.ts';
import { Message, Placeholders } from './Message.tsx';
import { Rows, WholeBody, type BodyProps } from './Rows.tsx';
import { Stack } from './Stack.tsx';
import { Toolbar } from './Toolbar.tsx';
import type { DataTableProps, RowKey } from './types.ts';
import { useColumns } from './use-columns.ts';
import { useEntries } from './use-entries.ts';
import { useKeys } from './use-keys.ts';
import { usePage } from './use-page.ts';
import { useQuery } from './use-query.ts';
import { useRowModel } from './use-row-model.ts';

const resolve = createResolver('dz-DataTable');

const MOST_PLACEHOLDERS = 10;

/** DataTable and VirtualDataTable, which differ only in their body. */
export function Frame<Row, By extends RowKey<Row>>({
  VirtualBody,
  ...props
}: DataTableProps<Row, By> & { VirtualBody?: ComponentType<BodyProps> }): ReactElement {
  const [query, changeQuery, afterQuery] = useQuery(props);
  const [columns, afterColumns] = useColumns<Row, typeof afterQuery>(afterQuery);
  const {
    rows,
    rowKey,
    pageSize,
    pagination,
    rowCount,
    manual = rowCount !== undefined,
    searchable,
    toolbar,
    selectable = false,
    selected,
    defaultSelected,
    onSelectedChange,
    renderExpanded,
    expanded,
    defaultExpanded,
    onExpandedChange,
    pinFirstColumn = false,
    onRowClick,
    error,
    loading = rows == null && !error,
    onRetry,
    empty,
    noResults,
    texts,
    size,
    variant,
    hoverable = !!onRowClick,
    stickyHeader = !!VirtualBody,
    'aria-label': label,
    'aria-labelledby': labelledBy,
    ...rest
  } = afterColumns;

  const t = useTexts('dataTable', dataTable, texts);
  const locale = useLocale();
  const [expandable, isVirtual] = [!!renderExpanded, !!VirtualBody];
  const layout = useMemo(
    (): Layout => ({ selectable, expandable, pinFirstColumn, isVirtual, locale, t }),
    [selectable, expandable, pinFirstColumn, isVirtual, locale, t],
  );

  const isSettled = !loading && !error && rows != null;
  const all = useEntries(rows, rowKey);
  const matching = useRowModel(all.list, columns.all, query, locale, manual);
  const turnTo = (page: number): void => changeQuery({ page });
  const page = usePage({
    matching,
    asked: query.page,
    pageSize,
    rowCount,
    manual,
    isSettled,
    onPageChange: turnTo,
  });
  const entries = error ? [] : page.entries;

  // A row that a server leaves out may only be on another page.
  const existing = isSettled && !manual ? all.ids : undefined;
  const selection = useKeys(selected, defaultSelected, onSelectedChange, existing);
  const expansion = useKeys(expanded, defaultExpanded, onExpandedChange, existing);
  const isSelected = ({ id }: { id: string }): boolean => selection.ids.has(id);
  const isAnySelected = selection.ids.size > 0 && entries.some(isSelected);
  const areAllSelected = isAnySelected && entries.every(isSelected);

  const scroller = useRef<HTMLDivElement>(null);
  const { sort, search, filters } = query;
  useEffect(() => {
    if (scroller.current?.scrollTop) scroller.current.scrollTop = 0;
  }, [page.number, sort, search, filters]);

  const isFiltered = !!search.trim() || columns.all.some(({ key }) => filters[key]);
  const span = columns.shown.length + Number(hasControls(layout));

  function body(): ReactElement {
    if (entries.length)
      return (
        <Rows
          Body={VirtualBody ?? WholeBody}
          columns={columns.shown}
          {...{ entries, layout, selection, expansion, renderExpanded, onRowClick }}
        />
      );
    if (loading)
      return (
        <Placeholders
          count={Math.min(page.size ?? 5, MOST_PLACEHOLDERS)}
          columns={columns.shown}
          layout={layout}
        />
      );
    if (error)
      return (
        <Message key="error" span={span} role="alert" action={onRetry && [t('retry'), onRetry]}>
          {typeof error === 'string' || isValidElement(error) ? error : t('error')}
        </Message>
      );
    if (!isFiltered || (!manual && !all.list.length))
      return <Message span={span}>{empty ?? t('empty')}</Message>;
    const clear = (): void => changeQuery({ search: '', filters: {} });
    return (
      <Message span={span} action={noResults ? undefined : [t('clear'), clear]}>
        {noResults ?? t('noResults')}
      </Message>
    );
  }

  function rowsShown(): string {
    if (error || !entries.length) return loading ? t('loading') : error ? '' : t('rows', { count: 0 });
    if (!page.size) return t('rows', { count: page.total ?? entries.length });
    const range = { from: page.offset + 1, to: page.offset + entries.length };
    return page.total === undefined ? t('range', range) : t('rangeOf', { ...range, count: page.total });
  }
  const selectedCount = selectable && selection.ids.size > 0 && t('selected', { count: selection.ids.size });
  const expandedCount =
    isVirtual && expansion.ids.size ? entries.filter(({ id }) => expansion.ids.has(id)).length : 0;

  return (
    <Stack
      direction="column"
      gap="3"
      {...resolve(rest)}
      style={{ position: 'relative', minWidth: 0, ...rest.style }}
    >
      <Toolbar {...{ layout, columns, query, searchable }} entries={all.list} onChange={changeQuery}>
        {toolbar}
      </Toolbar>
      <Table.Root
        ref={scroller}
        className="dz-DataTable-Table"
        {...{ size, variant, hoverable, stickyHeader }}
        aria-label={label}
        aria-labelledby={labelledBy}
        aria-busy={loading || undefined}
        aria-rowcount={isVirtual ? (entries.length || 1) + expandedCount + 1 : undefined}
        style={scrollerStyle(layout)}
      >
        <Header
          {...{ layout, columns, sort }}
          onSort={(next) => changeQuery({ sort: next })}
          selectAll={{
            'aria-label': t(page.size ? 'selectPage' : 'selectAll'),
            checked: areAllSelected || (isAnySelected && 'indeterminate'),
            disabled: !entries.length,
            onClick: () => selection.set(entries, !areAllSelected),
          }}
        />
        {body()}
      </Table.Root>
      <Footer
        status={[rowsShown(), selectedCount].filter(Boolean).join(' · ')}
        isShown={!!page.size || selectable || (loading && entries.length > 0)}
        isLoading={loading}
      >
        {page.size && (page.count ?? 0) > 1 && (manual || !error) && (
          <Pagination
            // Two tables on a page need two names for their landmarks.
            {...(label && { 'aria-label': t('pagesOf', { name: label }) })}
            {...pagination}
            count={page.count}
            page={page.number}
            // A link changes the page by itself.
            onPageChange={pagination?.href || pagination?.renderLink ? undefined : turnTo}
          />
        )}
      </Footer>
    </Stack>
  );
}
