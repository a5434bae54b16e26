import { Combobox } from 'dozen-ui';

const cities = [
  { value: 'ber', label: 'Berlin', group: 'Europe' },
  { value: 'krk', label: 'Kraków', group: 'Europe' },
  { value: 'zrh', label: 'Zürich', group: 'Europe', disabled: true },
  { value: 'nyc', label: 'New York', group: 'Americas', keywords: ['Manhattan'] },
  { value: 'sao', label: 'São Paulo', group: 'Americas' },
];

export default function Example(): React.JSX.Element {
  return <Combobox items={cities} aria-label="City" placeholder="Search cities" style={{ maxWidth: 280 }} />;
}
