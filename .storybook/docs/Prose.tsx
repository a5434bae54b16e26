import { Markdown } from '@storybook/addon-docs/blocks';
import { Blockquote, Code, Heading, Link, Strong, Table, Text } from 'dozen-ui';
import { createContext, use, type ReactElement, type ReactNode } from 'react';
import { anchorOf } from '../../scripts/docs/model.ts';
import { CodeBlock } from './CodeBlock.tsx';
import { siteLink } from './pages.ts';
import { SiteLink } from './SiteLink.tsx';

interface Props {
  children: ReactNode;
}

/** The Markdown file that relative links start from. */
const FileContext = createContext('');

const HEADINGS = {
  h1: { size: '8', mb: '3' },
  h2: { size: '6', mt: '8', mb: '3' },
  h3: { size: '4', mt: '6', mb: '2' },
  h4: { size: '3', mt: '5', mb: '2' },
} as const;

export function Title({
  as,
  id,
  children,
}: Props & { as: keyof typeof HEADINGS; id?: string }): ReactElement {
  const anchor = id ?? (typeof children === 'string' ? anchorOf(children) : undefined);
  return (
    <Heading as={as} id={anchor} className="site-heading" {...HEADINGS[as]}>
      {children}
    </Heading>
  );
}

function Anchor({ href = '', children }: Props & { href?: string }): ReactElement {
  return (
    <Link asChild underline="always">
      <SiteLink href={siteLink(href, use(FileContext))}>{children}</SiteLink>
    </Link>
  );
}

function Fence({
  children,
}: {
  children: ReactElement<{ className?: string; children: string }>;
}): ReactElement {
  const { className = '', children: code } = children.props;
  return <CodeBlock code={code.trimEnd()} language={/lang-(\w+)/.exec(className)?.[1] ?? ''} />;
}

const overrides = {
  ...Object.fromEntries(Object.keys(HEADINGS).map((as) => [as, { component: Title, props: { as } }])),
  a: Anchor,
  pre: Fence,
  code: { component: Code, props: { color: 'gray', highContrast: true } },
  p: { component: Text, props: { as: 'p', mb: '4', className: 'site-text' } },
  ul: { props: { className: 'site-text site-list' } },
  ol: { props: { className: 'site-text site-list' } },
  strong: Strong,
  blockquote: Blockquote,
  table: { component: Table.Root, props: { variant: 'surface', mb: '4', className: 'site-table' } },
  thead: Table.Header,
  tbody: Table.Body,
  tr: Table.Row,
  th: Table.ColumnHeaderCell,
  td: Table.Cell,
};

/** Markdown, set in Dozen's components. */
export function Prose({ file, children }: { file: string; children: string }): ReactElement {
  return (
    <FileContext value={file}>
      <Markdown options={{ overrides, slugify: anchorOf, disableParsingRawHTML: true }}>{children}</Markdown>
    </FileContext>
  );
}
