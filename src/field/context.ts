'use client';

import { createContext, type Context } from 'react';

/** A control, as its field knows it. */
export interface Member {
  /** The id that the app gave the control, which the label then points at. */
  id: string | undefined;
  /** It submits under the field's name, and is not one of a set that is meant to share it. */
  takesName: boolean;
  /** Only the first control of a field takes the field's id. */
  setFirst: (first: boolean) => void;
}

/** All that a control sees of its `Form.Field`, so that a control alone carries none of the Form. */
export interface FieldLink {
  id: string;
  name: string;
  labelId: string | undefined;
  describedBy: string | undefined;
  invalid: boolean;
  join?: (member: Member) => () => void;
  changed: () => void;
}

export const FieldContext: Context<FieldLink | null> = /* @__PURE__ */ createContext<FieldLink | null>(null);

/** True inside a disabled Fieldset, for a control that is no native element and so is not disabled by it. */
export const DisabledContext: Context<boolean> = /* @__PURE__ */ createContext(false);
