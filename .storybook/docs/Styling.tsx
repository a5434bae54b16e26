import { Heading, useOf } from '@storybook/addon-docs/blocks';
import { Fragment, type ReactElement } from 'react';
import { apiOf } from './arg-types.ts';
import { Pairs } from './Pairs.tsx';

/** The classes and variables by which an app's CSS reaches a component. */
export function Styling(): ReactElement | undefined {
  const styling = apiOf(useOf('meta', ['meta']).preparedMeta.component)?.styling;
  if (!styling) return undefined;
  return (
    <>
      <Heading>Classes and variables</Heading>
      <p>
        {styling.classes.map((name) => (
          <Fragment key={name}>
            <code>.{name}</code>{' '}
          </Fragment>
        ))}
      </p>
      <p>
        A part that takes a size or a variant also has a class for it, such as <code>.dz-size-2</code> or{' '}
        <code>.dz-variant-soft</code>.
      </p>
      {styling.variables.length > 0 && <Pairs headings={['Variable', 'Sets']} rows={styling.variables} />}
    </>
  );
}
