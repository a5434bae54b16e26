import { setDeleted } from '../invoices.server.ts';
import type { Route } from './+types/trash.ts';

/** DELETE puts invoices in the trash, and POST takes them out again. */
export async function action({ request }: Route.ActionArgs): Promise<null> {
  setDeleted((await request.json()) as string[], request.method === 'DELETE');
  return null;
}
