import type { ReactElement } from 'react';
import {
  Avatar,
  Box,
  Button,
  Combobox,
  Flex,
  Form,
  Grid,
  Text,
  TextArea,
  toast,
} from '../../../src/index.ts';

const ZONES = [
  'Africa/Lagos',
  'America/New_York',
  'America/Sao_Paulo',
  'Asia/Kolkata',
  'Asia/Tokyo',
  'Europe/Lisbon',
  'Europe/Zurich',
].map((value) => ({
  value,
  label: value.replace(/.*\//, '').replace('_', ' '),
  group: value.replace(/\/.*/, ''),
}));

async function isTaken(username: string): Promise<boolean> {
  await new Promise((done) => setTimeout(done, 200));
  return username === 'admin';
}

export function Profile(): ReactElement {
  return (
    <Form.Root
      validateOn="blur"
      onSubmit={(event) => {
        event.preventDefault();
        toast.success('Profile saved');
      }}
    >
      <Flex align="center" gap="4">
        <Avatar aria-hidden size="4" radius="full" fallback="MO" />
        <Box minWidth="0">
          <Text as="p" weight="medium">
            Mira Okafor
          </Text>
          <Text as="p" size="2" color="gray">
            Owner of the Northwind workspace
          </Text>
        </Box>
      </Flex>
      <Grid columns={{ initial: '1', xs: '2' }} gap="4">
        <Form.Field name="name">
          <Form.Label>Full name</Form.Label>
          <Form.Control required autoComplete="name" defaultValue="Mira Okafor" />
          <Form.Message />
        </Form.Field>
        <Form.Field name="username">
          <Form.Label>Username</Form.Label>
          <Form.Control required autoComplete="username" defaultValue="mira" />
          <Form.Message match={isTaken}>That username is taken.</Form.Message>
          <Form.Message />
        </Form.Field>
        <Form.Field name="email">
          <Form.Label>Email</Form.Label>
          <Form.Control required type="email" autoComplete="email" defaultValue="mira@example.com" />
          <Form.Message />
        </Form.Field>
        <Form.Field name="zone">
          <Form.Label>Time zone</Form.Label>
          <Combobox required items={ZONES} defaultValue="Europe/Lisbon" />
          <Form.Message />
        </Form.Field>
      </Grid>
      <Form.Field name="about">
        <Form.Label>About</Form.Label>
        <TextArea maxLength={160} defaultValue="Product lead for checkout and billing." />
        <Form.Description>Shown to your team. At most 160 characters.</Form.Description>
      </Form.Field>
      <Flex gap="3" justify="end" wrap="wrap">
        <Button type="reset" variant="soft" color="gray">
          Reset
        </Button>
        <Form.Submit>Save profile</Form.Submit>
      </Flex>
    </Form.Root>
  );
}
