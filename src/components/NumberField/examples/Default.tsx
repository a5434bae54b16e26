import { NumberField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <NumberField aria-label="Quantity" defaultValue={12} min={0} step={1} width="10rem" />;
}
