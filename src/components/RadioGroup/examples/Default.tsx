import { RadioGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <RadioGroup.Root aria-label="Delivery" name="delivery" defaultValue="standard">
      <RadioGroup.Item value="standard">Standard</RadioGroup.Item>
      <RadioGroup.Item value="express">Express</RadioGroup.Item>
      <RadioGroup.Item value="today" disabled>
        Same day
      </RadioGroup.Item>
    </RadioGroup.Root>
  );
}
