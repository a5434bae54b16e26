'use client';

import { Flex, Tag } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [tags, setTags] = useState(['Overdue', 'This quarter', 'Over €1,000']);
  return (
    <Flex gap="2" wrap="wrap">
      {tags.map((tag) => (
        <Tag key={tag} onRemove={() => setTags(tags.filter((other) => other !== tag))}>
          {tag}
        </Tag>
      ))}
    </Flex>
  );
}
