import { cloneElement, Fragment, isValidElement, type ReactNode } from 'react';

const isText = (node: ReactNode): node is string | number =>
  typeof node === 'string' || typeof node === 'number';

/** A lone space must not become an item of a flex row. */
const NO_BOX = { display: 'contents' };

/**
 * Puts each run of text in a span, for content that is not the only child of an element. A page
 * translator replaces text nodes, and React can then change or remove text only through its parent.
 */
export function wrapText(content: ReactNode): ReactNode {
  if (isValidElement<{ children?: ReactNode }>(content) && content.type === Fragment)
    return cloneElement(content, {}, wrapText(content.props.children));
  if (isText(content))
    return content === '' ? null : <span style={`${content}`.trim() ? undefined : NO_BOX}>{content}</span>;
  if (!Array.isArray(content)) return content;

  // A run's span takes the place of its last piece, so that the elements keep their positions and state.
  let run = '';
  return content.map((child: ReactNode, index) => {
    if (!isText(child)) return wrapText(child);
    run += child;
    if (isText(content[index + 1])) return null;
    const text = run;
    run = '';
    return <Fragment key={`text ${index}`}>{wrapText(text)}</Fragment>;
  });
}
