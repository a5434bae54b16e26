import { FileTextIcon, LayersIcon, PersonIcon, PlusIcon } from '@radix-ui/react-icons';
import { Avatar, AvatarGroup, Badge, Flex, Sidebar, Text } from 'dozen-ui';
import type { ReactElement } from 'react';
import { Link, NavLink, useLocation, useSearchParams } from 'react-router';
import { STATUSES } from '../invoice.ts';
import { useLanguage } from '../languages/index.ts';

const logo = <Avatar aria-hidden size="2" variant="solid" fallback="T" />;

export function Navigation({ overdue }: { overdue: number }): ReactElement {
  const { words, locale } = useLanguage();
  const isList = useLocation().pathname === '/';
  const shown = useSearchParams()[0].get('status');
  return (
    <Sidebar.Panel>
      <Sidebar.Header rail={logo}>
        <Flex align="center" gap="3">
          {logo}
          <Text size="4" weight="bold">
            Tally
          </Text>
        </Flex>
      </Sidebar.Header>
      <Sidebar.Group>
        <Sidebar.Item asChild icon={<FileTextIcon />} current={isList && !shown}>
          <Link to="/">{words.invoices}</Link>
        </Sidebar.Item>
        <Sidebar.Item asChild icon={<PlusIcon />}>
          <NavLink to="/invoices/new">{words.newInvoice}</NavLink>
        </Sidebar.Item>
        <Sidebar.Item asChild icon={<PersonIcon />}>
          <NavLink to="/customers">{words.customers}</NavLink>
        </Sidebar.Item>
      </Sidebar.Group>
      <Sidebar.Group label={words.views}>
        <Sidebar.Sub label={words.byStatus} icon={<LayersIcon />} defaultOpen>
          {STATUSES.map((status) => (
            <Sidebar.Item
              key={status}
              asChild
              current={isList && shown === status}
              badge={
                status === 'overdue' &&
                overdue > 0 && <Badge color="red">{overdue.toLocaleString(locale)}</Badge>
              }
            >
              <Link to={`/?status=${status}`}>{words[status]}</Link>
            </Sidebar.Item>
          ))}
        </Sidebar.Sub>
      </Sidebar.Group>
      <Sidebar.Footer>
        <Flex align="center" justify="between" px="3" py="1">
          <Text id="teams" size="2" color="gray">
            {words.teams}
          </Text>
          <AvatarGroup aria-labelledby="teams" size="2" radius="full" total={7}>
            <Avatar alt="Accounts" fallback="A" color="amber" />
            <Avatar alt="Sales" fallback="S" color="iris" />
            <Avatar alt="Legal" fallback="L" color="pink" />
          </AvatarGroup>
        </Flex>
      </Sidebar.Footer>
    </Sidebar.Panel>
  );
}
