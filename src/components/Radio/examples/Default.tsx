import { Flex, Radio, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex role="radiogroup" aria-label="Billing period" direction="column" gap="1" align="start">
      {['Monthly', 'Yearly'].map((period) => (
        <Text key={period} as="label" size="2">
          <Radio name="period" me="2" defaultChecked={period === 'Yearly'} value={period} />
          {period}
        </Text>
      ))}
    </Flex>
  );
}
