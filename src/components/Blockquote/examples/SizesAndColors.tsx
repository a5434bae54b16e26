import { Blockquote, Flex } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="5" maxWidth="34rem">
      <Blockquote size="2" color="gray">
        Could we move the review to Thursday?
      </Blockquote>
      <Blockquote size="6" color="teal" highContrast>
        Make the right thing the easy thing.
      </Blockquote>
    </Flex>
  );
}
