import { checkColor } from '../theme/check-color.ts';
import { radiusValues } from '../theme/generated/settings.ts';
import type { AccentColor, Radius } from '../theme/types.ts';
import { warnUnknown } from '../warn.ts';
import type { PropRules } from './rule.ts';

// These props repoint variables through a data attribute, so no component's CSS grows with the colours.

export interface ColorProps {
  /** Overrides the Theme's accent for this component and what it holds. */
  color?: AccentColor;
}

export interface HighContrastProps {
  /** Uses the strongest shades of the colour. */
  highContrast?: boolean;
}

export interface RadiusProps {
  /** Overrides the Theme's radius for this component. */
  radius?: Radius;
}

export const colorRule: PropRules<'color'> = {
  color: {
    resolve(value, { attributes }) {
      if (value === '') return '';
      // The browser test comes first because reading process.env is slow on a server.
      if (typeof document !== 'undefined' && process.env.NODE_ENV !== 'production')
        checkColor('color', value);
      attributes['data-accent-color'] = value;
      return '';
    },
  },
};

export const highContrastRule: PropRules<'highContrast'> = {
  highContrast: {
    resolve(value, { attributes }) {
      attributes['data-high-contrast'] = Boolean(value);
      return '';
    },
  },
};

export const radiusRule: PropRules<'radius'> = {
  radius: {
    resolve(value, { attributes }) {
      if (radiusValues.includes(value as Radius)) attributes['data-radius'] = value;
      else if (process.env.NODE_ENV !== 'production') warnUnknown('radius', value, radiusValues);
      return '';
    },
  },
};
