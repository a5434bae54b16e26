import { cardSurface } from '../../../src/looks/card.css.ts';
import { choice } from '../../../src/choice/choice.css.ts';
import { segmentedControl } from '../../../src/components/SegmentedControl/SegmentedControl.css.ts';
import { slider } from '../../../src/components/Slider/Slider.css.ts';
import {
  Checkbox,
  CheckboxCards,
  CheckboxGroup,
  Radio,
  RadioCards,
  RadioGroup,
  SegmentedControl,
  Slider,
  Switch,
} from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

const VALUES: Record<string, { checked: boolean; readOnly?: boolean; 'aria-invalid'?: boolean }> = {
  off: { checked: false },
  on: { checked: true },
  invalid: { checked: false, 'aria-invalid': true },
  'invalid and on': { checked: true, 'aria-invalid': true },
  'read-only': { checked: true, readOnly: true },
};
const CHOSEN: Record<string, { value: string; readOnly?: boolean; 'aria-invalid'?: boolean }> = {
  off: { value: 'other' },
  on: { value: 'this' },
  invalid: { value: 'this', 'aria-invalid': true },
  'read-only': { value: 'this', readOnly: true },
};

/** The box is `::before`. Its edge marks it out until a tick, a dot or a thumb lies on it. */
const box = (control: string, isMarked = true): Omit<Specimen, 'name' | 'render'> => ({
  control,
  border: isMarked ? undefined : `${control}::before`,
  underlay: `${control}::before`,
});

/** Controls that are on or off, or that pick a value. */
export const CHOICES: Specimen[] = [
  ...each(
    'Checkbox',
    choice,
    (props) => ({ ...box('', props.checked), render: () => <Checkbox {...props} /> }),
    VALUES,
  ),
  ...each(
    'Switch',
    choice,
    (props) => ({ ...box(''), thumb: '::after', render: () => <Switch {...props} /> }),
    VALUES,
  ),
  ...each(
    'Radio',
    choice,
    (props) => ({
      ...box('input', props.checked),
      indicator: props.checked ? 'input::after' : undefined,
      render: () => <Radio value="this" onValueChange={() => {}} {...props} />,
    }),
    { off: { checked: false }, on: { checked: true } },
  ),
  ...each('RadioGroup', choice, (props) => ({
    ...box('[role=radio]'),
    indicator: '[role=radio]::after',
    render: () => (
      <RadioGroup.Root value="this" {...props}>
        <RadioGroup.Item value="this">Choice</RadioGroup.Item>
      </RadioGroup.Root>
    ),
  })),
  ...each('CheckboxGroup', choice, (props) => ({
    ...box('[role=checkbox]'),
    render: () => (
      <CheckboxGroup.Root value={['this']} {...props}>
        <CheckboxGroup.Item value="this">Choice</CheckboxGroup.Item>
      </CheckboxGroup.Root>
    ),
  })),
  ...each(
    'CheckboxCards',
    cardSurface,
    ({ value, ...props }) => ({
      ...box('[role=checkbox]', value === 'this'),
      underlay: ['label::before', '[role=checkbox]::before'],
      render: () => (
        <CheckboxCards.Root value={[value]} {...props}>
          <CheckboxCards.Item value="this">Choice</CheckboxCards.Item>
        </CheckboxCards.Root>
      ),
    }),
    CHOSEN,
  ),
  ...each(
    'RadioCards',
    cardSurface,
    (props) => ({
      control: '[role=radio]',
      underlay: '[role=radio]::before',
      indicator: props.value === 'this' ? '[role=radio]::after' : undefined,
      render: () => (
        <RadioCards.Root {...props}>
          <RadioCards.Item value="this">Choice</RadioCards.Item>
        </RadioCards.Root>
      ),
    }),
    CHOSEN,
  ),
  ...each(
    'SegmentedControl',
    segmentedControl,
    (props) => ({
      control: '[role=radio]',
      ...(props.value === 'this' && { underlay: '::after', indicator: '::after' }),
      render: () => (
        <SegmentedControl.Root {...props}>
          <SegmentedControl.Item value="this">Choice</SegmentedControl.Item>
        </SegmentedControl.Root>
      ),
    }),
    CHOSEN,
  ),
  ...each(
    'Slider',
    slider,
    (props) => ({
      control: '[role=slider]',
      thumb: '[role=slider]::after',
      render: () => <Slider aria-label="Volume" value={[50]} {...props} />,
    }),
    { '': {}, invalid: { 'aria-invalid': true }, 'read-only': { readOnly: true } },
  ),
];
