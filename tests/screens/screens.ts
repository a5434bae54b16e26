import { Dashboard } from '../../stories/examples/dashboard/Dashboard.tsx';
import { Settings } from '../../stories/examples/settings/Settings.tsx';
import { SignIn } from '../../stories/examples/sign-in/SignIn.tsx';

export const SCREENS = { Dashboard, Settings, SignIn };
export type Screen = keyof typeof SCREENS;
