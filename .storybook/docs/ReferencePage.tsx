import { Controls, Description, Heading, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';
import { Styling } from './Styling.tsx';
import { Pairs } from './Pairs.tsx';

function Keyboard(): ReactElement | undefined {
  const rows = useOf('meta', ['meta']).preparedMeta.parameters.keyboard as
    | [keys: string, effect: string][]
    | undefined;
  return (
    rows && (
      <>
        <Heading>Keyboard</Heading>
        <Pairs headings={['Keys', 'Effect']} rows={rows} />
      </>
    )
  );
}

/** A component's reference page. */
export function Page(): ReactElement {
  return (
    <>
      <Title />
      <Description of="meta" />
      <Primary />
      <Keyboard />
      <Heading>Props</Heading>
      <Controls />
      <Styling />
      <Stories title="Examples" includePrimary={false} />
    </>
  );
}
