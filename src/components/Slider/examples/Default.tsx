import { Slider } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Slider aria-label="Volume" defaultValue={[60]} style={{ width: 160 }} />;
}
