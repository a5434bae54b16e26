import { Strong, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      Deleting a project <Strong>cannot be undone</Strong>.
    </Text>
  );
}
