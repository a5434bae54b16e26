/** Selectors for closed content, which any `display` from a class or an `asChild` Flex would otherwise show. */
export const staysHidden = { '&:where([hidden])': { display: 'none !important' } };
