import { useId, type ReactElement, type ReactNode } from 'react';
import { caption, choice, group, radio } from './ThemePanel.css.ts';
import { optionLabel, type ThemePanelLabels } from './labels.ts';

interface ChoicesProps<Value> {
  label: string;
  labels: ThemePanelLabels;
  values: readonly Value[];
  value: unknown;
  onChange: (value: Value) => void;
  /** The class of the list, which decides how its choices look. */
  look: string;
  /** Puts the label beside the choices. */
  isRow?: boolean;
  /** Goes after the label. */
  aside?: ReactNode;
  /** A picture of a value, to go with its name. */
  preview?: (value: Value) => ReactNode;
  hidesNames?: boolean;
}

/** One setting, as a labelled group of native radio buttons. */
export function Choices<Value extends string | boolean>(props: ChoicesProps<Value>): ReactElement {
  const { label, labels, values, value, onChange, look, isRow, aside, preview, hidesNames } = props;
  const id = useId();
  return (
    <div className={group} data-row={isRow}>
      <div className={caption}>
        <span id={id}>{label}</span>
        {aside}
      </div>
      <div role="radiogroup" aria-labelledby={id} className={look}>
        {values.map((each) => {
          const name = optionLabel(labels, each);
          return (
            <label
              key={String(each)}
              className={`dz-ThemePanel-Choice ${choice}`}
              title={hidesNames ? name : undefined}
            >
              {/* `form` names no form, which keeps the panel out of one that surrounds it. */}
              <input
                type="radio"
                className={`dz-ThemePanel-Radio ${radio}`}
                form={id}
                name={id}
                value={String(each)}
                checked={each === value}
                aria-label={hidesNames ? name : undefined}
                onChange={() => onChange(each)}
              />
              {preview?.(each)}
              {!hidesNames && <span>{name}</span>}
            </label>
          );
        })}
      </div>
    </div>
  );
}
