import { Kbd, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      Press <Kbd>Shift + Tab</Kbd> to go back.
    </Text>
  );
}
