import { Flex, Label, TextField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex align="center" gap="3" wrap="wrap">
      <Label htmlFor="project">Project name</Label>
      <TextField.Root id="project" defaultValue="Harbour" />
    </Flex>
  );
}
