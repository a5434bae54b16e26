// jsdom lacks a few things that components call without checking, so an app's unit tests would each
// need the same set-up. Each is added only if it is missing, as an app may stub any one by itself.
// Bundlers leave this file out, because `sideEffects` in package.json does not list it.

function ignore(): void {}

if (typeof Element !== 'undefined') {
  globalThis.ResizeObserver ??= class {
    observe = ignore;
    unobserve = ignore;
    disconnect = ignore;
  };
  const methods: Partial<Element> = Element.prototype;
  methods.setPointerCapture ??= ignore;
  methods.releasePointerCapture ??= ignore;
  methods.hasPointerCapture ??= () => false;
  // Our own calls check for this one. Apps' tests spy on it, and a bare Radix Select calls it.
  methods.scrollIntoView ??= ignore;
}
