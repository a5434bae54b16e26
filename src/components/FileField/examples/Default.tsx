import { FileField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <FileField aria-label="Attachment" name="attachment" maxWidth="24rem" />;
}
