import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import * as DataList from './DataList.tsx';

conformance('DataList.Root', (props) => <DataList.Root {...props} />);
conformance('DataList.Item', (props) => <DataList.Item {...props} />);
conformance('DataList.Label', (props) => <DataList.Label {...props} />);
conformance('DataList.Value', (props) => <DataList.Value {...props} />);

test('values share a column, and move under their labels on a narrow screen', async () => {
  await renderThemed(
    <DataList.Root orientation={{ initial: 'vertical', sm: 'horizontal' }}>
      <DataList.Item>
        <DataList.Label>Plan</DataList.Label>
        <DataList.Value>Team</DataList.Value>
      </DataList.Item>
      <DataList.Item>
        <DataList.Label minWidth="200px">Region</DataList.Label>
        <DataList.Value>North</DataList.Value>
      </DataList.Item>
    </DataList.Root>,
  );
  const box = (text: string) => page.getByText(text).element().getBoundingClientRect();
  expect(box('Team').left - box('Plan').left).toBe(216);
  expect(box('North').left).toBe(box('Team').left);
  await page.viewport(320, 600);
  expect(box('Team').left).toBe(box('Plan').left);
  expect(box('Team').top - box('Plan').bottom).toBe(4);
});
