import { marginRules, type MarginProps } from '../../props/margin.ts';
import { createResolver, type Resolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule } from '../../props/scope.ts';
import { boxSize, choice } from '../../choice/choice.css.ts';
import type { ChoiceLookProps } from '../../choice/props.ts';
import { checkbox } from './Checkbox.css.ts';

export const resolveCheckbox: Resolver<keyof ChoiceLookProps | keyof MarginProps> =
  /* @__PURE__ */ createResolver(
    'dz-Checkbox',
    choice,
    boxSize,
    checkbox,
    colorRule,
    highContrastRule,
    marginRules,
  );
