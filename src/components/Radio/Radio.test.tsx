import { useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { conformance } from '../../../tests/helpers/conformance.tsx';
import { renderThemed } from '../../../tests/helpers/render.tsx';
import { Radio } from './Radio.tsx';

conformance('Radio', (props) => <Radio value="a" {...props} />);

test('registers with react-hook-form, and ignores arrow keys while read-only', async () => {
  const onValid = vi.fn();
  function App({ readOnly }: { readOnly: boolean }) {
    const { register, handleSubmit } = useForm({ defaultValues: { pick: 'a' } });
    return (
      <form onSubmit={handleSubmit((data) => onValid(data.pick))}>
        {['a', 'b'].map((value) => (
          <Radio key={value} value={value} readOnly={readOnly} {...register('pick')} />
        ))}
      </form>
    );
  }
  const { rerender } = await renderThemed(<App readOnly />);
  await userEvent.keyboard('{Tab}{ArrowDown}');
  await expect.element(page.getByRole('radio').first()).toBeChecked();
  await rerender(<App readOnly={false} />);
  await page.getByRole('radio').last().click();
  document.forms[0]!.requestSubmit();
  await expect.poll(() => onValid).toHaveBeenCalledExactlyOnceWith('b');
});
