import type { ReactElement, ReactNode } from 'react';
import { avatar } from '../../../src/components/Avatar/Avatar.css.ts';
import { badge } from '../../../src/components/Badge/Badge.css.ts';
import { callout } from '../../../src/components/Callout/Callout.css.ts';
import { code } from '../../../src/components/Code/Code.css.ts';
import { kbd } from '../../../src/components/Kbd/Kbd.css.ts';
import { progress } from '../../../src/components/Progress/Progress.css.ts';
import {
  Avatar,
  Badge,
  Blockquote,
  Callout,
  Code,
  DataList,
  Heading,
  Kbd,
  Link,
  Progress,
  Table,
  Text,
  ThickCheckIcon,
  useThemeContext,
  type AccentColor,
} from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

/** For components that are gray until they are given a `color`. */
function WithAccent({ children }: { children: (color?: AccentColor) => ReactNode }): ReactElement {
  const { accentColor } = useThemeContext();
  // A generated accent is for a Theme alone.
  return <>{children(typeof accentColor === 'string' ? accentColor : undefined)}</>;
}

function typography(color?: AccentColor): ReactElement {
  return (
    <>
      <Heading color={color}>Heading</Heading>
      <Text color={color}>Text</Text>
      <Blockquote color={color}>Blockquote</Blockquote>
      <Code variant="ghost" color={color}>
        Code
      </Code>
      <DataList.Root>
        <DataList.Item>
          <DataList.Label color={color}>DataList label</DataList.Label>
          <DataList.Value>DataList value</DataList.Value>
        </DataList.Item>
      </DataList.Root>
    </>
  );
}

/** What is only read. */
export const CONTENT: Specimen[] = [
  { name: 'Typography', render: () => typography() },
  { name: 'Gray typography', render: () => typography('gray') },
  { name: 'Coloured typography', render: () => <WithAccent>{typography}</WithAccent> },
  ...each('Code', code, (props) => ({ render: () => <Code {...props}>npm test</Code> })),
  ...each('Kbd', kbd, (props) => ({ render: () => <Kbd {...props}>Esc</Kbd> })),
  ...each('Badge', badge, (props) => ({ render: () => <Badge {...props}>New</Badge> })),
  ...each('Avatar', avatar, (props) => ({ render: () => <Avatar fallback="MO" {...props} /> })),
  ...each('Callout', callout, (props) => ({
    render: () => (
      <Callout.Root {...props}>
        <Callout.Icon>
          <ThickCheckIcon />
        </Callout.Icon>
        <Callout.Text>
          Read <Link href="#terms">the terms</Link>
        </Callout.Text>
      </Callout.Root>
    ),
  })),
  ...each('Progress', progress, (props) => ({
    indicator: '::before',
    render: () => <Progress aria-label="Upload" value={50} {...props} />,
  })),
  {
    name: 'Table',
    render: () => (
      <Table.Root variant="surface">
        <Table.Header>
          <Table.Row>
            <Table.ColumnHeaderCell>Name</Table.ColumnHeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body>
          <Table.Row>
            <Table.Cell>Mira</Table.Cell>
          </Table.Row>
        </Table.Body>
      </Table.Root>
    ),
  },
];
