import { Badge, Flex, Reset } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex asChild gap="2" wrap="wrap">
      <Reset>
        <ul role="list" aria-label="Labels">
          {['Design', 'Billing', 'Urgent'].map((label) => (
            <li key={label}>
              <Badge>{label}</Badge>
            </li>
          ))}
        </ul>
      </Reset>
    </Flex>
  );
}
