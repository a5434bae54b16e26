import type { ReactElement } from 'react';
import { Badge } from '../../src/components/Badge/Badge.tsx';
import { Button } from '../../src/components/Button/Button.tsx';
import { Card } from '../../src/components/Card/Card.tsx';
import { Flex } from '../../src/components/Flex/Flex.tsx';
import { Progress } from '../../src/components/Progress/Progress.tsx';
import { Text } from '../../src/components/Text/Text.tsx';

/** A small card on which every theme setting shows. */
export function Sample({ title }: { title: string }): ReactElement {
  return (
    <Card size="2" style={{ maxWidth: '20rem' }}>
      <Flex direction="column" gap="3">
        <Flex justify="between" align="center" gap="2">
          <Text weight="bold">{title}</Text>
          <Badge>Active</Badge>
        </Flex>
        <Text size="2" color="gray">
          8 of 12 seats are taken.
        </Text>
        <Progress value={8} max={12} aria-label="Seats taken" />
        <Flex gap="2" mt="1" wrap="wrap">
          <Button>Invite</Button>
          <Button variant="soft">Manage</Button>
        </Flex>
      </Flex>
    </Card>
  );
}
