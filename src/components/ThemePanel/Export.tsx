import { useEffect, useId, useState, type ReactElement } from 'react';
import { Button } from '../Button/Button.tsx';
import { Text } from '../Text/Text.tsx';
import { VisuallyHidden } from '../VisuallyHidden/VisuallyHidden.tsx';
import { accentHex, toCss } from './export-css.ts';
import { toJsx, toTokens } from './export-source.ts';
import type { ThemePanelLabels } from './labels.ts';
import { byHand, footer, stack } from './ThemePanel.css.ts';
import type { Editor } from './use-editor.ts';

const CONFIRMATION = 2000;

const FORMATS = {
  copyJsx: ({ settings }) => toJsx(settings),
  copyCss: ({ settings, resolvedGrayColor }) => toCss(settings, resolvedGrayColor),
  copyTokens: ({ settings }) => toTokens(settings, accentHex(settings.accentColor)),
} satisfies Record<string, (editor: Editor) => string>;

type Format = keyof typeof FORMATS;

/** A button to copy each format. Where the clipboard is blocked, as over plain HTTP, it shows the text. */
export function Export({ editor, labels }: { editor: Editor; labels: ThemePanelLabels }): ReactElement {
  const id = useId();
  const [copied, setCopied] = useState<{ format: Format }>();
  const [blocked, setBlocked] = useState<string>();

  useEffect(() => {
    const timer = copied && setTimeout(() => setCopied(undefined), CONFIRMATION);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(format: Format): Promise<void> {
    const text = FORMATS[format](editor);
    setBlocked(undefined);
    try {
      await navigator.clipboard.writeText(text);
      setCopied({ format });
    } catch {
      setBlocked(text);
    }
  }

  return (
    <div className={`dz-ThemePanel-Footer ${footer}`}>
      {(Object.keys(FORMATS) as Format[]).map((format) => (
        <Button
          key={format}
          type="button"
          className={stack}
          variant={format === 'copyJsx' ? 'solid' : 'soft'}
          onClick={() => void copy(format)}
        >
          <span aria-hidden={copied?.format === format}>{labels[format]}</span>
          <span aria-hidden={copied?.format !== format}>{labels.copied}</span>
        </Button>
      ))}
      <VisuallyHidden role="status">{copied && labels.copied}</VisuallyHidden>
      {blocked !== undefined && (
        <Text as="label" size="1" color="gray" style={{ width: '100%' }}>
          <span id={id}>{labels.copyFailed}</span>
          <textarea
            className={byHand}
            aria-labelledby={id}
            dir="ltr"
            rows={4}
            readOnly
            autoFocus
            value={blocked}
            onFocus={(event) => event.target.select()}
          />
        </Text>
      )}
    </div>
  );
}
