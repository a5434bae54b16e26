import {
  Badge,
  Button,
  Card,
  Checkbox,
  Code,
  Flex,
  Heading,
  Link,
  Separator,
  Spinner,
  Table,
  Text,
  TextField,
  Theme,
} from 'dozen-ui';
import { createRoot } from 'react-dom/client';
import './app.css';

createRoot(document.getElementById('root')!).render(
  <Theme accentColor="teal">
    <Flex direction="column" align="start" gap="4" p="6">
      <Card id="components">
        <Flex direction="column" align="start" gap="3">
          <Heading>Invoices</Heading>
          <Text>
            Paid by <Code>card</Code>. <Link href="#terms">Terms</Link> <Badge>New</Badge>
          </Text>
          <Separator size="4" />
          <TextField.Root aria-label="Search" placeholder="Search" />
          <Checkbox aria-label="Paid only" defaultChecked />
          <Table.Root variant="surface">
            <Table.Body>
              <Table.Row>
                <Table.RowHeaderCell>March</Table.RowHeaderCell>
                <Table.Cell>120.00</Table.Cell>
              </Table.Row>
              <Table.Row>
                <Table.RowHeaderCell>April</Table.RowHeaderCell>
                <Table.Cell>135.00</Table.Cell>
              </Table.Row>
            </Table.Body>
          </Table.Root>
          <Spinner />
          <Button>Download</Button>
        </Flex>
      </Card>
      <Button mt="2" className="mt-0 rounded-none bg-black px-10">
        Overridden
      </Button>
      <p className="bg-accent-3 text-accent-text p-2">Outer tint</p>
      <Theme accentColor="plum" appearance="dark">
        <p className="bg-accent-3 text-accent-text p-2">Inner tint</p>
        <p className="bg-panel-solid p-2">Inner panel</p>
      </Theme>
    </Flex>
  </Theme>,
);
