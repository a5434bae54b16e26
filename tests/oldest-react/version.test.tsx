import { version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, test } from 'vitest';

test('runs on the oldest React that the peer range allows', () => {
  expect([version, domVersion]).toEqual(['19.0.0', '19.0.0']);
});
