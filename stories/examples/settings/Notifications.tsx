import { Fragment, type ReactElement } from 'react';
import { Flex, Form, RadioCards, Separator, Switch, Text } from '../../../src/index.ts';

const TOPICS = [
  ['mentions', 'Mentions', 'When someone names you in a comment.', true],
  ['status', 'Status changes', 'When a starred project is blocked or done.', true],
  ['news', 'Product news', 'A short email about new features.', false],
] as const;

const DIGESTS = [
  ['Daily', 'Each morning'],
  ['Weekly', 'On Mondays'],
  ['Never', 'No summary'],
] as const;

export function Notifications(): ReactElement {
  return (
    <Form.Root>
      {TOPICS.map(([name, label, note, on]) => (
        <Fragment key={name}>
          <Form.Field name={name}>
            <Form.Label>{label}</Form.Label>
            <Switch defaultChecked={on} />
            <Form.Description>{note}</Form.Description>
          </Form.Field>
          <Separator size="4" />
        </Fragment>
      ))}
      <Form.Field name="digest">
        <Form.Label>Email summary</Form.Label>
        <RadioCards.Root size="1" gap="3" columns={{ initial: '1', xs: '3' }} defaultValue="Weekly">
          {DIGESTS.map(([digest, note]) => (
            <RadioCards.Item key={digest} value={digest}>
              <Flex direction="column" width="100%">
                <Text weight="medium">{digest}</Text>
                <Text size="1" color="gray">
                  {note}
                </Text>
              </Flex>
            </RadioCards.Item>
          ))}
        </RadioCards.Root>
      </Form.Field>
    </Form.Root>
  );
}
