import type { ReactElement, ReactNode } from 'react';
import { Flex } from '../../src/components/Flex/Flex.tsx';
import { Text } from '../../src/components/Text/Text.tsx';
import { ring } from '../../src/styles/mixins.ts';
import { vars } from '../../src/theme/tokens.ts';

const style = { background: vars.accent.a3, boxShadow: ring(vars.accent.a6), borderRadius: vars.radius[3] };

/** Stands in for content, and shows the space that a layout gives it. */
export function Placeholder({ children }: { children: ReactNode }): ReactElement {
  return (
    <Flex align="center" justify="center" height="100%" px="4" py="3" style={style}>
      <Text size="2" weight="medium" style={{ color: vars.accent.text }}>
        {children}
      </Text>
    </Flex>
  );
}
