import { AspectRatio, Grid } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Grid columns="3" gap="2" maxWidth="360px">
      {['left', 'center', 'right'].map((part) => (
        <AspectRatio key={part}>
          <img
            src="hills.svg"
            alt={`Hills at dusk, ${part}`}
            style={{
              width: '100%',
              height: '100%',
              objectFit: 'cover',
              objectPosition: part,
              borderRadius: 'var(--radius-3)',
            }}
          />
        </AspectRatio>
      ))}
    </Grid>
  );
}
