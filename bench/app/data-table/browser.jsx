import library from '#library';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { rendered, rowsOf } from './data.js';

const { Provider, Table } = library;
const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const find = (selector) => document.querySelector(selector);

/** Milliseconds for some work, the React render that it causes, style and layout. */
async function timed(work) {
  const start = performance.now();
  flushSync(work);
  // A click's effects can set state once more.
  await Promise.resolve();
  document.body.getBoundingClientRect();
  const time = performance.now() - start;
  await nextFrame();
  return time;
}

/** Jumps through the whole table, and waits at each stop for the rows that belong there. */
async function scrollThrough(count) {
  const scroller = find('table').parentElement;
  const stops = 50;
  let elements = 0;
  const start = performance.now();
  for (let stop = 1; stop <= stops; stop++) {
    scroller.scrollTop = (scroller.scrollHeight * stop) / stops;
    const isThere = () => [...rendered].some((id) => Math.abs(id - (count * stop) / stops) < 100);
    rendered.clear();
    for (let frames = 0; !isThere(); frames++) {
      if (frames > 100) throw new Error('The rows did not follow the scroll position.');
      await nextFrame();
    }
    elements = Math.max(elements, scroller.querySelectorAll('*').length);
  }
  return { jump: (performance.now() - start) / stops, elements };
}

/** Takes every figure for one table. */
window.measureTable = async (count, virtual) => {
  const rows = rowsOf(count);
  const root = createRoot(find('#root'));
  const mount = await timed(() =>
    root.render(
      <Provider>
        <Table rows={rows} virtual={virtual} />
      </Provider>,
    ),
  );
  rendered.clear();
  const box = find('tbody :is([role=checkbox], [type=checkbox])');
  const tick = await timed(() => box.click());
  if (!box.checked && box.ariaChecked !== 'true') throw new Error('The row was not ticked.');
  const figures = { mount, tick, rowsRendered: rendered.size };
  if (virtual) {
    Object.assign(figures, await scrollThrough(count));
    figures.sort = await timed(() => find('th:nth-child(3) button').click());
  }
  root.unmount();
  await nextFrame();
  return figures;
};
