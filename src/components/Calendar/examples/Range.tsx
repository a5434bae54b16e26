'use client';

import { Calendar } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Calendar
      range
      aria-label="Stay"
      months={2}
      min="2024-03-05"
      defaultValue={{ start: '2024-03-26', end: '2024-04-04' }}
      isDateUnavailable={(date) => date >= '2024-04-15' && date <= '2024-04-18'}
    />
  );
}
