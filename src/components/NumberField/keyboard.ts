/** The phone keyboard that has every key the field needs. Before hydration the phone is not known. */
export function inputModeFor(
  { hasSign, hasFraction }: { hasSign: boolean; hasFraction: boolean },
  locale: string,
  isHydrated: boolean,
): 'numeric' | 'decimal' | 'text' {
  const agent = isHydrated ? navigator.userAgent : '';
  if (agent.includes('iPhone')) {
    // Its keypads have no minus, and only the decimal mark of the phone's own region.
    const usesPoint = (tag?: string): boolean => (1.5).toLocaleString(tag).includes('.');
    if (hasSign || (hasFraction && usesPoint(locale) !== usesPoint())) return 'text';
  }
  // Android's decimal keypad may lack the minus, while its numeric one has both marks.
  return !hasFraction || (hasSign && agent.includes('Android')) ? 'numeric' : 'decimal';
}
