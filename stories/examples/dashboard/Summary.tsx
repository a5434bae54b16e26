import type { ReactElement } from 'react';
import { Badge, Card, Flex, Grid, Text } from '../../../src/index.ts';
import type { Project } from './projects.ts';

/** Figures that follow the projects. */
export function Summary({ projects }: { projects: readonly Project[] }): ReactElement {
  const active = projects.filter(({ status }) => status !== 'Done');
  const progress = active.reduce((sum, project) => sum + project.progress, 0) / (active.length || 1);
  const figures = [
    ['Active projects', active.length, '2 new', undefined],
    ['Average progress', `${Math.round(progress)}%`, 'Up 8%', 'green'],
    ['Need attention', active.filter(({ status }) => status !== 'On track').length, '1 overdue', 'amber'],
  ] as const;

  return (
    <Grid columns={{ initial: '1', xs: '3' }} gap={{ initial: '3', sm: '4' }}>
      {figures.map(([label, value, note, color]) => (
        <Card key={label} size="2">
          <Text as="p" size="2" color="gray" mb="1">
            {label}
          </Text>
          <Flex align="center" justify="between" gapX="2" wrap="wrap">
            <Text size="7" weight="bold">
              {value}
            </Text>
            <Badge color={color}>{note}</Badge>
          </Flex>
        </Card>
      ))}
    </Grid>
  );
}
