import { Code, Heading, Text } from 'dozen-ui';
import type { ReactElement, ReactNode } from 'react';
import { SiteLink } from './SiteLink.tsx';
import { Thumbnail } from './Thumbnail.tsx';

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
      {children && <Thumbnail>{children}</Thumbnail>}
      <div className="site-caption">
        <Heading as="h3" size="2" mb="1">
          <SiteLink href={href}>{title}</SiteLink>
        </Heading>
        <Text as="p" size="2" color="gray">
          {summary.split('`').map((text, index) =>
            index % 2 ? (
              <Code key={index} variant="ghost">
                {text}
              </Code>
            ) : (
              text
            ),
          )}
        </Text>
      </div>
    </div>
  );
}
