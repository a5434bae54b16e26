import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { App } from './App.tsx';

afterEach(cleanup);

test('opens the menu', async () => {
  render(<App />);
  fireEvent.keyDown(screen.getByRole('button', { name: 'More' }), { key: 'Enter' });
  expect(await screen.findByRole('menuitem', { name: 'Archive' })).toBeDefined();
});

test('opens the select', async () => {
  render(<App />);
  fireEvent.keyDown(screen.getByRole('combobox', { name: 'Channel' }), { key: 'Enter' });
  expect(await screen.findByRole('option', { name: 'Beta' })).toBeDefined();
});
