export type VariableUse = 'read' | 'set' | 'set above' | 'under a part';

/** What one file's changes depend on in the others. A first pass over the files fills it in. */
export interface Survey {
  /** How the app uses each name that Radix Themes has for a component's variable. */
  variables: Map<string, Set<VariableUse>>;
  /** The capitalised words in files that import components, which include every component in use. */
  components: Set<string>;
  /** Whether a file imports a stylesheet of Radix Themes that styles the components. */
  hasComponentSheet: boolean;
  /** Whether an import that Dozen has nothing for stays as it is, and so needs the old package. */
  keepsImport: boolean;
}

export function emptySurvey(): Survey {
  return { variables: new Map(), components: new Set(), hasComponentSheet: false, keepsImport: false };
}

export function noteUse(survey: Survey, name: string, use: VariableUse): void {
  survey.variables.set(name, (survey.variables.get(name) ?? new Set<VariableUse>()).add(use));
}
