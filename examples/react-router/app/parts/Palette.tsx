import {
  FileTextIcon,
  MagnifyingGlassIcon,
  MoonIcon,
  PersonIcon,
  PlusIcon,
  SunIcon,
} from '@radix-ui/react-icons';
import { Box, Button, Command, type CommandItem } from 'dozen-ui';
import { useState, type ReactElement } from 'react';
import { useFetcher, useNavigate } from 'react-router';
import { useLanguage } from '../languages/index.ts';
import type { loader } from '../routes/search.ts';
import { usePreferences } from '../use-preferences.ts';

/** Pages and settings, and invoices that the server finds. */
export function Palette(): ReactElement {
  const { words, money } = useLanguage();
  const [, prefer] = usePreferences();
  const navigate = useNavigate();
  const found = useFetcher<typeof loader>();
  const [search, setSearch] = useState('');
  const go = (path: string) => () => void navigate(path);

  const items: CommandItem[] = [
    { group: words.goTo, label: words.invoices, icon: <FileTextIcon />, onSelect: go('/') },
    { group: words.goTo, label: words.newInvoice, icon: <PlusIcon />, onSelect: go('/invoices/new') },
    { group: words.goTo, label: words.customers, icon: <PersonIcon />, onSelect: go('/customers') },
    {
      group: words.appearance,
      label: words.light,
      icon: <SunIcon />,
      onSelect: () => prefer('appearance', 'light'),
    },
    {
      group: words.appearance,
      label: words.dark,
      icon: <MoonIcon />,
      onSelect: () => prefer('appearance', 'dark'),
    },
    ...((search && found.data) || []).map(({ number, customer, total }) => ({
      group: words.invoices,
      label: `${number} · ${customer} · ${money(total)}`,
      icon: <FileTextIcon />,
      onSelect: go(`/invoices/${number}`),
    })),
  ];

  return (
    <Command
      items={items}
      loading={found.state === 'loading'}
      onSearchChange={(q) => {
        setSearch(q);
        if (q) void found.load(`/search?${new URLSearchParams({ q })}`);
      }}
    >
      <Button variant="plain" aria-label={words.search}>
        <MagnifyingGlassIcon />
        <Box as="span" display={{ initial: 'none', sm: 'inline' }}>
          {words.search}
        </Box>
      </Button>
    </Command>
  );
}
