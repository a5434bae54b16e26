import type { Meta, StoryObj } from '@storybook/react-vite';
import { example } from '../../../stories/helpers/example.tsx';
import { VariantGrid } from '../../../stories/helpers/VariantGrid.tsx';
import {
  ChevronDownIcon,
  ThickCheckIcon,
  ThickChevronRightIcon,
  ThickDividerHorizontalIcon,
} from './Icons.tsx';
import InButtonExample from './examples/InButton.tsx';
import InListExample from './examples/InList.tsx';

const icons = { ChevronDownIcon, ThickCheckIcon, ThickChevronRightIcon, ThickDividerHorizontalIcon };

/** The icons that the components use. They take the text colour and any SVG prop, and are decoration unless given an `aria-label`. */
const meta: Meta = { title: 'Utilities/Icons' };
export default meta;

export const Default: StoryObj = {
  render: () => (
    <VariantGrid rows={Object.keys(icons) as (keyof typeof icons)[]} columns={['9', '16', '24']}>
      {(name, size) => {
        const Icon = icons[name];
        return <Icon width={size} height={size} />;
      }}
    </VariantGrid>
  ),
};

export const InButton: StoryObj = example(InButtonExample);

/** An icon takes the colour of the text around it, and `width` and `height` set its size. */
export const InList: StoryObj = example(InListExample);
