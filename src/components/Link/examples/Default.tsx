import { Link, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Text as="p">
      Before you upgrade, <Link href="#plans">compare the plans</Link>.
    </Text>
  );
}
