import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactElement } from 'react';
import * as Breadcrumbs from './Breadcrumbs.tsx';

const path = (...pages: string[]): ReactElement[] =>
  pages.map((page, index) => (
    <Breadcrumbs.Item key={page} href={index < pages.length - 1 ? `#${page}` : undefined}>
      {page}
    </Breadcrumbs.Item>
  ));

const meta: Meta<typeof Breadcrumbs.Root> = {
  title: 'Components/Breadcrumbs',
  component: Breadcrumbs.Root,
  subcomponents: { Item: Breadcrumbs.Item },
  render: (args) => <Breadcrumbs.Root {...args}>{path('Home', 'Projects', 'Offline sync')}</Breadcrumbs.Root>,
};
export default meta;

type Story = StoryObj<typeof Breadcrumbs.Root>;

export const Default: Story = {};

export const Separator: Story = { args: { separator: '/', size: '3' } };

export const Collapsed: Story = {
  render: (args) => (
    <Breadcrumbs.Root {...args}>
      {path('Home', 'Teams', 'Mobile', 'Projects', 'Offline sync', 'Files', 'Brief.pdf')}
    </Breadcrumbs.Root>
  ),
};
