import { TextArea } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <TextArea
      aria-label="Reply"
      placeholder="Reply to Maya"
      resize="vertical"
      style={{ maxWidth: '22rem' }}
    />
  );
}
