import { createCookie } from 'react-router';
import { z } from 'zod';

const schema = z.object({
  language: z.enum(['en', 'de', 'ar']).catch('en'),
  appearance: z.enum(['system', 'light', 'dark']).catch('system'),
  sidebar: z.enum(['panel', 'rail']).catch('panel'),
});

export type Preferences = z.infer<typeof schema>;

// In a cookie, so that the server renders the page as the user left it.
const cookie = createCookie('preferences', { maxAge: 365 * 24 * 60 * 60, sameSite: 'lax' });

export async function readPreferences(request: Request): Promise<Preferences> {
  return schema.parse({ ...(await cookie.parse(request.headers.get('Cookie'))) });
}

export async function changePreferences(request: Request): Promise<string> {
  const changes = Object.fromEntries(await request.formData());
  return cookie.serialize(schema.parse({ ...(await readPreferences(request)), ...changes }));
}
