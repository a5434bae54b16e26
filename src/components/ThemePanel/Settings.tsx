import { useDirection } from 'radix-ui/direction';
import type { ReactElement } from 'react';
import { FILLS, STEPS } from '../../color/palette.ts';
import { pairedGray, settingValues } from '../../theme/settings.ts';
import type { Appearance, ThemeSettings } from '../../theme/types.ts';
import { Text } from '../Text/Text.tsx';
import { Choices } from './Choices.tsx';
import { CustomColor } from './CustomColor.tsx';
import { Help } from './Help.tsx';
import { optionLabel, type ThemePanelLabels } from './labels.ts';
import * as css from './ThemePanel.css.ts';
import type { Editor } from './use-editor.ts';

/** A tiny page. `system` is half of each. */
function appearancePreview(
  appearance: Appearance,
  { accent, gray }: { accent: string; gray: string },
): ReactElement {
  return (
    <span className={css.tile}>
      {(appearance === 'system' ? ['light', 'dark'] : [appearance]).map((each) => (
        <span
          key={each}
          className={`${each}-theme ${css.page}`}
          data-accent-color={accent}
          data-gray-color={gray}
        />
      ))}
    </span>
  );
}

/** The controls for every setting. */
export function Settings({ editor, labels }: { editor: Editor; labels: ThemePanelLabels }): ReactElement {
  const { settings, resolvedGrayColor: gray } = editor;
  const { accentColor } = settings;
  const isCustom = typeof accentColor === 'object';
  const accent = isCustom ? accentColor.name : accentColor;
  const dir = useDirection();

  function common<Key extends keyof ThemeSettings>(key: Key) {
    const onChange = (value: ThemeSettings[Key]): void => editor.change({ [key]: value });
    return { label: labels[key], labels, value: settings[key], onChange };
  }

  const current = (text: string): ReactElement => (
    <Text color="gray" weight="regular" ms="auto">
      <bdi>{text}</bdi>
    </Text>
  );

  return (
    <div className={`dz-ThemePanel-Body ${css.body}`}>
      <div className={css.group}>
        <Choices
          {...common('accentColor')}
          values={editor.accents}
          look={css.swatches}
          hidesNames
          aside={current(isCustom ? accentColor.color : optionLabel(labels, accentColor))}
          preview={(name) => (
            <span
              className={`dz-ThemePanel-Swatch ${css.swatch}`}
              data-accent-color={name}
              data-gray-color={name === 'gray' ? name : undefined}
            />
          )}
        />
        <div className={css.scale}>
          {STEPS.map((step) => (
            <span key={step} style={{ background: `var(--accent-${step})` }} />
          ))}
        </div>
        <CustomColor editor={editor} labels={labels} />
        {isCustom && (
          <Choices
            label={optionLabel(labels, 'fill')}
            labels={labels}
            values={FILLS}
            value={accentColor.fill ?? 'adjusted'}
            onChange={(fill) => void editor.changeColor(accentColor.color, fill)}
            look={css.segments}
            isRow
          />
        )}
      </div>
      <Choices
        {...common('grayColor')}
        values={settingValues.grayColor}
        look={css.tiles}
        preview={(name) => (
          <span
            className={`${css.tile} ${css.grays}`}
            data-gray-color={name === 'auto' ? pairedGray(accentColor) : name}
          />
        )}
      />
      <Choices
        {...common('appearance')}
        values={editor.appearances}
        value={editor.appearance}
        look={css.tiles}
        preview={(name) => appearancePreview(name, { accent, gray })}
      />
      <Choices
        {...common('radius')}
        values={settingValues.radius}
        look={css.tiles}
        preview={(name) => <span className={`${css.tile} ${css.corner}`} data-radius={name} />}
      />
      <div className={css.group}>
        <Choices {...common('scaling')} values={settingValues.scaling} look={css.segments} isRow />
        <Choices
          {...common('panelBackground')}
          values={settingValues.panelBackground}
          look={css.segments}
          isRow
          aside={<Help label={labels.panelBackgroundAbout}>{labels.panelBackgroundHelp}</Help>}
        />
        <Choices {...common('highContrast')} values={settingValues.highContrast} look={css.segments} isRow />
        <Choices {...common('dir')} values={settingValues.dir} value={dir} look={css.segments} isRow />
      </div>
    </div>
  );
}
