import { Toggle } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return <Toggle>Notify me</Toggle>;
}
