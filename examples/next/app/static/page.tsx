import {
  Badge,
  Box,
  Button,
  Callout,
  Card,
  Code,
  DataList,
  Flex,
  Grid,
  Heading,
  Inset,
  Link,
  Separator,
  Skeleton,
  Spinner,
  Table,
  Text,
} from 'dozen-ui';
import type { ReactElement } from 'react';

/** None of these adds any client JavaScript. */
export default function Static(): ReactElement {
  return (
    <Grid gap="4" columns={{ initial: '1', sm: '2' }}>
      <Card>
        <Inset side="top" pb="current">
          <Skeleton height="80px" />
        </Inset>
        <Heading>Static</Heading>
        <Text>
          With <Code>code</Code>, a <Link href="/">link</Link> and a <Badge>badge</Badge>.
        </Text>
        <Separator size="4" my="3" />
        <Flex gap="3" align="center">
          <Button loading>Importing</Button>
          <Button asChild>
            <a href="/">Home</a>
          </Button>
          <Spinner />
        </Flex>
      </Card>
      <Box>
        <Callout.Root>
          <Callout.Text>Rendered on the server.</Callout.Text>
        </Callout.Root>
        <DataList.Root my="3">
          <DataList.Item>
            <DataList.Label>Plan</DataList.Label>
            <DataList.Value>Team</DataList.Value>
          </DataList.Item>
        </DataList.Root>
        <Table.Root>
          <Table.Body>
            <Table.Row>
              <Table.Cell>One cell</Table.Cell>
            </Table.Row>
          </Table.Body>
        </Table.Root>
      </Box>
    </Grid>
  );
}
