import { Checkbox, Label } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Label>
      <Checkbox me="2" defaultChecked />
      Keep me signed in
    </Label>
  );
}
