export const STATUS_COLORS = {
  'On track': 'green',
  'At risk': 'amber',
  Blocked: 'red',
  Done: 'gray',
} as const;

export type Status = keyof typeof STATUS_COLORS;

export interface Project {
  id: number;
  name: string;
  team: string;
  status: Status;
  /** Percent complete. */
  progress: number;
  due: string;
  starred?: boolean;
}

export const TEAMS = ['Design', 'Growth', 'Mobile', 'Platform'];

export const PROJECTS: Project[] = [
  {
    id: 1,
    name: 'Checkout redesign',
    team: 'Design',
    status: 'On track',
    progress: 72,
    due: '12 Mar',
    starred: true,
  },
  {
    id: 2,
    name: 'Offline sync',
    team: 'Mobile',
    status: 'At risk',
    progress: 41,
    due: '28 Mar',
    starred: true,
  },
  { id: 3, name: 'Usage billing', team: 'Platform', status: 'On track', progress: 58, due: '4 Apr' },
  {
    id: 4,
    name: 'Single sign-on',
    team: 'Platform',
    status: 'Blocked',
    progress: 23,
    due: '18 Apr',
    starred: true,
  },
  { id: 5, name: 'Referral rewards', team: 'Growth', status: 'On track', progress: 86, due: '2 May' },
  { id: 6, name: 'Icon refresh', team: 'Design', status: 'Done', progress: 100, due: '20 Feb' },
];
