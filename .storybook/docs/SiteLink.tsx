import { DocsContext } from '@storybook/addon-docs/blocks';
import { use, type ComponentProps, type MouseEvent, type ReactElement } from 'react';
import { NAVIGATE_URL } from 'storybook/internal/core-events';

/** A link that moves within the site without loading it again. Pages are in a frame, so a plain link would. */
export function SiteLink({ href = '', ...props }: ComponentProps<'a'>): ReactElement {
  const { channel } = use(DocsContext);

  function follow(event: MouseEvent): void {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    if (href.startsWith('#')) document.getElementById(href.slice(1))?.scrollIntoView();
    else if (!href.startsWith('./?path=') || window.parent === window) return;
    event.preventDefault();
    channel.emit(NAVIGATE_URL, href.replace('./', ''));
  }

  return <a {...props} href={href} target="_top" onClick={follow} />;
}
