import { PlusIcon, TrashIcon } from '@radix-ui/react-icons';
import { Button, Fieldset, Flex, Form, Grid, IconButton, NumberField, Text } from 'dozen-ui';
import { useRef, useState, type ReactElement } from 'react';
import { EUROS, totalOf } from '../invoice.ts';
import { useLanguage } from '../languages/index.ts';

const emptyLine = (id: number) => ({ id, quantity: 1, price: 0 });

export function LineItems(): ReactElement {
  const { words, money } = useLanguage();
  const [lines, setLines] = useState([emptyLine(0)]);
  const lastId = useRef(0);
  const add = useRef<HTMLButtonElement>(null);

  const change = (id: number, name: 'quantity' | 'price') => (value: number | null) =>
    setLines(lines.map((line) => (line.id === id ? { ...line, [name]: value ?? 0 } : line)));

  function remove(id: number) {
    add.current?.focus();
    setLines(lines.filter((line) => line.id !== id));
  }

  return (
    <Fieldset.Root name="lines" gap="4">
      <Fieldset.Legend>{words.lines}</Fieldset.Legend>
      {lines.map(({ id }, index) => (
        <Grid
          key={id}
          columns={{ initial: '1fr 1.4fr auto', md: '1fr 6rem 9rem auto' }}
          gap="3"
          align="start"
        >
          <Form.Field name={`lines[${index}].description`} gridColumn={{ initial: 'span 3', md: 'auto' }}>
            <Form.Label>{words.description}</Form.Label>
            <Form.Control required autoFocus={id > 0} />
            <Form.Message />
          </Form.Field>
          <Form.Field name={`lines[${index}].quantity`}>
            <Form.Label>{words.quantity}</Form.Label>
            <NumberField required min={0} defaultValue={1} onValueChange={change(id, 'quantity')} />
            <Form.Message />
          </Form.Field>
          <Form.Field name={`lines[${index}].price`}>
            <Form.Label>{words.price}</Form.Label>
            <NumberField
              required
              min={0}
              steppers={false}
              formatOptions={EUROS}
              onValueChange={change(id, 'price')}
            />
            <Form.Message />
          </Form.Field>
          <IconButton
            type="button"
            variant="soft"
            color="gray"
            mt="1.625rem"
            aria-label={words.removeLine(index + 1)}
            disabled={lines.length === 1}
            onClick={() => remove(id)}
          >
            <TrashIcon />
          </IconButton>
        </Grid>
      ))}
      <Flex align="center" gap="3" wrap="wrap">
        <Button
          ref={add}
          type="button"
          variant="plain"
          me="auto"
          onClick={() => setLines([...lines, emptyLine(++lastId.current)])}
        >
          <PlusIcon />
          {words.addLine}
        </Button>
        <Text as="output" aria-label={words.total} size="5" weight="medium">
          {money(totalOf(lines))}
        </Text>
      </Flex>
      <Fieldset.Message />
    </Fieldset.Root>
  );
}
