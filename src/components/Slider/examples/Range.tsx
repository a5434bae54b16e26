'use client';

import { Slider } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Slider
      aria-label="Price"
      defaultValue={[20, 80]}
      thumbLabels={['From', 'To']}
      getValueLabel={(value) => `${value} euros`}
      style={{ width: 160 }}
    />
  );
}
