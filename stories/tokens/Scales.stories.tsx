import type { Meta, StoryObj } from '@storybook/react-vite';
import { Fragment, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { Box } from '../../src/components/Box/Box.tsx';
import { Flex } from '../../src/components/Flex/Flex.tsx';
import { Grid } from '../../src/components/Grid/Grid.tsx';
import { Text } from '../../src/components/Text/Text.tsx';
import { ring } from '../../src/styles/mixins.ts';
import { radiusValues } from '../../src/theme/generated/settings.ts';
import { Theme } from '../../src/theme/Theme.tsx';
import { vars } from '../../src/theme/tokens.ts';
import { VariantGrid } from '../helpers/VariantGrid.tsx';
import { Sheet, useComputed, Variable } from './Sheet.tsx';

const meta: Meta = { title: 'Tokens/Scales', tags: ['!autodocs'] };
export default meta;

const stepsOf = (scale: object): string[] => Object.keys(scale).filter((key) => /^\d+$/.test(key));
const readWidth = ({ width }: CSSStyleDeclaration): string => String(Number(parseFloat(width).toFixed(1)));

/** The length of a variable in pixels, under the Theme around it. */
function Pixels({ name }: { name: string }): ReactElement {
  const [ref, pixels] = useComputed(readWidth);
  return (
    <>
      <div ref={ref} style={{ position: 'absolute', width: `var(--${name})` }} />
      {pixels}
    </>
  );
}

function Note({ children }: { children: ReactNode }): ReactElement {
  return (
    <Text as="div" size="1" color="gray" wrap="nowrap">
      {children}
    </Text>
  );
}

const tinted: CSSProperties = { background: vars.accent.a4, boxShadow: ring(vars.accent.a7) };

export const Radius: StoryObj = {
  render: () => (
    <Sheet
      title="Radius"
      lead="Six steps, in pixels, under each radius setting. With full, buttons and fields also become pills."
    >
      <VariantGrid rows={radiusValues} columns={stepsOf(vars.radius).map((step) => `--radius-${step}`)}>
        {(radius, variable) => (
          <Theme radius={radius} asChild>
            <Flex
              width="6rem"
              height="4rem"
              align="center"
              justify="center"
              style={{ ...tinted, borderRadius: `var(${variable})` }}
            >
              <Text as="div" size="1">
                <Pixels name={variable.slice(2)} />
              </Text>
            </Flex>
          </Theme>
        )}
      </VariantGrid>
    </Sheet>
  ),
};

export const Space: StoryObj = {
  render: () => (
    <Sheet
      title="Space"
      lead="The steps of every margin, padding and gap prop. They follow scaling and the reader's font size."
    >
      <Grid columns="max-content max-content 1fr" gapX="5" gapY="3" align="center">
        {stepsOf(vars.space).map((step) => (
          <Fragment key={step}>
            <Variable name={`space-${step}`} />
            <Note>
              <Pixels name={`space-${step}`} />
              px
            </Note>
            <Box
              width={`var(--space-${step})`}
              height="1.5rem"
              style={{ background: vars.accent[9], borderRadius: vars.radius[1] }}
            />
          </Fragment>
        ))}
      </Grid>
    </Sheet>
  ),
};

export const Type: StoryObj = {
  render: () => (
    <Sheet title="Type" lead="Each size step sets a font size, a line height and letter spacing together.">
      <Grid columns="max-content minmax(0, 1fr)" gapX="6" gapY="4" align="center">
        {stepsOf(vars.fontSize).map((step) => (
          <Fragment key={step}>
            <div>
              <Variable name={`font-size-${step}`} />
              <Note>
                <Pixels name={`font-size-${step}`} /> on <Pixels name={`line-height-${step}`} />
                px
              </Note>
            </div>
            <Text size={step as '1'} truncate>
              Twelve steps to a theme
            </Text>
          </Fragment>
        ))}
        {Object.entries(vars.fontWeight).map(([name, fontWeight]) => (
          <Fragment key={name}>
            <Variable name={`font-weight-${name}`} />
            <Text size="4" truncate style={{ fontWeight }}>
              Twelve steps to a theme
            </Text>
          </Fragment>
        ))}
      </Grid>
    </Sheet>
  ),
};

export const Shadow: StoryObj = {
  render: () => (
    <Sheet
      title="Shadow"
      lead="The first is an inset. The others lift a surface ever higher, from a card to a dialog."
    >
      <Grid columns="repeat(auto-fill, minmax(min(14rem, 100%), 1fr))" gap="8" pb="8">
        {Object.entries(vars.shadow).map(([step, boxShadow]) => (
          <Flex
            key={step}
            height="7rem"
            align="center"
            justify="center"
            style={{ boxShadow, background: vars.color.panelSolid, borderRadius: vars.radius[4] }}
          >
            <Variable name={`shadow-${step}`} />
          </Flex>
        ))}
      </Grid>
    </Sheet>
  ),
};
