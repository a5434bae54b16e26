import type { ListedInvoice } from '../invoice.ts';
import { findInvoices } from '../invoices.server.ts';
import type { Route } from './+types/search.ts';

export function loader({ request }: Route.LoaderArgs): ListedInvoice[] {
  const search = new URL(request.url).searchParams.get('q') ?? '';
  return findInvoices({ search }).slice(0, 6);
}
