import { Card, Inset, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Card size="2" style={{ maxWidth: 280 }}>
      <Inset side="top" clip="padding-box" pb="current">
        <img
          src="hills.svg"
          alt="Hills at dusk"
          style={{ display: 'block', width: '100%', height: 140, objectFit: 'cover' }}
        />
      </Inset>
      <Text as="p" size="2">
        The ridge path is open again, and takes about three hours.
      </Text>
    </Card>
  );
}
