import { CheckboxGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <CheckboxGroup.Root aria-label="Notify me of" name="notify" defaultValue={['mentions']}>
      <CheckboxGroup.Item value="mentions">Mentions</CheckboxGroup.Item>
      <CheckboxGroup.Item value="replies">Replies</CheckboxGroup.Item>
      <CheckboxGroup.Item value="digests" disabled>
        Weekly digests
      </CheckboxGroup.Item>
    </CheckboxGroup.Root>
  );
}
