import library from '#library';
import { renderToString } from 'react-dom/server';

/** Milliseconds to make a scene's elements and render them to a string. */
export function render(scene, count) {
  const start = performance.now();
  // Measuring the length in bytes flattens the string, as writing it to a socket would.
  Buffer.byteLength(renderToString(<library.Provider>{library[scene](count)}</library.Provider>));
  return performance.now() - start;
}
