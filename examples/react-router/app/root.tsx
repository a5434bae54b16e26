import '@fontsource-variable/inter';
import 'dozen-ui/styles.css';
import './theme/theme.css';
import { ExclamationTriangleIcon } from '@radix-ui/react-icons';
import { Box, Button, EmptyState, Theme, Toaster } from 'dozen-ui';
import type { ReactElement, ReactNode } from 'react';
import { isRouteErrorResponse, Link, Links, Outlet, Scripts, ScrollRestoration } from 'react-router';
import type { Route } from './+types/root.ts';
import { useLanguage } from './languages/index.ts';
import { readPreferences, type Preferences } from './preferences.server.ts';
import { usePreferences } from './use-preferences.ts';

export function loader({ request }: Route.LoaderArgs): Promise<Preferences> {
  return readPreferences(request);
}

export function Layout({ children }: { children: ReactNode }): ReactElement {
  const [{ appearance }] = usePreferences();
  const { locale, dir, texts } = useLanguage();
  return (
    <html lang={locale} dir={dir}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <Links />
      </head>
      <Box as="body" m="0">
        <Theme accentColor="brand" radius="large" {...{ appearance, locale, dir, texts }}>
          {children}
          <Toaster />
        </Theme>
        <ScrollRestoration />
        <Scripts />
      </Box>
    </html>
  );
}

export default function App(): ReactElement {
  return <Outlet />;
}

export function ErrorBoundary({ error }: Route.ErrorBoundaryProps): ReactElement {
  const { words } = useLanguage();
  const title = isRouteErrorResponse(error) && error.status === 404 ? words.notFound : words.failed;
  return (
    <main>
      <title>{title}</title>
      <EmptyState icon={<ExclamationTriangleIcon />} title={title} titleAs="h1" minHeight="100dvh">
        <Button asChild>
          <Link to="/">{words.showAll}</Link>
        </Button>
      </EmptyState>
    </main>
  );
}
