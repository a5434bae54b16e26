import type { VariableRule } from '../../color/rules.ts';

/** Families of variables that few components read. Each is a module, so that a lean stylesheet can drop it. */
export const OPTIONAL_GROUPS = [
  'shadow',
  'heading',
  'code',
  'strong',
  'em',
  'quote',
  'tab',
  'container',
] as const;

function groupOf(variable: string): string | undefined {
  return OPTIONAL_GROUPS.find((group) => variable.includes(`-${group}-`));
}

/** The part of some rules that declares one optional group or, without a group, everything else. */
export function rulesOfGroup(rules: readonly VariableRule[], group?: string): VariableRule[] {
  return rules.flatMap((rule) => {
    const own = Object.entries(rule.vars).filter(([variable]) => groupOf(variable) === group);
    return own.length > 0 ? [{ ...rule, vars: Object.fromEntries(own) }] : [];
  });
}
