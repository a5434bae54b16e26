import type { Meta, StoryObj } from '@storybook/react-vite';
import { Fragment, type ReactElement } from 'react';
import { stockBackdrops } from '../../src/color/backdrops.ts';
import { measurePairs, REQUIRED_PAIRS, type PairResult } from '../../src/color/pairs.ts';
import { SHADE_KEYS, STEPS, type Role, type Shades } from '../../src/color/palette.ts';
import { Badge } from '../../src/components/Badge/Badge.tsx';
import { Box } from '../../src/components/Box/Box.tsx';
import { Flex } from '../../src/components/Flex/Flex.tsx';
import { Grid } from '../../src/components/Grid/Grid.tsx';
import * as Table from '../../src/components/Table/Table.tsx';
import { Text } from '../../src/components/Text/Text.tsx';
import { ring } from '../../src/styles/mixins.ts';
import { accentColors, grayColors } from '../../src/theme/generated/settings.ts';
import { vars } from '../../src/theme/tokens.ts';
import { Sheet, useComputed, Variable } from './Sheet.tsx';

const meta: Meta = { title: 'Tokens/Color', tags: ['!autodocs'] };
export default meta;

const USES = [
  ['Backgrounds', 2],
  ['Component fills', 3],
  ['Lines', 3],
  ['Solid fills', 2],
  ['Text', 2],
] as const;

function Scales({ names, prefix = '' }: { names: readonly string[]; prefix?: '' | 'a' }): ReactElement {
  const caption = { size: '1', color: 'gray', align: 'center' } as const;
  return (
    <Grid columns="3.5rem repeat(12, minmax(0, 1fr))" gap="2px" align="center">
      <span />
      {USES.map(([use, span]) => (
        <Text
          key={use}
          {...caption}
          style={{
            gridColumn: `span ${span}`,
            alignSelf: 'end',
            paddingBottom: 6,
            marginInline: 4,
            borderBottom: `1px solid ${vars.gray.a6}`,
          }}
        >
          {use}
        </Text>
      ))}
      <span />
      {STEPS.map((step) => (
        <Text key={step} {...caption} my="1">
          {prefix + step}
        </Text>
      ))}
      {names.map((name) => (
        <Fragment key={name}>
          <Text size="1">{name}</Text>
          {STEPS.map((step) => (
            <Box
              key={step}
              height="1.75rem"
              title={`--${name}-${prefix}${step}`}
              data-gray-color={name === 'gray' ? name : undefined}
              style={{ background: `var(--${name}-${prefix}${step})`, borderRadius: vars.radius[1] }}
            />
          ))}
        </Fragment>
      ))}
    </Grid>
  );
}

const names = [...new Set([...grayColors, ...accentColors])];

export const Steps: StoryObj = {
  render: () => (
    <Sheet
      title="Steps"
      lead="Every colour has twelve steps, and a step has the same use in each, light or dark. The accent and gray variables, such as --accent-9, follow the Theme."
    >
      <Scales names={names} />
    </Sheet>
  ),
};

export const AlphaSteps: StoryObj = {
  render: () => (
    <Sheet
      title="Alpha steps"
      lead="On the page these look like the solid steps. On anything else they let it show through."
    >
      <Scales names={names} prefix="a" />
    </Sheet>
  ),
};

function measure(style: CSSStyleDeclaration, name: string): PairResult[] {
  const shades = Object.fromEntries(
    SHADE_KEYS.map((key) => [key, style.getPropertyValue(`--${name}-${key}`).trim()]),
  );
  return measurePairs(shades as Shades, stockBackdrops(style.colorScheme === 'dark' ? 'dark' : 'light'));
}

const measureAll = (style: CSSStyleDeclaration): PairResult[][] =>
  accentColors.map((name) => measure(style, name));

function lowest(results: PairResult[] | undefined, use: string): string | undefined {
  const ratios = results?.filter(({ pair }) => pair.use === use).map(({ ratio }) => ratio);
  // Rounded down, so that a miss never reads as a pass.
  return ratios && (Math.floor(Math.min(...ratios) * 10) / 10).toFixed(1);
}

function ContrastTable(): ReactElement {
  const [ref, results] = useComputed(measureAll);
  return (
    <Table.Root ref={ref} size="1">
      <Table.Header>
        <Table.Row>
          <Table.ColumnHeaderCell>Colour</Table.ColumnHeaderCell>
          {REQUIRED_PAIRS.map(({ use, minimum }) => (
            <Table.ColumnHeaderCell key={use} justify="end">
              {use}
              <Text as="div" size="1" color="gray" weight="regular">
                needs {minimum}
              </Text>
            </Table.ColumnHeaderCell>
          ))}
        </Table.Row>
      </Table.Header>
      <Table.Body style={{ fontVariantNumeric: 'tabular-nums' }}>
        {accentColors.map((name, index) => (
          <Table.Row key={name}>
            <Table.RowHeaderCell>
              <Badge color={name} variant="solid">
                {name}
              </Badge>
            </Table.RowHeaderCell>
            {REQUIRED_PAIRS.map(({ use }) => (
              <Table.Cell key={use} justify="end">
                {lowest(results?.[index], use)}
              </Table.Cell>
            ))}
          </Table.Row>
        ))}
      </Table.Body>
    </Table.Root>
  );
}

const ROLE_USES = {
  solid: 'The fill of a button or a checked control',
  'solid-hover': 'That fill under the pointer',
  'solid-active': 'That fill while pressed',
  'on-solid': 'Text on those fills',
  contrast: 'Text on step 9',
  text: 'Text on the page and on tints',
  border: 'The edge of a control',
  focus: 'The focus ring',
} satisfies Record<Role, string>;

export const Roles: StoryObj = {
  render: () => (
    <Sheet
      title="Roles"
      lead="Components use these, which differ from the steps only as far as WCAG AA needs. Change the accent in the toolbar."
    >
      <Grid columns="repeat(auto-fill, minmax(min(20rem, 100%), 1fr))" gap="4">
        {Object.entries(ROLE_USES).map(([role, use]) => (
          <Flex key={role} gap="3" align="center">
            <Box
              flexShrink="0"
              width="3rem"
              height="3rem"
              style={{
                background: `var(--accent-${role})`,
                boxShadow: ring(vars.gray.a5),
                borderRadius: vars.radius[4],
              }}
            />
            <div>
              <Variable name={`accent-${role}`} />
              <Text as="div" size="2" color="gray">
                {use}
              </Text>
            </div>
          </Flex>
        ))}
      </Grid>
    </Sheet>
  ),
};

export const Contrast: StoryObj = {
  render: () => (
    <Sheet
      title="Contrast"
      lead="The lowest ratio of each required pair, over every state and every backdrop, measured from this page's stylesheet."
    >
      <ContrastTable />
    </Sheet>
  ),
};
