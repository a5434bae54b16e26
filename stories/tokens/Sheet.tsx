import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import { Box } from '../../src/components/Box/Box.tsx';
import { Code } from '../../src/components/Code/Code.tsx';
import { Heading } from '../../src/components/Heading/Heading.tsx';
import { Text } from '../../src/components/Text/Text.tsx';
import { useThemeContext } from '../../src/theme/context.ts';

/** A page of tokens. */
export function Sheet({
  title,
  lead,
  children,
}: {
  title: string;
  lead: string;
  children: ReactNode;
}): ReactElement {
  return (
    <Box maxWidth="60rem" mx="auto" py="4">
      <Heading size="7">{title}</Heading>
      <Text as="p" color="gray" mt="2" mb="6" style={{ maxWidth: '42rem' }}>
        {lead}
      </Text>
      {children}
    </Box>
  );
}

export function Variable({ name }: { name: string }): ReactElement {
  return (
    <Code variant="ghost" size="2" wrap="nowrap" dir="ltr" style={{ fontVariantLigatures: 'none' }}>
      --{name}
    </Code>
  );
}

/** Reads from an element's computed style, and again when the Theme changes, so that no page repeats a token's value. */
export function useComputed<Value>(
  read: (style: CSSStyleDeclaration) => Value,
): [RefObject<HTMLDivElement | null>, Value | undefined] {
  const ref = useRef<HTMLDivElement>(null);
  const theme = useThemeContext();
  const [value, setValue] = useState<Value>();
  useLayoutEffect(() => {
    if (ref.current) setValue(read(getComputedStyle(ref.current)));
  }, [theme, read]);
  return [ref, value];
}
