/** A `font-family` value that gives each platform its own interface font. */
export const SYSTEM_UI_FONT: string =
  'system-ui, -apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif, "Apple Color Emoji", "Segoe UI Emoji"';
