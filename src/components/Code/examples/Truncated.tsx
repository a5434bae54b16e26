import { Code, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex maxWidth="14rem">
      <Code size="2" color="gray" truncate>
        9f86d081884c7d659a2feaa0c55ad015a3bf4f1b
      </Code>
    </Flex>
  );
}
