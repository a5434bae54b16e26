import { FileField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <FileField aria-label="Receipts" multiple accept="image/*,.pdf" maxSize={5_000_000} maxWidth="24rem">
      Images or PDF, up to 5 MB
    </FileField>
  );
}
