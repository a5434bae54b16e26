import data from 'virtual:reference';
import type { ComponentPage, Reference } from '../../scripts/docs/model.ts';

export const reference = data as Reference;

/** The id that Storybook makes from a component's title. */
export const idOf = ({ group, name }: ComponentPage): string => `${group}-${name}`.toLowerCase();

/** The address of a page of the site, relative to the frame that shows it. */
export const addressOf = (id: string, hash = ''): string => `./?path=/docs/${id}--docs${hash}`;

/** Where a link in the Markdown file `from`, such as `docs/forms.md`, leads on the site. */
export function siteLink(href: string, from: string): string {
  if (/^([a-z]+:|#)/.test(href)) return href;
  const { pathname, hash } = new URL(href, `file:///${from}`);
  if (pathname === '/README.md') return addressOf('introduction');
  const component = reference.components.find(({ name }) => pathname === `/docs/components/${name}.md`);
  if (component) return addressOf(idOf(component), hash);
  const guide = reference.guides.find(({ name }) => pathname === `/docs/${name}.md`);
  return guide ? addressOf(`guides-${guide.name}`, hash) : `.${pathname}`;
}
