import { Quote, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      The review ended with <Quote>ship it on Monday</Quote>, and so we did.
    </Text>
  );
}
