import { Heading, HoverCard, Inset, Link, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text>
      Next stop:{' '}
      <HoverCard.Root>
        <HoverCard.Trigger>
          <Link href="#harrow-ridge" underline="always">
            Harrow Ridge
          </Link>
        </HoverCard.Trigger>
        <HoverCard.Content width="280px">
          <Inset side="top" pb="current">
            <img
              src="hills.svg"
              alt=""
              style={{ display: 'block', width: '100%', height: 110, objectFit: 'cover' }}
            />
          </Inset>
          <Heading as="h2" size="3" mb="1">
            Harrow Ridge
          </Heading>
          <Text as="p" size="2" color="gray">
            A 14 km loop with 900 m of climbing, best walked at dawn.
          </Text>
        </HoverCard.Content>
      </HoverCard.Root>
    </Text>
  );
}
