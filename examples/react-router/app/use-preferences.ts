import { useFetcher, useRouteLoaderData } from 'react-router';
import type { Preferences } from './preferences.server.ts';

export function usePreferences(): [Partial<Preferences>, (name: keyof Preferences, value: string) => void] {
  const fetcher = useFetcher();
  return [
    useRouteLoaderData<Preferences>('root') ?? {},
    (name, value) => void fetcher.submit({ [name]: value }, { method: 'post', action: '/preferences' }),
  ];
}
