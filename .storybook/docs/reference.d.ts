/** What `site.ts` has read. `pages.ts` gives it its type. */
declare module 'virtual:reference' {
  const reference: unknown;
  export default reference;
}
