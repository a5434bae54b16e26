import { OneTimePasswordField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <OneTimePasswordField.Root aria-label="Verification code" name="code" placeholder="000000" />;
}
