import type { ReactElement, ReactNode } from 'react';
import { Accordion, Card, CheckboxCards, Table } from '../../src/index.ts';

/** Each kind of translucent panel, around some content. */
export const PANELS: Record<string, (props: { children: ReactNode }) => ReactElement> = {
  Card,
  CheckboxCards: ({ children }) => (
    <CheckboxCards.Root>
      <CheckboxCards.Item value="a">{children}</CheckboxCards.Item>
    </CheckboxCards.Root>
  ),
  Accordion: ({ children }) => <Accordion.Root>{children}</Accordion.Root>,
  Table: ({ children }) => (
    <Table.Root variant="surface">
      <Table.Body>
        <Table.Row>
          <Table.Cell>{children}</Table.Cell>
        </Table.Row>
      </Table.Body>
    </Table.Root>
  ),
};
