import { Link, Text } from 'dozen-ui';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { SiteLink } from './SiteLink.tsx';

/** A page's column of text, with its headings listed beside it. */
export function Article({ children }: { children: ReactNode }): ReactElement {
  const [main, setMain] = useState<HTMLElement | null>(null);
  const headings = [...(main?.querySelectorAll('.site-heading[id]:is(h2, h3)') ?? [])];

  // The anchor is in the address of the window around this frame.
  useEffect(() => {
    if (main) document.getElementById(window.parent.location.hash.slice(1))?.scrollIntoView();
  }, [main]);

  return (
    <div className="site-page">
      <main ref={setMain}>{children}</main>
      {headings.length > 1 && (
        <nav className="site-contents" aria-label="On this page">
          <Text size="2" weight="medium">
            On this page
          </Text>
          {headings.map(({ id, localName, textContent }, index) => (
            <Link
              key={index}
              asChild
              size="2"
              color="gray"
              underline="hover"
              ms={localName === 'h3' ? '3' : '0'}
            >
              <SiteLink href={`#${id}`}>{textContent}</SiteLink>
            </Link>
          ))}
        </nav>
      )}
    </div>
  );
}
