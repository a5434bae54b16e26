import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { wrapText } from '../../props/wrap-text.tsx';
import { Button } from '../Button/Button.tsx';
import { Skeleton } from '../Skeleton/Skeleton.tsx';
import * as Table from '../Table/Table.tsx';
import { hasControls, type Layout } from './layout.ts';
import { Stack } from './Stack.tsx';
import type { Column } from './types.ts';

interface MessageProps {
  span: number;
  role?: 'alert';
  /** The label of a button that offers a way out, and what it does. */
  action?: [label: string, run: () => void];
  children: ReactNode;
}

/** Sticks to both sides, so that it stays in view in a table that is wider than the screen. */
const CENTRED: CSSProperties = {
  position: 'sticky',
  insetInline: 0,
  width: 'fit-content',
  maxWidth: '80vw',
  color: 'var(--gray-text)',
  textAlign: 'center',
};

/** Takes the place of the rows. */
export function Message({ span, role, action, children }: MessageProps): ReactElement {
  return (
    <Table.Body>
      <tr>
        <td colSpan={span}>
          <Stack
            role={role}
            className="dz-DataTable-Message"
            direction="column"
            align="center"
            gap="3"

            mx="auto"
            px="4"
            py="7"
            style={CENTRED}
          >
            {wrapText(children)}
            {action && (
              <Button
                type="button"
                variant="soft"
                color="gray"
                onClick={(event) => {
                  // The button is about to go, and would take the focus with it.
                  event.currentTarget.closest<HTMLElement>('.dz-Table')?.focus();
                  action[1]();
                }}
              >
                {action[0]}
              </Button>
            )}
          </Stack>
        </td>
      </tr>
    </Table.Body>
  );
}

interface PlaceholdersProps<Row> {
  count: number;
  columns: Column<Row>[];
  layout: Layout;
}

/** Rows of skeletons, for the first load. */
export function Placeholders<Row>({ count, columns, layout }: PlaceholdersProps<Row>): ReactElement {
  return (
    <Table.Body aria-hidden>
      {Array.from({ length: count }, (_, row) => (
        <Table.Row key={row} align="center">
          {hasControls(layout) && <Table.Cell />}
          {columns.map(({ key, display, justify }, column) => (
            <Table.Cell key={key} display={display} justify={justify}>
              <Skeleton
                width={`${50 + ((row + column * 2) % 3) * 15}%`}
                style={{ display: 'inline-block' }}
              />
            </Table.Cell>
          ))}
        </Table.Row>
      ))}
    </Table.Body>
  );
}
