import { createContext, type Context } from 'react';

export type Globals = Record<string, string | undefined>;

/** What the toolbar is set to. */
export const GlobalsContext: Context<Globals> = createContext({});
