import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { createResolver } from '../../props/resolver.ts';
import { nameOf } from '../../theme/settings.ts';
import { Text } from '../Text/Text.tsx';
import { isComposing } from '../../field/composing.ts';
import { fieldFrame, fieldInput } from '../../field/frame.css.ts';
import type { ThemePanelLabels } from './labels.ts';
import { isHex } from './storage.ts';
import { field, picker, well } from './ThemePanel.css.ts';
import type { ColorFault, Editor } from './use-editor.ts';

/** Each accent adds a stylesheet to the page, so a drag or a burst of keys applies only where it rests. */
const REST = 120;

const resolveField = /* @__PURE__ */ createResolver(fieldFrame, field);

interface CustomColorProps {
  editor: Editor;
  labels: ThemePanelLabels;
}

/** A colour picker and a field for any CSS colour. A fault shows only once the user has finished. */
export function CustomColor({ editor, labels }: CustomColorProps): ReactElement {
  const id = useId();
  const accent = editor.settings.accentColor;
  const custom = typeof accent === 'object' ? accent.color : undefined;
  const [draft, setDraft] = useState<{ text: string; fault?: ColorFault }>();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  const [lastAccent, setLastAccent] = useState(accent);
  if (nameOf(lastAccent) !== nameOf(accent)) {
    setLastAccent(accent);
    if (!custom) setDraft(undefined);
  }

  function edit(text: string): void {
    setDraft({ text });
    clearTimeout(timer.current);
    timer.current = setTimeout(() => void editor.changeColor(text), REST);
  }

  async function finish(): Promise<void> {
    if (!draft) return;
    clearTimeout(timer.current);
    const { text } = draft;
    const fault = text.trim() ? await editor.changeColor(text) : undefined;
    setDraft((now) => (now?.text === text ? fault && { text, fault } : now));
  }

  const text = draft?.text ?? custom ?? '';
  return (
    <div>
      <div {...resolveField({})}>
        <span className={well} style={custom ? { background: custom } : undefined}>
          <input
            type="color"
            className={picker}
            form={id}
            aria-label={labels.customColorPicker}
            value={isHex(text) ? text.toLowerCase() : (custom ?? '#ff5a1f')}
            onChange={(event) => edit(event.target.value)}
            onBlur={() => void finish()}
          />
        </span>
        <input
          className={fieldInput}
          form={id}
          aria-label={labels.customColor}
          aria-invalid={draft?.fault === 'customColorInvalid'}
          aria-describedby={draft?.fault && id}
          placeholder={labels.customColorPlaceholder}
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
          style={{ unicodeBidi: 'plaintext' }}
          value={text}
          onChange={(event) => edit(event.target.value)}
          onBlur={() => void finish()}
          onKeyDown={(event) => {
            if (event.key === 'Enter' && !isComposing(event)) void finish();
          }}
        />
      </div>
      {draft?.fault && (
        <Text as="p" id={id} role="alert" size="1" color="red" mt="1">
          {labels[draft.fault]}
        </Text>
      )}
    </div>
  );
}
