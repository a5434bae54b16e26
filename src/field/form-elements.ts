/** Everything that belongs to a form, in page order, including what is outside it and names it by `form`. */
export function elementsOf(form: HTMLFormElement): Element[] {
  // A control named "elements" hides the form's own property.
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as HTMLFormControlsCollection)];
}
