'use client';

import { Flex, Tag } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="2" wrap="wrap" width="16rem">
      <Tag color="gray">Fixed</Tag>
      <Tag disabled onRemove={() => {}}>
        Locked
      </Tag>
      <Tag onRemove={() => {}}>A label that is far too long for the room that it has</Tag>
    </Flex>
  );
}
