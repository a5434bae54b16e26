import { Flex, NumberField, Theme } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="3" width="14rem">
      <NumberField aria-label="Discount" defaultValue={0.125} formatOptions={{ style: 'percent' }} />
      <NumberField
        aria-label="Weight"
        defaultValue={2.5}
        formatOptions={{ style: 'unit', unit: 'kilogram' }}
      />
      <Theme locale="de-DE">
        <NumberField
          aria-label="Preis"
          defaultValue={1234.5}
          steppers={false}
          formatOptions={{ style: 'currency', currency: 'EUR' }}
        />
      </Theme>
    </Flex>
  );
}
