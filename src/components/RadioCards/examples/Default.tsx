import { Flex, RadioCards, Text } from 'dozen-ui';

const plans = [
  { name: 'Solo', detail: 'One seat, 5 GB' },
  { name: 'Team', detail: 'Ten seats, 100 GB' },
  { name: 'Company', detail: 'Any number of seats' },
];

export default function Example(): React.JSX.Element {
  return (
    <RadioCards.Root aria-label="Plan" defaultValue="Team" style={{ maxWidth: 680 }}>
      {plans.map(({ name, detail }) => (
        <RadioCards.Item key={name} value={name}>
          <Flex as="span" direction="column" width="100%">
            <Text weight="medium">{name}</Text>
            <Text color="gray">{detail}</Text>
          </Flex>
        </RadioCards.Item>
      ))}
    </RadioCards.Root>
  );
}
