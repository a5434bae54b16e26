import { TypeFlags, type Checker, type Type } from 'typescript/sync';
import { accentColors } from '../../src/theme/generated/settings.ts';
import type { PropType } from './model.ts';

export const membersOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);

const natural = new Intl.Collator('en', { numeric: true }).compare;
const isNegative = (value: string): number => Number(value.startsWith('-'));

/**
 * Spells out a type's values, which aliases such as `Variant<typeof button, 'size'>` hide. A type
 * without any reads best as it was `written`.
 */
export function describeType(checker: Checker, types: readonly Type[], written?: string): PropType {
  const members = [...new Set(types.flatMap(membersOf))].filter(
    ({ flags }) => !(flags & (TypeFlags.Undefined | TypeFlags.Never)),
  );
  const plain = members.filter(
    (type) => !(type.isObjectType() && type.getProperty('initial') && type.getProperty('md')),
  );
  const responsive = plain.length < members.length;
  const values = plain
    .flatMap((type) => (type.isStringLiteralType() ? [type.value] : []))
    .sort((a, b) => isNegative(a) - isNegative(b) || natural(a, b));
  const others = plain
    .filter((type) => !type.isStringLiteralType())
    .map((type) => checker.typeToString(type).replace('string & {}', 'string'));
  const isBoolean = others.includes('true') && others.includes('false');
  if (written && values.length === 0 && !responsive && !(isBoolean && others.length === 2)) {
    return { text: written, values, responsive };
  }

  const accents: readonly string[] = accentColors.every((name) => values.includes(name)) ? accentColors : [];
  const parts = [
    ...(accents.length > 0 ? ['AccentColor'] : []),
    ...values.filter((value) => !accents.includes(value)).map((value) => `'${value}'`),
    ...others.map((text) => (isBoolean && /^(true|false)$/.test(text) ? 'boolean' : text)),
  ];
  return { text: [...new Set(parts)].join(' | '), values, responsive };
}
