import { accentRule, grayRule, type VariableRule } from '../../color/rules.ts';
import { stock } from '../../theme/generated/stock.ts';
import { defaultSettings, nameOf, pairedGray } from '../../theme/settings.ts';
import type { ThemeSettings } from '../../theme/types.ts';
import { toJsx } from './export-source.ts';
import { isHex } from './storage.ts';

/** Reads variables from the page's stylesheet, as an element with this attribute has them. */
function measure(attribute: string, value: string, names: readonly string[]): VariableRule['vars'] {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.setAttribute(attribute, value);
  const style = getComputedStyle(probe);
  const values = names.map((name) => [name, style.getPropertyValue(name).trim()] as const);
  probe.remove();
  return Object.fromEntries(values);
}

/** An accent's step 9 as `#rrggbb`. */
export function accentHex(accent: ThemeSettings['accentColor']): string {
  if (typeof accent === 'object') return accent.color;
  const [step9 = ''] = Object.values(measure('class', 'light', [`--${accent}-9`]));
  const context = document.createElement('canvas').getContext('2d');
  if (isHex(step9) || !context) return step9;
  // A minifier may have spelled it another way, and p3.css gives it in another space.
  context.fillStyle = step9;
  context.fillRect(0, 0, 1, 1);
  const channels = context.getImageData(0, 0, 1, 1).data.slice(0, 3);
  return `#${Array.from(channels, (channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function override(attribute: string, from: string, to: string, vars: VariableRule['vars']): string[] {
  const lines = Object.entries(vars).map(([name, value]) => `  ${name}: ${value};\n`);
  return from === to ? [] : [`.dozen[data-${attribute}="${from}"] {\n${lines.join('')}}`];
}

/** A stylesheet that makes a Theme with the default props look like these settings. */
export function toCss(settings: ThemeSettings, gray: string): string {
  const { accentColor, radius, scaling, panelBackground, appearance, highContrast, dir } = settings;
  const accent = nameOf(accentColor);
  const tag = toJsx({ appearance, highContrast, dir });
  const blocks = [
    `/* Import after dozen-ui/styles.css. It replaces the defaults, so the app needs only ${tag}. */`,
    ...(typeof accentColor === 'object' ? [accentColor.css] : []),
    ...override('accent-color', nameOf(defaultSettings.accentColor), accent, accentRule(accent).vars),
    // `--gray-*` cannot point at itself, so the scale of that name gets its values again.
    ...override(
      'gray-color',
      pairedGray(defaultSettings.accentColor),
      gray,
      gray === 'gray' ? stock.grayVariables : grayRule(gray).vars,
    ),
    ...override(
      'radius',
      defaultSettings.radius,
      radius,
      measure('data-radius', radius, ['--radius-factor', '--radius-full', '--radius-thumb']),
    ),
    ...override('scaling', defaultSettings.scaling, scaling, measure('data-scaling', scaling, ['--scaling'])),
    ...override('panel-background', defaultSettings.panelBackground, panelBackground, {
      '--color-panel': `var(--color-panel-${panelBackground})`,
      ...measure('data-panel-background', panelBackground, ['--backdrop-filter-panel']),
    }),
  ];
  return `${blocks.join('\n\n')}\n`;
}
