import { Card, Grid } from 'dozen-ui';

const teams = ['Design', 'Sales', 'Support', 'Finance', 'Legal', 'People'];

export default function Example(): React.JSX.Element {
  return (
    <Grid columns={{ initial: '2', sm: '3' }} gap="3">
      {teams.map((team) => (
        <Card key={team}>{team}</Card>
      ))}
    </Grid>
  );
}
