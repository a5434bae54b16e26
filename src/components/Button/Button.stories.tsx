import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { Icon } from '../../../stories/helpers/icons.tsx';
import { valuesOf, VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import { accentColors } from '../../theme/generated/settings.ts';
import { Flex } from '../Flex/Flex.tsx';
import { Grid } from '../Grid/Grid.tsx';
import { buttonBase } from '../../looks/button/button.css.ts';
import { button } from './Button.css.ts';
import { Button, type ButtonProps } from './Button.tsx';
import DefaultExample from './examples/Default.tsx';
import LoadingExample from './examples/Loading.tsx';
import AsLinkExample from './examples/AsLink.tsx';

const meta: Meta<typeof Button> = {
  title: 'Components/Button',
  component: Button,
  parameters: { keyboard: [['Enter or Space', 'Presses the button.']] },
};
export default meta;

type Story = StoryObj<typeof Button>;

const variants = valuesOf(buttonBase, 'variant');

export const Default: StoryObj = example(DefaultExample);

/** A loading button keeps its width, and ignores presses. */
export const Loading: StoryObj = example(LoadingExample);

/** With `asChild`, a link looks like a button. A router's link works too. */
export const AsLink: StoryObj = example(AsLinkExample);

export const Variants: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={valuesOf(button, 'size')}>
      {(variant, size) => (
        <Button variant={variant} size={size}>
          <Icon name="bookmark" /> Bookmark
        </Button>
      )}
    </VariantGrid>
  ),
};

const STATES = {
  rest: {},
  highContrast: { highContrast: true },
  gray: { color: 'gray' },
  loading: { loading: true },
  disabled: { disabled: true },
} satisfies Record<string, ButtonProps>;

export const States: Story = {
  render: () => (
    <VariantGrid rows={variants} columns={Object.keys(STATES) as (keyof typeof STATES)[]}>
      {(variant, state) => (
        <Button variant={variant} {...STATES[state]}>
          Publish
        </Button>
      )}
    </VariantGrid>
  ),
};

/** Every accent passes WCAG AA in every variant. */
export const Colors: Story = {
  render: () => (
    <Grid columns="repeat(auto-fill, 17rem)" gap="3">
      {accentColors.map((color) => (
        <Flex key={color} gap="2">
          <Button color={color} style={{ flexGrow: 1 }}>
            {color}
          </Button>
          <Button color={color} variant="soft">
            Soft
          </Button>
          <Button color={color} variant="surface">
            Surface
          </Button>
        </Flex>
      ))}
    </Grid>
  ),
};
