import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { readColor } from '../../src/color/math.ts';
import { Card, Theme, type ThemeProps } from '../../src/index.ts';
import { emulateMedia } from '../helpers/browser.ts';
import { forceStates } from './force-states.ts';
import { fill, Painter, type Gamut, type Layer } from './paint.ts';
import { findProbes, type Probe } from './probes.ts';
import { STATES, type Specimen, type State } from './specimen.ts';

const PSEUDO_CLASSES: Record<State, readonly string[]> = {
  'at rest': [],
  hovered: ['hover'],
  pressed: ['hover', 'active'],
  focused: ['focus', 'focus-visible'],
};

/** A specimen in one state. */
interface Exhibit {
  specimen: Specimen;
  state: State;
}

export interface Sweep {
  probes: Probe[];
  /** Applies a theme, and reports each probe's ratio on each backdrop. */
  measure: (theme: ThemeProps, report: (probe: Probe, backdrop: string, ratio: number) => void) => void;
}

function Mount({ specimen }: { specimen: Specimen }): ReactElement {
  const [container, setContainer] = useState<HTMLElement | null>(null);
  return (
    <div data-exhibit ref={setContainer}>
      {container && specimen.render(container)}
    </div>
  );
}

/** Overlays take some frames to be placed and to take focus. */
async function settle(container: Element): Promise<void> {
  let [markup, quietFrames] = ['', 0];
  while (quietFrames < 3) {
    await new Promise(requestAnimationFrame);
    quietFrames = container.innerHTML === markup ? quietFrames + 1 : 0;
    markup = container.innerHTML;
  }
}

/** The pointer is over a control's ancestors too, while focus is on the control alone. */
function enterState(root: Element, { specimen, state }: Exhibit): [Element, readonly string[]][] {
  if (state === 'at rest') return [];
  const control = root.querySelector(specimen.control || ':scope > *');
  if (!control) throw new Error(`${specimen.name} has no ${specimen.control}.`);
  if (specimen.isRow) control.setAttribute('data-highlighted', '');
  const elements = state === 'focused' ? [control] : [...root.querySelectorAll('*')];
  return elements.filter((each) => each.contains(control)).map((each) => [each, PSEUDO_CLASSES[state]]);
}

function findBackdrops(container: Element): Record<string, Layer[]> {
  const layer = (selector: string): Layer => fill(getComputedStyle(container.querySelector(selector)!));
  const page = layer(':scope > *');
  return {
    'the page': [page],
    'a translucent panel': [page, layer('[data-backdrop=translucent]')],
    'a solid panel': [page, layer('[data-backdrop=solid]')],
  };
}

/** Mounts every specimen once for each state, so that a theme costs the browser one pass over its styles. They stay until the test ends. */
export async function mountSweep(specimens: readonly Specimen[], gamut: Gamut): Promise<Sweep> {
  // Without motion, a colour is final as soon as it changes.
  await emulateMedia({ 'prefers-reduced-motion': 'reduce', 'color-gamut': gamut === 'p3' ? 'p3' : 'srgb' });
  const exhibits = specimens.flatMap((specimen) =>
    STATES.slice(0, specimen.control === undefined ? 1 : undefined).map((state) => ({ specimen, state })),
  );
  const content = (
    <>
      <Card data-backdrop="translucent" />
      <Theme panelBackground="solid">
        <Card data-backdrop="solid" />
      </Theme>
      {exhibits.map(({ specimen }, index) => (
        <Mount key={index} specimen={specimen} />
      ))}
    </>
  );
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  // Synchronous, so that the browser neither lays out nor paints between one theme and the next.
  const show = (theme: ThemeProps): void => flushSync(() => root.render(<Theme {...theme}>{content}</Theme>));
  onTestFinished(() => {
    root.unmount();
    container.remove();
  });
  show({});
  await settle(container);

  const roots = container.querySelectorAll('[data-exhibit]');
  await forceStates(new Map(exhibits.flatMap((each, at) => enterState(roots[at]!, each))));
  for (const animation of document.getAnimations())
    if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
  const probes = exhibits.flatMap(({ specimen, state }, at) => findProbes(roots[at]!, specimen, state));
  const backdrops = Object.entries(findBackdrops(container));

  return {
    probes,
    measure(theme, report) {
      show(theme);
      const painter = new Painter(gamut);
      for (const [name, layers] of backdrops) {
        // No page is this colour, so a Theme that paints none fails.
        const backdrop = painter.blend(readColor('#808080'), layers);
        for (const probe of probes) {
          const background = painter.blend(backdrop, probe.behind);
          const ratios = probe.looks.map((look) => painter.contrast(background, look));
          if (probe.thumb)
            ratios.push(painter.contrast(painter.blend(background, [probe.thumb.edge]), [probe.thumb.face]));
          report(probe, name, Math.max(...ratios));
        }
      }
    },
  };
}
