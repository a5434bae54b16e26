/** The prop that the hook from `createAlertDialogScope` gives, if a part has it. */
export function scopeOf(props: object): object | undefined {
  return '__scopeAlertDialog' in props ? { __scopeAlertDialog: props.__scopeAlertDialog } : undefined;
}
