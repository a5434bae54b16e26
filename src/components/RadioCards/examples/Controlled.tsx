'use client';

import { Flex, RadioCards, Text } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [period, setPeriod] = useState('yearly');
  return (
    <Flex direction="column" gap="3" maxWidth="24rem">
      <RadioCards.Root aria-label="Billing period" columns="2" value={period} onValueChange={setPeriod}>
        <RadioCards.Item value="monthly">Monthly</RadioCards.Item>
        <RadioCards.Item value="yearly">Yearly</RadioCards.Item>
      </RadioCards.Root>
      <Text size="2" color="gray">
        {period === 'yearly' ? '€120 a year' : '€12 a month'}
      </Text>
    </Flex>
  );
}
