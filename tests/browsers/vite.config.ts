import { vanillaExtractPlugin } from '@vanilla-extract/vite-plugin';
import { defineConfig } from 'vite';
import { publishedOrder } from '../../.storybook/published-order.ts';

export default defineConfig({
  root: 'tests/browsers/app',
  logLevel: 'error',
  plugins: [vanillaExtractPlugin({ identifiers: 'short' }), publishedOrder()],
});
