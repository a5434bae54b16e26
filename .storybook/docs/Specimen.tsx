import { Button, Collapsible } from 'dozen-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { CopyButton, Highlighted } from './CodeBlock.tsx';

/** A running example, with its file under it. */
export function Specimen({ code, children }: { code: string; children: ReactNode }): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Collapsible.Root className="site-box" open={isOpen} onOpenChange={setIsOpen}>
      <div className="site-stage">{children}</div>
      <div className="site-bar">
        <Collapsible.Trigger>
          <Button size="1" variant="ghost">
            {isOpen ? 'Hide code' : 'Show code'}
          </Button>
        </Collapsible.Trigger>
        <CopyButton code={code} />
      </div>
      <Collapsible.Content>{isOpen && <Highlighted code={code} language="tsx" />}</Collapsible.Content>
    </Collapsible.Root>
  );
}
