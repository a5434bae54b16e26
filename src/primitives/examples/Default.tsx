import { Badge, Link, Slot, Slottable } from 'dozen-ui';

function Row({ asChild, children }: { asChild?: boolean; children: React.ReactNode }) {
  const Element = asChild ? Slot : 'div';
  return (
    <Element style={{ display: 'inline-flex', alignItems: 'center', gap: 'var(--space-2)' }}>
      <Badge>3</Badge>
      <Slottable>{children}</Slottable>
    </Element>
  );
}

export default function Example(): React.JSX.Element {
  return (
    <Row asChild>
      <Link href="#inbox">Open the inbox</Link>
    </Row>
  );
}
