import { Heading, Text } from 'dozen-ui';
import type { ReactElement, ReactNode } from 'react';
import { SiteLink } from './SiteLink.tsx';

interface TileProps {
  href: string;
  title: string;
  summary: string;
  /** A picture. It may hold links and buttons, so it is beside the tile's link and not inside it. */
  children?: ReactNode;
}

/** A card that leads to a page. */
export function Tile({ href, title, summary, children }: TileProps): ReactElement {
  return (
    <div className="site-tile">
      {children && (
        <div className="site-preview" inert>
          <div>{children}</div>
        </div>
      )}
      <div className="site-caption">
        <Heading as="h3" size="2" mb="1">
          <SiteLink href={href}>{title}</SiteLink>
        </Heading>
        <Text as="p" size="2" color="gray">
          {summary.replaceAll('`', '')}
        </Text>
      </div>
    </div>
  );
}
