import { Controls, Description, Heading, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

function Keyboard(): ReactElement | undefined {
  const rows = useOf('meta', ['meta']).preparedMeta.parameters.keyboard as
    | [keys: string, effect: string][]
    | undefined;
  return (
    rows && (
      <>
        <Heading>Keyboard</Heading>
        <table style={{ width: '100%', marginBottom: 40, textAlign: 'start' }}>
          <thead>
            <tr>
              <th scope="col">Keys</th>
              <th scope="col">Effect</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(([keys, effect]) => (
              <tr key={keys + effect}>
                <th scope="row">{keys}</th>
                <td>{effect}</td>
              </tr>
            ))}
          </tbody>
        </table>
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
      <Heading>Props</Heading>
      <Controls />
      <Keyboard />
      <Stories title="Examples" includePrimary={false} />
    </>
  );
}
