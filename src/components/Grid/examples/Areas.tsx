import { Box, Card, Grid } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Grid areas="'header header' 'nav main'" columns="1fr 3fr" rows="auto 8rem" gap="3">
      <Box asChild gridArea="header">
        <Card>Header</Card>
      </Box>
      <Box asChild gridArea="nav">
        <Card>Navigation</Card>
      </Box>
      <Box asChild gridArea="main">
        <Card>Content</Card>
      </Box>
    </Grid>
  );
}
