import { Flex, Slider } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex gap="6" height="120px">
      {Object.entries({ Bass: 70, Middle: 40, Treble: 55 }).map(([band, level]) => (
        <Slider
          key={band}
          aria-label={band}
          orientation="vertical"
          defaultValue={[level]}
          style={{ flexGrow: 0 }}
        />
      ))}
    </Flex>
  );
}
