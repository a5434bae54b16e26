import { cloneElement, type ReactElement, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import { onlyElement } from './child.ts';
import type { Props } from './rule.ts';

const ACTIVATES = /^(href|htmlFor|on(\w*Click|Key\w+|(Pointer|Mouse)(Down|Up)|Touch\w+))$/;
const DESCRIBES = /^(children|className|style|id|title|ref|aria-.+|data-.+)$/;

function keep(props: Props, test: (name: string) => boolean): Props {
  return Object.fromEntries(Object.entries(props).filter(([name]) => test(name)));
}

function inactive(child: ReactElement<Props>): ReactElement {
  if (typeof child.type === 'string')
    return jsx(
      child.type as 'a',
      keep(child.props, (name) => !ACTIVATES.test(name)),
    );
  // A router's link cannot render without its destination, so a plain anchor stands in for it.
  return jsx(
    'a',
    keep(child.props, (name) => DESCRIBES.test(name)),
  );
}

/**
 * The props for a disabled `asChild` control. Links have no `disabled`, and a server component cannot
 * cancel a click, so the link loses its destination and handlers instead.
 */
export function disableChild(props: Props): Props {
  const child = onlyElement<Props>(props.children as ReactNode);
  if (!child) return props;
  const isLink = child.type === 'a' || 'href' in child.props || 'to' in child.props;
  const takesDisabled =
    !isLink && (typeof child.type !== 'string' || child.type === 'button' || child.type === 'input');
  if (takesDisabled) return { ...props, children: cloneElement(child, { disabled: true }) };
  return {
    ...(isLink && { role: 'link' }),
    ...keep(props, (name) => name !== 'disabled' && !ACTIVATES.test(name)),
    'aria-disabled': true,
    children: inactive(child),
  };
}
