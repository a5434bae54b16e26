import library from '#library';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const { Provider } = library;
let root;
let children;

/** Milliseconds for some work, the React render that it causes, style and layout. */
function timed(work) {
  const start = performance.now();
  flushSync(work);
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

async function clear() {
  root?.unmount();
  root = children = undefined;
  await nextFrame();
  window.gc();
}

async function mount(scene, count) {
  await clear();
  root = createRoot(document.getElementById('root'));
  const time = timed(() => root.render(<Provider>{(children = library[scene](count))}</Provider>));
  await nextFrame();
  return time;
}

window.bench = {
  mount,
  clear,
  async change(count, settings) {
    await mount('rows', count);
    const color = () => getComputedStyle(document.querySelector('button')).color;
    const before = color();
    const start = performance.now();
    flushSync(() => root.render(<Provider {...settings}>{children}</Provider>));
    // A library may apply the change in an effect, a render later.
    while (color() === before) {
      if (performance.now() - start > 5000) throw new Error('The theme did not change.');
      await scheduler.postTask(() => {});
    }
    document.body.getBoundingClientRect();
    return performance.now() - start;
  },
  async keystroke(count) {
    await mount('form', count);
    document.querySelectorAll('input')[count / 2].focus();
    await nextFrame();
    return timed(() => document.execCommand('insertText', false, 'a'));
  },
  async openCombobox(count) {
    await mount('combobox', count);
    const input = document.querySelector('[role=combobox]');
    input.focus();
    const start = performance.now();
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
    for (let frames = 0; !document.querySelector('[role=option]'); frames++) {
      if (frames > 300) throw new Error('The Combobox did not open.');
      await (frames === 0 ? Promise.resolve() : nextFrame());
    }
    document.body.getBoundingClientRect();
    return performance.now() - start;
  },
  /** Megabytes of JavaScript heap that the rows hold. */
  async memory(count) {
    await clear();
    const before = performance.memory.usedJSHeapSize;
    await mount('rows', count);
    window.gc();
    return (performance.memory.usedJSHeapSize - before) / 1e6;
  },
};
