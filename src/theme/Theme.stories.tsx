import type { Meta, StoryObj } from '@storybook/react-vite';
import { createAccent } from '../color/accent.ts';
import { Grid } from '../components/Grid/Grid.tsx';
import { Sample } from '../../stories/helpers/Sample.tsx';
import { settingValues } from './settings.ts';
import { Theme } from './Theme.tsx';

const meta: Meta<typeof Theme> = { title: 'Theme/Theme', component: Theme };
export default meta;

type Story = StoryObj<typeof Theme>;

const columns = 'repeat(auto-fill, minmax(min(17rem, 100%), 1fr))';
const inset = { padding: 'var(--space-4)', borderRadius: 'var(--radius-5)' };

export const Default: Story = {
  args: { accentColor: 'crimson', radius: 'large' },
  render: (args) => (
    <Theme {...args}>
      <Sample title="Team plan" />
    </Theme>
  ),
};

/** Each Theme inherits what it leaves unset, to any depth. */
export const Nested: Story = {
  render: () => (
    <Theme appearance="dark" accentColor="jade" radius="full" style={inset}>
      <Grid columns={columns} gap="4" align="center">
        <Sample title="Dark, jade" />
        <Theme accentColor="amber">
          <Sample title="Amber inside it" />
        </Theme>
        <Theme appearance="light" style={inset}>
          <Sample title="Light inside it" />
        </Theme>
      </Grid>
    </Theme>
  ),
};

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

const brands = ['#ff5a1f', '#0a7d5a', '#f5e100'].map(createAccent);

/** `createAccent`, from `dozen-ui/color`, makes a scale that meets WCAG AA from any colour. */
export const BrandColor: Story = {
  render: () => (
    <Grid columns={columns} gap="4">
      {brands.map((accent) => (
        <Theme key={accent.name} accentColor={accent} grayColor="auto">
          <Sample title={accent.color} />
        </Theme>
      ))}
    </Grid>
  ),
};
