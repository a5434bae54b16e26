import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { Box, ThemePanel } from '../../src/index.ts';
import { Dashboard } from './dashboard/Dashboard.tsx';

const meta: Meta = { title: 'Examples/Dashboard', tags: ['!autodocs'], parameters: { bleed: true } };
export default meta;

function Showcase(): ReactElement {
  const [open, setOpen] = useState(true);
  return (
    <>
      <Box pr={{ md: open ? '23rem' : '0' }}>
        <Dashboard />
      </Box>
      <ThemePanel open={open} onOpenChange={setOpen} />
    </>
  );
}

export const WithThemePanel: StoryObj = { render: () => <Showcase /> };

export const Screen: StoryObj = { render: () => <Dashboard /> };
