import { Card, ContextMenu, Text } from 'dozen-ui';

const items: ContextMenu.ItemData[] = [
  { label: 'Open', shortcut: '⌘ O' },
  { label: 'Rename' },
  { label: 'Share', items: [{ label: 'Copy link' }, { label: 'Send by email' }] },
  { type: 'separator' },
  { label: 'Move to bin', danger: true },
];

export default function Example(): React.JSX.Element {
  return (
    <ContextMenu.Root>
      <ContextMenu.Trigger>
        <Card asChild style={{ width: 260 }}>
          <a href="#report">
            <Text as="div" size="2" weight="medium">
              Annual report.pdf
            </Text>
            <Text as="div" size="2" color="gray">
              Right-click for actions
            </Text>
          </a>
        </Card>
      </ContextMenu.Trigger>
      <ContextMenu.Content items={items} />
    </ContextMenu.Root>
  );
}
