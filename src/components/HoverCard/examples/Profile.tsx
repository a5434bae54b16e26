import { Avatar, Flex, HoverCard, Link, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <HoverCard.Root openDelay={500}>
      <HoverCard.Trigger>
        <Link href="#mira">@mira</Link>
      </HoverCard.Trigger>
      <HoverCard.Content size="1">
        <Flex gap="3" align="center">
          <Avatar fallback="MO" radius="full" />
          <Text size="2">Mira Okafor, Engineering</Text>
        </Flex>
      </HoverCard.Content>
    </HoverCard.Root>
  );
}
