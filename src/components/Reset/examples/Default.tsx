import { Flex, Reset } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="3" align="start">
      <Reset>
        <h2>A heading without its size or margins</h2>
      </Reset>
      <Reset>
        <button type="button">A button without its frame</button>
      </Reset>
    </Flex>
  );
}
