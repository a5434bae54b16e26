import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactElement } from 'react';
import { Theme } from '../../theme/Theme.tsx';
import { Button } from '../Button/Button.tsx';
import { Flex } from '../Flex/Flex.tsx';
import { Portal } from './Portal.tsx';

const meta: Meta<typeof Portal> = { title: 'Overlays/Portal', component: Portal };
export default meta;

function Example(): ReactElement {
  const [container, setContainer] = useState<HTMLElement | null>(null);
  return (
    <Flex ref={setContainer} gap="3">
      <Button>The page's theme</Button>
      <Theme accentColor="jade" radius="full">
        {container && (
          <Portal container={container}>
            <Button>The portal's theme</Button>
          </Portal>
        )}
      </Theme>
    </Flex>
  );
}

export const Default: StoryObj<typeof Portal> = { render: () => <Example /> };
