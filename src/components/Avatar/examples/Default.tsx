import { Avatar, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="3">
      <Avatar src="hills.svg" alt="Harrow Ridge Walkers" fallback="HR" />
      <Avatar alt="Mira Okafor" fallback="MO" />
    </Flex>
  );
}
