'use client';

import { Combobox, Flex } from 'dozen-ui';

const cities = [
  { value: 'ber', label: 'Berlin' },
  { value: 'krk', label: 'Kraków' },
  { value: 'nyc', label: 'New York' },
];

export default function Example(): React.JSX.Element {
  return (
    <Combobox
      items={cities}
      aria-label="Cities"
      multiple
      allowCreate
      defaultValue={['ber', 'nyc']}
      style={{ maxWidth: 320 }}
      renderItem={({ label, value }) => (
        <Flex flexGrow="1" justify="between" gap="4">
          <span>{label}</span>
          <small>{value.toUpperCase()}</small>
        </Flex>
      )}
    />
  );
}
