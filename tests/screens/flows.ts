import type { Screen } from './screens.ts';
import type { User } from './user.ts';

export interface Flow {
  screen: Screen;
  name: string;
  /** It needs a window that is too narrow for the sidebar. */
  narrowOnly?: boolean;
  run: (user: User) => Promise<void>;
}

/** A row's header has two lines of text: the project, then its team. */
const LINES = 'th div:not(:has(:not(font)))';
const PROJECT_NAMES = `${LINES}:first-child`;
const TOASTS = '[data-toast] [aria-atomic]';
const DIALOG_TITLES = ':is([role=dialog], [role=alertdialog]) :is(h1, h2)';
const ALERTS = '[role=alert], .dz-Form-Message';

async function filterProjects(user: User): Promise<void> {
  await user.checkpoint('dashboard');
  await user.tabTo('Search projects');
  await user.type('re');
  await user.sees(PROJECT_NAMES, ['Checkout redesign', 'Referral rewards', 'Icon refresh']);

  await user.tabTo('Status');
  await user.press('Enter');
  await user.isOn('Any status');
  await user.press('ArrowDown');
  await user.isOn('On track');
  await user.checkpoint('status list');
  await user.press('Enter');
  await user.isOn('Status');
  await user.sees(PROJECT_NAMES, ['Checkout redesign', 'Referral rewards']);

  await user.tabTo('All');
  await user.press('ArrowRight');
  await user.isOn('Starred');
  await user.sees(PROJECT_NAMES, ['Checkout redesign']);

  await user.tabTo('Search projects', 'Shift+Tab');
  await user.replaceText('zz');
  await user.sees('tbody td', ['No project matches these filters.']);
  await user.checkpoint('no projects');
}

async function createProject(user: User): Promise<void> {
  await user.tabTo('New project');
  await user.press('Enter');
  await user.isOn('Name');
  await user.press('Enter');
  await user.isOn('Name', { invalid: true, description: 'Give the project a name.' });
  await user.checkpoint('new project');

  await user.type('Atlas');
  await user.tabTo('Team');
  await user.press('ArrowDown');
  await user.isOn('Design');
  await user.press('m');
  await user.isOn('Mobile');
  await user.press('Enter');
  await user.isOn('Team');
  await user.tabTo('Create project');
  await user.press('Enter');

  await user.isOn('New project');
  await user.sees(TOASTS, ['Atlas created']);
  await user.sees(`tr:last-child ${LINES}`, ['Atlas', 'Mobile']);
  await user.checkpoint('project created');
}

async function deleteAndUndo(user: User): Promise<void> {
  const menuButton = 'Actions for Checkout redesign';
  const firstProject = `tr:first-child ${PROJECT_NAMES}`;

  async function askToDelete(): Promise<void> {
    await user.press('End');
    await user.isOn('Delete…');
    await user.press('Enter');
    await user.isOn('Cancel');
    await user.sees(DIALOG_TITLES, ['Delete Checkout redesign?']);
  }

  await user.tabTo(menuButton);
  await user.press('Enter');
  await user.isOn('Duplicate');
  await user.press('s', 'e');
  await user.isOn('Set status');
  await user.press('ArrowRight');
  await user.isOn('On track');
  await user.checkpoint('row menu');
  await user.press('ArrowLeft');
  await user.isOn('Set status');
  await askToDelete();
  await user.checkpoint('delete confirmation');
  await user.press('Escape');
  await user.isOn(menuButton);

  await user.press('Space');
  await user.isOn('Duplicate');
  await askToDelete();
  await user.tabTo('Delete project');
  await user.press('Enter');
  await user.isOn('Projects');
  await user.sees(firstProject, ['Offline sync']);
  await user.sees(TOASTS, ['Checkout redesign deleted']);
  await user.checkpoint('project deleted');

  await user.press('F8');
  await user.tabTo('Undo');
  await user.press('Enter');
  await user.sees(firstProject, ['Checkout redesign']);
  await user.isOn('Projects');
}

