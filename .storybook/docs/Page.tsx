import { Controls, Description, Heading, Primary, Stories, Title, useOf } from '@storybook/addon-docs/blocks';
import type { ReactElement } from 'react';

const start = { textAlign: 'start' } as const;

function Keyboard(): ReactElement | undefined {
  const rows = useOf('meta', ['meta']).preparedMeta.parameters.keyboard as
    | [keys: string, effect: string][]
    | undefined;
  return (
    rows && (
      <>
        <Heading>Keyboard</Heading>
        <table style={{ width: '100%', marginBottom: 40 }}>
          <thead>
            <tr>
              <th scope="col" style={start}>
                Keys
              </th>
              <th scope="col" style={start}>
                Effect
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(([keys, effect]) => (
              <tr key={keys + effect}>
                <th scope="row" style={start}>
                  {keys}
                </th>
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
      <Keyboard />
      <Heading>Props</Heading>
      <Controls />
      <Stories title="Examples" includePrimary={false} />
    </>
  );
}
