import { index, layout, route, type RouteConfig } from '@react-router/dev/routes';

export default [
  layout('routes/shell.tsx', [
    index('routes/invoices.tsx'),
    route('invoices/new', 'routes/new-invoice.tsx'),
    route('invoices/:number', 'routes/invoice.tsx'),
    route('customers', 'routes/customers.tsx'),
  ]),
  route('preferences', 'routes/preferences.ts'),
  route('search', 'routes/search.ts'),
  route('trash', 'routes/trash.ts'),
] satisfies RouteConfig;
