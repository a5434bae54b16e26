import { marginRules, type MarginProps } from '../../props/margin.ts';
import { createResolver, type Resolver } from '../../props/resolver.ts';
import { colorRule, highContrastRule } from '../../props/scope.ts';
import { boxSize, choice } from '../../choice/choice.css.ts';
import type { ChoiceLookProps } from '../../choice/props.ts';
import { radio } from './Radio.css.ts';

export const resolveRadio: Resolver<keyof ChoiceLookProps | keyof MarginProps> =
  /* @__PURE__ */ createResolver(
    'dz-Radio',
    choice,
    boxSize,
    radio,
    colorRule,
    highContrastRule,
    marginRules,
  );
