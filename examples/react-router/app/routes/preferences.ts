import { changePreferences } from '../preferences.server.ts';
import type { Route } from './+types/preferences.ts';

export async function action({ request }: Route.ActionArgs): Promise<Response> {
  return Response.json(null, { headers: { 'Set-Cookie': await changePreferences(request) } });
}