async function openNavigation(user: User): Promise<void> {
  await user.tabTo('Open navigation');
  await user.press('Enter');
  await user.isOn('Close navigation');
  await user.checkpoint('navigation');
  await user.tabTo('Add seats');
  await user.press('Escape');
  await user.isOn('Open navigation');

  await user.tabTo('Account: MO');
  await user.press('ArrowDown');
  await user.isOn('Profile');
  await user.checkpoint('account menu');
}

async function saveProfile(user: User): Promise<void> {
  await user.checkpoint('settings');
  await user.tabTo('Username');
  await user.replaceText('admin');
  await user.tabTo('Email');
  await user.sees(ALERTS, ['That username is taken.']);
  await user.replaceText('mira@');

  await user.tabTo('Time zone');
  await user.replaceText('tok');
  await user.sees('[role=option]', ['Tokyo']);
  await user.checkpoint('time zones');
  await user.press('ArrowDown', 'Enter');
  await user.isOn('Time zone', { value: 'Tokyo' });

  await user.tabTo('Save profile');
  await user.press('Enter');
  await user.isOn('Username', { invalid: true, description: 'That username is taken.' });
  await user.sees(TOASTS, []);
  await user.checkpoint('invalid profile');
  await user.replaceText('mo');
  await user.press('Enter');
  await user.isOn('Email', { invalid: true });
  await user.replaceText('mo@example.com');
  await user.press('Enter');
  await user.sees(TOASTS, ['Profile saved']);
  await user.sees(ALERTS, []);
  await user.checkpoint('profile saved');
}

async function setNotifications(user: User): Promise<void> {
  await user.tabTo('Product news');
  await user.press('Space');
  await user.sees('label:has(+ [role=switch][aria-checked=true])', [
    'Mentions',
    'Status changes',
    'Product news',
  ]);
  await user.press('Tab', 'ArrowDown');
  await user.sees('[role=radio][aria-checked=true] span:first-child', ['Never']);

  await user.tabTo('Close account…');
  await user.press('Enter');
  await user.isOn('Cancel');
  await user.checkpoint('close account');
  await user.press('Enter');
  await user.isOn('Close account…');
}

async function giveCredentials(user: User): Promise<void> {
  await user.type('mira@example.com');
  await user.tabTo('Password');
  await user.type('secret');
  await user.press('Enter');
  await user.isOn('Character 1 of 6');
}

async function typeCodes(user: User): Promise<void> {
  await user.checkpoint('sign in');
  await user.tabTo('Continue');
  await user.press('Enter');
  await user.isOn('Email', { invalid: true });
  await user.checkpoint('missing credentials');
  await giveCredentials(user);

  await user.type('654321');
  await user.sees(ALERTS, ['That code is wrong. Check it and try again.']);
  await user.checkpoint('wrong code');
  await user.isOn('Character 1 of 6', { invalid: true });
  await user.type('123456');
  await user.sees('h1', ['You are signed in']);
  await user.isOn('Sign out');
  await user.checkpoint('signed in');
  await user.press('Enter');
  await user.isOn('Email');
}

async function pasteCode(user: User): Promise<void> {
  await user.tabTo('Email');
  await user.type('123 456');
  await user.press('Mod+a', 'Mod+x');
  await giveCredentials(user);
  await user.press('Mod+v');
  await user.sees('h1', ['You are signed in']);
}

/** What people come to each screen for, by keyboard alone. Chromium, Firefox and WebKit all run these. */
export const FLOWS: Flow[] = [
  { screen: 'Dashboard', name: 'filters the projects', run: filterProjects },
  { screen: 'Dashboard', name: 'creates a project', run: createProject },
  { screen: 'Dashboard', name: 'deletes a project, and undoes that', run: deleteAndUndo },
  { screen: 'Dashboard', name: 'opens the navigation', run: openNavigation, narrowOnly: true },
  { screen: 'Settings', name: 'saves the profile once it is valid', run: saveProfile },
  { screen: 'Settings', name: 'sets the notifications', run: setNotifications },
  { screen: 'SignIn', name: 'refuses a wrong code and takes the right one', run: typeCodes },
  { screen: 'SignIn', name: 'takes a pasted code', run: pasteCode },
];
