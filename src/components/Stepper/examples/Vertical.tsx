'use client';

import { Stepper } from 'dozen-ui';
import { useState } from 'react';

export default function Example(): React.JSX.Element {
  const [step, setStep] = useState(2);
  return (
    <Stepper.Root orientation="vertical" value={step} onValueChange={setStep} linear={false}>
      <Stepper.Item description="Three items">Basket</Stepper.Item>
      <Stepper.Item description="Where it goes" invalid>
        Address
      </Stepper.Item>
      <Stepper.Item description="Card or transfer">Payment</Stepper.Item>
      <Stepper.Item>Review</Stepper.Item>
    </Stepper.Root>
  );
}
