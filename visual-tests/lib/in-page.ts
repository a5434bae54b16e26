// Playwright sends each function here to the page as text, so none may use anything outside itself.

/** The part of Storybook's preview that the walk drives. */
interface Preview {
  currentRender?: object;
  storyStoreValue: { projectAnnotations: { initialGlobals?: object; parameters?: Parameters } };
  channel: {
    emit: (event: string, payload: object) => void;
    on: (event: string, listener: (payload: never) => void) => void;
    off: (event: string, listener: (payload: never) => void) => void;
  };
  ready: () => Promise<unknown>;
  loadStory: (story: { storyId: string }) => Promise<{ parameters: Parameters }>;
  onResetArgs: (story: { storyId: string }) => Promise<void>;
  onUpdateGlobals: (update: { globals: object }) => Promise<void>;
  teardownRender: (render?: object) => Promise<void>;
}

/** An entry of `parameters.a11y.config.rules`, which Storybook's accessibility panel reads too. */
export interface RuleSetting {
  id: string;
  enabled?: boolean;
  reason?: string;
}

interface Parameters {
  a11y?: { config?: { rules?: RuleSetting[] } };
}

export interface Rendered {
  storyRules: RuleSetting[];
  projectRules: RuleSetting[];
  /** The addons that ran a check of their own. */
  reports: string[];
}

declare const __STORYBOOK_PREVIEW__: Preview;

/** Fonts load first, so that a component that measures itself on mount measures the final text. */
export async function prepare(): Promise<void> {
  await __STORYBOOK_PREVIEW__.ready();
  await Promise.all([...document.fonts].map((font) => font.load()));
}

/** Mounts a story with these globals and runs its play function. */
export async function mount({ storyId, globals }: { storyId: string; globals?: object }): Promise<Rendered> {
  const preview = __STORYBOOK_PREVIEW__;
  const project = preview.storyStoreValue.projectAnnotations;
  const { parameters } = await preview.loadStory({ storyId });
  await preview.onResetArgs({ storyId });
  await preview.onUpdateGlobals({
    globals: { ...project.initialGlobals, ...globals, a11y: { manual: true } },
  });

  const reports = await new Promise<string[]>((resolve) => {
    // A story that throws finishes too, and Storybook logs the cause as a console error.
    const finish = ({ reporters }: { reporters: { type: string }[] }): void => {
      preview.channel.off('storyFinished', finish);
      resolve(reporters.map(({ type }) => type));
    };
    preview.channel.on('storyFinished', finish);
    preview.channel.emit('setCurrentStory', { storyId, viewMode: 'story' });
  });

  return {
    storyRules: parameters.a11y?.config?.rules ?? [],
    projectRules: project.parameters?.a11y?.config?.rules ?? [],
    reports,
  };
}

/** Unmounts the story, and waits for the timers with which overlays give back focus. */
export async function unmount(): Promise<void> {
  await __STORYBOOK_PREVIEW__.teardownRender(__STORYBOOK_PREVIEW__.currentRender);
  await new Promise((resolve) => setTimeout(resolve));
  getSelection()?.removeAllRanges();
}

/** Waits for pictures and animations, and then for two frames in which the DOM stays as it is. */
export async function settle(): Promise<void> {
  let quietFrames = 0;
  const observer = new MutationObserver(() => (quietFrames = 0));
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  await Promise.allSettled(
    [...document.images].filter(({ loading }) => loading !== 'lazy').map((image) => image.decode()),
  );
  for (let frame = 0; quietFrames < 2 && frame < 300; frame++) {
    quietFrames++;
    for (const animation of document.getAnimations()) {
      if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
    }
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  if (quietFrames < 2) throw new Error('The story keeps changing. Give it a fixed state, with no timers.');
}
