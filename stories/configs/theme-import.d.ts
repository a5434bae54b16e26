/** A config's `theme.css`, as `.storybook/config-themes.ts` builds it. */
declare module '*?theme' {
  const css: string;
  export default css;
}
