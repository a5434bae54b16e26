import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Box } from '../../src/components/Box/Box.tsx';
import { Grid } from '../../src/components/Grid/Grid.tsx';
import { Text } from '../../src/components/Text/Text.tsx';
import type { Recipe } from '../../src/props/variants.ts';

/** The values of one of a recipe's variants, so that a grid gains a row when the recipe does. */
export function valuesOf<R extends Recipe, Name extends keyof R['variants'] & string>(
  recipe: R,
  name: Name,
): (keyof R['variants'][Name]['classes'] & string)[] {
  return Object.keys(recipe.variants[name]?.classes ?? {});
}

interface VariantGridProps<Row, Column> {
  rows: readonly Row[];
  columns: readonly Column[];
  children: (row: Row, column: Column) => ReactNode;
}

function label(text: string): ReactElement {
  return (
    <Text key={text} size="1" color="gray">
      {text}
    </Text>
  );
}

/** One cell for each row and column, with their names along the edges. */
export function VariantGrid<const Row extends string, const Column extends string>({
  rows,
  columns,
  children,
}: VariantGridProps<Row, Column>): ReactElement {
  return (
    <Grid columns={`repeat(${columns.length + 1}, max-content)`} gapX="5" gapY="4" align="center">
      <span />
      {columns.map(label)}
      {rows.map((row) => (
        <Fragment key={row}>
          {label(row)}
          {columns.map((column) => (
            <Box key={column}>{children(row, column)}</Box>
          ))}
        </Fragment>
      ))}
    </Grid>
  );
}
