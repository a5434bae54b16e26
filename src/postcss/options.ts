/** None is needed. Paths are relative to the app's folder. */
export interface DozenOptions {
  /** More folders and files to scan, besides the app and its packages that use Dozen. */
  sources?: readonly string[];
  /** Components to keep with all their props, besides those found. `all` keeps every one. */
  components?: readonly string[];
  /** Colours to keep besides those found. `all` keeps every one. */
  colors?: readonly string[];
  /** Families of variables to keep besides those found, such as `shadow`. `all` keeps every one. */
  variables?: readonly string[];
  /** The config file. By default `dozen.config.json`, if there is one. */
  config?: string;
}
