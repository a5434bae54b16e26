import type {
  accentColors,
  grayColors,
  panelBackgroundValues,
  radiusValues,
  scalingValues,
} from './generated/settings.ts';

/** Your own colour names. The `.d.ts` that `dozen build` writes adds them here as keys. */
export interface CustomColors {}

export type AccentColor = Extract<keyof (Record<(typeof accentColors)[number], true> & CustomColors), string>;
export type GrayColor = (typeof grayColors)[number];
export type Radius = (typeof radiusValues)[number];
export type Scaling = (typeof scalingValues)[number];
export type PanelBackground = (typeof panelBackgroundValues)[number];
export type Appearance = 'inherit' | 'light' | 'dark' | 'system';
export type Direction = 'ltr' | 'rtl';

/** An accent made by `createAccent`. It is plain data, so a server component can pass it on. */
export interface CustomAccent {
  /** Its `data-accent-color`. Accents with the same name have the same CSS. */
  name: string;
  /** The brand colour, which is step 9. */
  color: string;
  /** Set when the solid fill is the brand colour itself. */
  fill?: 'exact';
  /** The stock gray that suits it best. */
  gray: GrayColor;
  css: string;
}

export interface ThemeSettings {
  /**
   * Light or dark. `system` follows the device, and `inherit` the nearest Theme or `dark` class.
   * @default 'inherit'
   */
  appearance: Appearance;
  /**
   * The colour of buttons, links and selected states: a name, or the result of `createAccent`.
   * @default 'indigo'
   */
  accentColor: AccentColor | CustomAccent;
  /**
   * The neutral scale. `auto` picks the one that suits the accent.
   * @default 'auto'
   */
  grayColor: GrayColor | 'auto';
  /**
   * Whether cards and tables let the page show through.
   * @default 'translucent'
   */
  panelBackground: PanelBackground;
  /**
   * How round the corners are.
   * @default 'medium'
   */
  radius: Radius;
  /**
   * Scales spacing, type and radii together.
   * @default '100%'
   */
  scaling: Scaling;
  /**
   * Gives everything inside its strongest colours.
   * @default false
   */
  highContrast: boolean;
  /** The reading direction, for layout and for arrow keys. */
  dir: Direction | undefined;
}
