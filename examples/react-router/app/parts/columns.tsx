import { DotsHorizontalIcon } from '@radix-ui/react-icons';
import { Avatar, Badge, DropdownMenu, Flex, IconButton, Link, Text, type DataTableColumn } from 'dozen-ui';
import { Link as RouterLink, useNavigate } from 'react-router';
import { STATUS_COLORS, STATUSES, type ListedInvoice } from '../invoice.ts';
import { useLanguage } from '../languages/index.ts';

/** The columns of the invoice table. A phone shows the number, the total and the menu. */
export function useColumns(onDelete: (number: string) => void): DataTableColumn<ListedInvoice>[] {
  const { words, money, date } = useLanguage();
  const navigate = useNavigate();
  return [
    {
      key: 'number',
      header: words.number,
      rowHeader: true,
      sortable: true,
      cell: ({ number }) => (
        <Link asChild weight="medium" wrap="nowrap" underline="hover">
          <RouterLink to={`/invoices/${number}`}>{number}</RouterLink>
        </Link>
      ),
    },
    {
      key: 'customer',
      header: words.customer,
      sortable: true,
      display: { initial: 'none', xs: 'table-cell' },
      cell: ({ customer }) => (
        <Flex align="center" gap="2">
          <Avatar aria-hidden size="1" color="gray" fallback={customer.charAt(0)} />
          {customer}
        </Flex>
      ),
    },
    {
      key: 'status',
      header: words.status,
      filter: STATUSES.map((value) => ({ value, label: words[value] })),
      display: { initial: 'none', xs: 'table-cell' },
      cell: ({ status }) => <Badge color={STATUS_COLORS[status]}>{words[status]}</Badge>,
    },
    {
      key: 'due',
      header: words.due,
      sortable: true,
      display: { initial: 'none', md: 'table-cell' },
      cell: ({ due }) => <Text color="gray">{date(due)}</Text>,
    },
    { key: 'total', header: words.total, sortable: true, justify: 'end', cell: ({ total }) => money(total) },
    {
      key: 'actions',
      header: words.actions,
      hideHeader: true,
      cell: ({ number }) => (
        <Flex justify="end">
          <DropdownMenu.Root>
            <DropdownMenu.Trigger>
              <IconButton variant="ghost" color="gray" aria-label={words.actionsFor(number)}>
                <DotsHorizontalIcon />
              </IconButton>
            </DropdownMenu.Trigger>
            <DropdownMenu.Content
              align="end"
              items={[
                { label: words.open, onSelect: () => void navigate(`/invoices/${number}`) },
                { label: words.delete, danger: true, onSelect: () => onDelete(number) },
              ]}
            />
          </DropdownMenu.Root>
        </Flex>
      ),
    },
  ];
}
