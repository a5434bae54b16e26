import {
  Badge,
  Button,
  ButtonGroup,
  Card,
  ChevronDownIcon,
  DataList,
  DropdownMenu,
  Flex,
  Heading,
  IconButton,
  Stepper,
  Table,
  Text,
} from 'dozen-ui';
import type { ReactElement } from 'react';
import { data, useFetcher } from 'react-router';
import { z } from 'zod';
import { STATUS_COLORS, STATUSES, totalOf, type ListedInvoice, type Status } from '../invoice.ts';
import { findInvoices, setStatus } from '../invoices.server.ts';
import { useLanguage } from '../languages/index.ts';
import type { Route } from './+types/invoice.ts';

export function loader({ params }: Route.LoaderArgs): ListedInvoice {
  const invoice = findInvoices().find(({ number }) => number === params.number);
  if (!invoice) throw data(null, { status: 404 });
  return invoice;
}

export async function action({ params, request }: Route.ActionArgs): Promise<null> {
  setStatus(params.number, z.enum(STATUSES).parse((await request.formData()).get('status')));
  return null;
}

const STEP = { draft: 0, sent: 2, overdue: 2, paid: 3 };
const NEXT = {
  draft: ['sent', 'markSent'],
  sent: ['paid', 'markPaid'],
  overdue: ['paid', 'markPaid'],
  paid: ['draft', 'markDraft'],
} as const;
const FROM_TABLET = { initial: 'none', xs: 'table-cell' } as const;

export default function Invoice({ loaderData: invoice }: Route.ComponentProps): ReactElement {
  const { words, money, date, locale } = useLanguage();
  const fetcher = useFetcher();
  const { status } = invoice;
  const [next, nextLabel] = NEXT[status];
  const mark = (to: Status) => () => void fetcher.submit({ status: to }, { method: 'post' });
  const facts = [
    [words.customer, invoice.customer],
    [words.issued, date(invoice.issued)],
    [words.due, date(invoice.due)],
    [words.attachment, invoice.attachment],
  ].filter(([, value]) => value);

  return (
    <Flex direction="column" gap="5" width="100%" maxWidth="48rem" mx="auto">
      <Flex align="center" gap="3" wrap="wrap">
        <Heading size="7">{invoice.number}</Heading>
        <Badge size="2" color={STATUS_COLORS[status]} me="auto">
          {words[status]}
        </Badge>
        <ButtonGroup aria-label={words.actions} variant={status === 'paid' ? 'soft' : 'solid'}>
          <Button loading={fetcher.state !== 'idle'} onClick={mark(next)}>
            {words[nextLabel]}
          </Button>
          <DropdownMenu.Root>
            <DropdownMenu.Trigger>
              <IconButton aria-label={words.actionsFor(invoice.number)}>
                <ChevronDownIcon />
              </IconButton>
            </DropdownMenu.Trigger>
            <DropdownMenu.Content
              align="end"
              items={[
                { label: words.markPaid, disabled: status === 'paid', onSelect: mark('paid') },
                { label: words.markDraft, disabled: status === 'draft', onSelect: mark('draft') },
              ]}
            />
          </DropdownMenu.Root>
        </ButtonGroup>
      </Flex>
      <Stepper.Root value={STEP[status]}>
        <Stepper.Item>{words.draft}</Stepper.Item>
        <Stepper.Item>{words.sent}</Stepper.Item>
        <Stepper.Item invalid={status === 'overdue'} description={status === 'overdue' && words.overdue}>
          {words.payment}
        </Stepper.Item>
      </Stepper.Root>
      <Card>
        <DataList.Root>
          {facts.map(([label, value]) => (
            <DataList.Item key={label}>
              <DataList.Label>{label}</DataList.Label>
              <DataList.Value>{value}</DataList.Value>
            </DataList.Item>
          ))}
        </DataList.Root>
      </Card>
      <Table.Root variant="surface" aria-label={words.lines}>
        <Table.Header>
          <Table.Row>
            <Table.ColumnHeaderCell>{words.description}</Table.ColumnHeaderCell>
            <Table.ColumnHeaderCell justify="end">{words.quantity}</Table.ColumnHeaderCell>
            <Table.ColumnHeaderCell justify="end" display={FROM_TABLET}>
              {words.price}
            </Table.ColumnHeaderCell>
            <Table.ColumnHeaderCell justify="end">{words.total}</Table.ColumnHeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body>
          {invoice.lines.map((line, index) => (
            <Table.Row key={index}>
              <Table.RowHeaderCell>{line.description}</Table.RowHeaderCell>
              <Table.Cell justify="end">{line.quantity.toLocaleString(locale)}</Table.Cell>
              <Table.Cell justify="end" display={FROM_TABLET}>
                {money(line.price)}
              </Table.Cell>
              <Table.Cell justify="end">{money(totalOf([line]))}</Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table.Root>
      <Flex align="baseline" justify="end" gap="4" px="3">
        <Text size="2" color="gray">
          {words.total}
        </Text>
        <Text size="6" weight="medium">
          {money(invoice.total)}
        </Text>
      </Flex>
    </Flex>
  );
}
