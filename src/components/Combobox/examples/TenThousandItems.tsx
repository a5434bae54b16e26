import { Combobox } from 'dozen-ui';

const invoices = Array.from({ length: 10_000 }, (_, index) => ({
  value: `${index}`,
  label: `Invoice ${index + 1}`,
}));

export default function Example(): React.JSX.Element {
  return (
    <Combobox items={invoices} aria-label="Invoice" placeholder="Search invoices" style={{ maxWidth: 280 }} />
  );
}
