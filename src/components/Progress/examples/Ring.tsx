import { Flex, Progress } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex align="center" gap="4">
      <Progress shape="ring" aria-label="Upload" size="1" value={25} />
      <Progress shape="ring" aria-label="Storage" value={60}>
        60%
      </Progress>
      <Progress shape="ring" aria-label="Tasks" size="3" color="green" value={7} max={8}>
        7/8
      </Progress>
    </Flex>
  );
}
