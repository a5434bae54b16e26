import { Breadcrumbs, Flex, Separator, Sidebar } from 'dozen-ui';
import type { ReactElement } from 'react';
import { Link, Outlet, useLocation, useParams } from 'react-router';
import { findInvoices } from '../invoices.server.ts';
import { useLanguage } from '../languages/index.ts';
import { Navigation } from '../parts/Navigation.tsx';
import { Palette } from '../parts/Palette.tsx';
import { PreferencesMenu } from '../parts/PreferencesMenu.tsx';
import { usePreferences } from '../use-preferences.ts';
import type { Route } from './+types/shell.ts';

export function loader(): { overdue: number } {
  return { overdue: findInvoices({ status: 'overdue' }).length };
}

export default function Shell({ loaderData }: Route.ComponentProps): ReactElement {
  const { words } = useLanguage();
  const [{ sidebar }, prefer] = usePreferences();
  const { pathname } = useLocation();
  const { number } = useParams();
  const page = pathname === '/invoices/new' ? words.newInvoice : number;
  const section = pathname === '/customers' ? words.customers : words.invoices;

  return (
    <Sidebar.Root
      defaultCollapsed={sidebar === 'rail'}
      onCollapsedChange={(collapsed) => prefer('sidebar', collapsed ? 'rail' : 'panel')}
    >
      <title>{`${page ?? section} · Tally`}</title>
      <Navigation overdue={loaderData.overdue} />
      <Sidebar.Page>
        <Flex as="header" align="center" gap="4" px={{ initial: '4', md: '6' }} py="3">
          <Sidebar.Trigger />
          <Breadcrumbs.Root me="auto">
            {page && (
              <Breadcrumbs.Item asChild>
                <Link to="/">{section}</Link>
              </Breadcrumbs.Item>
            )}
            <Breadcrumbs.Item>{page ?? section}</Breadcrumbs.Item>
          </Breadcrumbs.Root>
          <Palette />
          <PreferencesMenu />
        </Flex>
        <Separator size="4" />
        <Flex as="main" direction="column" gap="5" p={{ initial: '4', md: '6' }}>
          <Outlet />
        </Flex>
      </Sidebar.Page>
    </Sidebar.Root>
  );
}
