import { use, type ReactElement } from 'react';
import { GlobalsContext } from './globals.ts';

/** A story in a window of its own, under the toolbar's settings. */
export function StoryFrame({ id, title }: { id: string; title: string }): ReactElement {
  const globals = Object.entries(use(GlobalsContext))
    .filter(([, value]) => typeof value === 'string')
    .map(([name, value]) => `${name}:${value}`);
  const src = `iframe.html?viewMode=story&id=${id}&globals=${globals.join(';')}`;
  return <iframe className="site-frame" title={title} src={src} loading="lazy" />;
}
