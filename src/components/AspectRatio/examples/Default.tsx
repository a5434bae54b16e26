import { AspectRatio, Box } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Box maxWidth="360px">
      <AspectRatio ratio={16 / 9}>
        <img
          src="hills.svg"
          alt="Hills at dusk"
          style={{ width: '100%', height: '100%', objectFit: 'cover', borderRadius: 'var(--radius-3)' }}
        />
      </AspectRatio>
    </Box>
  );
}
