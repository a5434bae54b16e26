import { PasswordToggleField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <PasswordToggleField.Root style={{ width: '14rem' }}>
      <PasswordToggleField.Input aria-label="Password" defaultValue="tulip-anchor-42" />
      <PasswordToggleField.Toggle />
    </PasswordToggleField.Root>
  );
}
