import { Button } from 'dozen-ui';
import { useState, type ComponentProps, type ReactElement } from 'react';
import { SyntaxHighlighter } from 'storybook/internal/components';

type Language = ComponentProps<typeof SyntaxHighlighter>['language'];

const LANGUAGES: Record<string, Language> = {
  tsx: 'tsx',
  ts: 'typescript',
  js: 'jsx',
  jsx: 'jsx',
  sh: 'bash',
  css: 'css',
  json: 'json',
  html: 'html',
};

export function CopyButton({ code, className }: { code: string; className?: string }): ReactElement {
  const [label, setLabel] = useState('Copy');

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(`${code}\n`);
      setLabel('Copied');
    } catch {
      setLabel('Select the code to copy it');
    }
  }

  return (
    <Button
      className={className}
      size="1"
      variant="ghost"
      color="gray"
      onClick={() => void copy()}
      onBlur={() => setLabel('Copy')}
    >
      <span aria-live="polite">{label}</span>
    </Button>
  );
}

export function Highlighted({ code, language }: { code: string; language: string }): ReactElement {
  return (
    <div className="site-code" dir="ltr">
      <SyntaxHighlighter language={LANGUAGES[language] ?? 'text'} format={false}>
        {code}
      </SyntaxHighlighter>
    </div>
  );
}

export function CodeBlock({ code, language }: { code: string; language: string }): ReactElement {
  return (
    <div className="site-box">
      <Highlighted code={code} language={language} />
      <CopyButton code={code} className="site-copy" />
    </div>
  );
}
