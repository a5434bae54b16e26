// jsdom lacks a few things that the primitives call without checking, so an app's unit tests would each
// need the same set-up. Nothing here applies in a browser, and bundlers leave the file out, as
// `sideEffects` in package.json does not list it.

function ignore(): void {}

if (typeof Element !== 'undefined' && typeof ResizeObserver === 'undefined') {
  globalThis.ResizeObserver = class {
    observe = ignore;
    unobserve = ignore;
    disconnect = ignore;
  };
  const methods: Partial<Element> = Element.prototype;
  methods.scrollIntoView ??= ignore;
  methods.setPointerCapture ??= ignore;
  methods.releasePointerCapture ??= ignore;
  methods.hasPointerCapture ??= () => false;
}
