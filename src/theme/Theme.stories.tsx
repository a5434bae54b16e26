import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../stories/helpers/example.tsx';
import { Grid } from '../components/Grid/Grid.tsx';
import { Sample } from '../../stories/helpers/Sample.tsx';
import { settingValues } from './settings.ts';
import { Theme } from './Theme.tsx';
import DefaultExample from './examples/Default.tsx';
import NestedExample from './examples/Nested.tsx';
import BrandColorExample from './examples/BrandColor.tsx';

const meta: Meta<typeof Theme> = { title: 'Theme/Theme', component: Theme };
export default meta;

type Story = StoryObj<typeof Theme>;

const columns = 'repeat(auto-fill, minmax(min(17rem, 100%), 1fr))';

export const Default: StoryObj = example(DefaultExample);

/** Each Theme inherits what it leaves unset, to any depth. */
export const Nested: StoryObj = example(NestedExample);

export const Settings: Story = {
  render: () => (
    <Grid columns={columns} gap="4" align="start">
      {settingValues.radius.map((radius, index) => (
        <Theme key={radius} radius={radius} scaling={settingValues.scaling[index]}>
          <Sample title={`Radius ${radius}, ${settingValues.scaling[index]}`} />
        </Theme>
      ))}
      <Theme highContrast>
        <Sample title="High contrast" />
      </Theme>
    </Grid>
  ),
};

/** `createAccent`, from `dozen-ui/color`, makes a scale that meets WCAG AA from any colour. */
export const BrandColor: StoryObj = example(BrandColorExample);
