import { ScrollArea, Text } from 'dozen-ui';

const versions = Array.from({ length: 12 }, (_, index) => `2.${12 - index}`);

export default function Example(): React.JSX.Element {
  return (
    <ScrollArea
      aria-label="Releases"
      type="always"
      scrollbars="vertical"
      style={{ height: 160, maxWidth: 360 }}
    >
      {versions.map((version) => (
        <Text key={version} as="p" size="2" mb="2">{`Version ${version}: faster builds`}</Text>
      ))}
    </ScrollArea>
  );
}
