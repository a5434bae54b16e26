import { Dashboard } from '../dashboard/Dashboard.tsx';
import { Settings } from '../settings/Settings.tsx';
import { SignIn } from '../sign-in/SignIn.tsx';

export const SCREENS = { Dashboard, Settings, SignIn };
export type Screen = keyof typeof SCREENS;
