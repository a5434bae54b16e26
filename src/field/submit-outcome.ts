/** For each Form, whether the submit in progress succeeds. It is kept apart so that asking loads no Form. */
export const submitOutcomes: WeakMap<HTMLFormElement, () => Promise<boolean>> = /* @__PURE__ */ new WeakMap();
