import { CheckboxCards, Flex, Text } from 'dozen-ui';

const extras = [
  { name: 'Backups', detail: 'Kept for 30 days' },
  { name: 'Alerts', detail: 'By email or text' },
  { name: 'Support', detail: 'Replies in an hour' },
];

export default function Example(): React.JSX.Element {
  return (
    <CheckboxCards.Root aria-label="Extras" defaultValue={['Backups']} style={{ maxWidth: 680 }}>
      {extras.map(({ name, detail }) => (
        <CheckboxCards.Item key={name} value={name}>
          <Flex as="span" direction="column" width="100%">
            <Text weight="medium">{name}</Text>
            <Text color="gray">{detail}</Text>
          </Flex>
        </CheckboxCards.Item>
      ))}
    </CheckboxCards.Root>
  );
}
