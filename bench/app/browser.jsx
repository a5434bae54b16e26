import library from '#library';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';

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

/** The milliseconds of each phase of a mount. */
async function mountPhases(count) {
  await clear();
  const container = document.getElementById('root');
  root = createRoot(container);
  const steps = {
    script: () => flushSync(() => root.render(<Provider>{library.rows(count)}</Provider>)),
    style: () => getComputedStyle(container.firstElementChild).color,
    layout: () => document.body.getBoundingClientRect(),
  };
  const times = {};
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    step();
    times[name] = performance.now() - start;
  }
  await nextFrame();
  return times;
}

function Commit({ onDone, children }) {
  useEffect(() => onDone(), [onDone]);
  return children;
}

function press(target) {
  const init = { bubbles: true, cancelable: true, pointerType: 'mouse', detail: 1 };
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
    target.dispatchEvent(new PointerEvent(type, init));
}

/** An overlay is open once it has its place on the screen and holds the focus. */
function isOpen(role) {
  const panel = document.activeElement.closest(`[role=${role}]`);
  const box = panel?.getBoundingClientRect();
  return box?.width > 0 && box.top >= 0;
}

window.bench = {
  mount,
  mountPhases,
  clear,
  /** From server markup that has been laid out, to the last effect, with style and layout. */
  async hydrate(scene, count) {
    await clear();
    const container = document.getElementById('root');
    const page = (onDone) => (
      <Commit onDone={onDone}>
        <Provider>{library[scene](count)}</Provider>
      </Commit>
    );
    container.innerHTML = renderToString(page());
    await nextFrame();
    window.gc();
    const start = performance.now();
    await new Promise(
      (done, fail) => (root = hydrateRoot(container, page(done), { onRecoverableError: fail })),
    );
    document.body.getBoundingClientRect();
    return performance.now() - start;
  },
  /** From a press on a trigger above the rows, to an open menu or dialog. */
  async open(role, elements) {
    await clear();
    root = createRoot(document.getElementById('root'));
    const trigger = role === 'menu' ? library.menus(1) : library.dialog();
    flushSync(() =>
      root.render(
        <Provider>
          <div>{trigger}</div>
          {library.rows(Math.round(elements / library.elementsInRow))}
        </Provider>,
      ),
    );
    await nextFrame();
    await nextFrame();
    window.gc();
    const start = performance.now();
    press(document.querySelector('button'));
    do {
      if (performance.now() - start > 5000) throw new Error(`The ${role} did not open.`);
      await scheduler.postTask(() => {});
    } while (!isOpen(role));
    return performance.now() - start;
  },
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
