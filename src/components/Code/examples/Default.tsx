import { Code, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      Run <Code>dozen build</Code> after the tokens change.
    </Text>
  );
}
