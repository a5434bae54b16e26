import type { ReactElement } from 'react';
import { Avatar, Flex, Text } from '../../src/index.ts';

export function Logo(): ReactElement {
  return <Avatar aria-hidden size="2" variant="solid" fallback="H" />;
}

/** The invented product that the example screens belong to. */
export function Brand(): ReactElement {
  return (
    <Flex align="center" gap="3">
      <Logo />
      <Text size="4" weight="bold">
        Harbour
      </Text>
    </Flex>
  );
}
