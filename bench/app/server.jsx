import library from '#library';
import { parentPort } from 'node:worker_threads';
import { renderToString } from 'react-dom/server';

/** Milliseconds to make a scene's elements and render them to a string. */
function render(scene, count) {
  const start = performance.now();
  // Measuring the length in bytes flattens the string, as writing it to a socket would.
  Buffer.byteLength(renderToString(<library.Provider>{library[scene](count)}</library.Provider>));
  return performance.now() - start;
}

parentPort.on('message', ({ scene, count }) => {
  // After another contender's turn, the first render finds the processor's caches cold.
  render(scene, count);
  parentPort.postMessage(render(scene, count));
});
