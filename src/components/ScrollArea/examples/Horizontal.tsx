import { Card, Flex, ScrollArea } from 'dozen-ui';

const cities = ['Lisbon', 'Oslo', 'Nairobi', 'Lima', 'Osaka', 'Perth'];

export default function Example(): React.JSX.Element {
  return (
    <ScrollArea aria-label="Offices" type="always" scrollbars="horizontal" style={{ maxWidth: 280 }}>
      <Flex gap="3" pb="4" width="max-content">
        {cities.map((city) => (
          <Card key={city}>{city}</Card>
        ))}
      </Flex>
    </ScrollArea>
  );
}
