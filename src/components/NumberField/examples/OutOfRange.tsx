import { NumberField } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <NumberField aria-label="Seats" defaultValue={40} max={12} width="12rem" mb="7" />;
}
