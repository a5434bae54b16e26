import { Container, Theme } from 'dozen-ui';
import 'dozen-ui/styles.css';
import type { ReactElement, ReactNode } from 'react';

export const metadata = { title: 'Dozen with Next.js', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body style={{ margin: 0 }}>
        <Theme appearance="system" accentColor="violet">
          <Container size="2" p="6">
            {children}
          </Container>
        </Theme>
      </body>
    </html>
  );
}
