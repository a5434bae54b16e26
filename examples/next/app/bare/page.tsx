import type { ReactElement } from 'react';

/** The baseline for the static page's JavaScript. */
export default function Bare(): ReactElement {
  return <h1>No components</h1>;
}
