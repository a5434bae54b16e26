import type { ReactElement } from 'react';

const start = { textAlign: 'start' } as const;

interface PairsProps {
  headings: [string, string];
  rows: readonly [name: string, text: string][];
}

/** A table of names, each with a sentence. */
export function Pairs({ headings, rows }: PairsProps): ReactElement {
  return (
    <table style={{ width: '100%', marginBottom: 40 }}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col" style={start}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, text]) => (
          <tr key={name + text}>
            <th scope="row" style={start}>
              {name}
            </th>
            <td>{text}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
