import { Button, Flex, ThemePanel } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <>
      <Flex gap="3">
        <Button>Publish</Button>
        <Button variant="soft">Preview</Button>
      </Flex>
      <ThemePanel />
    </>
  );
}
