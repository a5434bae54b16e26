import {
  Button,
  Card,
  Checkbox,
  DropdownMenu,
  Flex,
  Heading,
  Select,
  Slider,
  Switch,
  Text,
  Theme,
  ThemePanel,
} from 'dozen-ui';
import type { ReactElement } from 'react';

export function App(): ReactElement {
  return (
    <Theme accentColor="crimson" radius="large">
      <Flex asChild direction="column" align="start" gap="4" p={{ initial: '4', md: '8' }}>
        <form>
          <Heading weight="medium">Release notes</Heading>
          <Flex gap="3">
            <Button type="button">Publish</Button>
            <Button type="button" color="red">
              Delete
            </Button>
            <DropdownMenu.Root>
              <DropdownMenu.Trigger>
                <Button variant="soft">More</Button>
              </DropdownMenu.Trigger>
              <DropdownMenu.Content items={[{ label: 'Duplicate' }, { label: 'Archive' }]} />
            </DropdownMenu.Root>
          </Flex>
          <Theme appearance="dark" hasBackground={false} panelBackground="solid">
            <Card size="2">
              <Flex direction="column" gap="3">
                <Text as="label" size="2">
                  <Checkbox name="pin" defaultChecked /> Pin to the top
                </Text>
                <Text as="label" size="2">
                  <Switch name="notify" /> Notify subscribers
                </Text>
                <Slider name="rollout" aria-label="Rollout" defaultValue={[40]} />
                <Select.Root name="channel" defaultValue="stable">
                  <Select.Trigger aria-label="Channel" />
                  <Select.Content>
                    <Select.Item value="stable">Stable</Select.Item>
                    <Select.Item value="beta">Beta</Select.Item>
                  </Select.Content>
                </Select.Root>
              </Flex>
            </Card>
          </Theme>
        </form>
      </Flex>
      <ThemePanel />
    </Theme>
  );
}
