import { DateRangePicker } from 'dozen-ui';

const march = { start: '2024-03-01', end: '2024-03-31' };
const presets = [
  { label: 'March', value: march },
  { label: 'First quarter', value: { start: '2024-01-01', end: '2024-03-31' } },
  { label: 'All of 2024', value: { start: '2024-01-01', end: '2024-12-31' } },
];

export default function Example(): React.JSX.Element {
  return <DateRangePicker aria-label="Period" defaultValue={march} presets={presets} width="16rem" />;
}
