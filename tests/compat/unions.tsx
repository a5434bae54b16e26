import * as UI from '@radix-ui/themes';
import type { ComponentProps, ReactElement, ReactNode, Ref } from 'react';

// Radix Themes code in which a prop's type is a union, or a handler takes fewer values than it may get.
// `tsc` checks it against Radix Themes, and types.test.ts against Dozen.

interface Given {
  set: (value: 'a' | 'b') => void;
  setMany: (value: ('a' | 'b')[]) => void;
  setPair: (value: [number, number]) => void;
  setChecked: (checked: boolean) => void;
  spanOrLabel: 'span' | 'label';
  textTag: 'span' | 'div' | 'label' | 'p';
  maybeLabel: 'label' | undefined;
  level: 'h1' | 'h2' | 'h3';
  boxTag: 'div' | 'span';
  spanRef: Ref<HTMLSpanElement>;
  divRef: Ref<HTMLDivElement>;
  headingRef: Ref<HTMLHeadingElement>;
  text: UI.TextProps;
  textProps: ComponentProps<typeof UI.Text>;
  flex: UI.FlexProps;
  heading: UI.HeadingProps;
  children: ReactNode;
}

export const handlers = ({ set, setMany, setPair, setChecked }: Given): ReactElement => (
  <>
    <UI.RadioGroup.Root onValueChange={set} />
    <UI.RadioCards.Root onValueChange={set} />
    <UI.SegmentedControl.Root onValueChange={set} />
    <UI.Select.Root onValueChange={set} />
    <UI.CheckboxGroup.Root onValueChange={(value) => setMany(value as ('a' | 'b')[])} />
    <UI.Slider onValueChange={setPair} onValueCommit={setPair} />
    <UI.Checkbox onCheckedChange={setChecked} />
    <UI.DropdownMenu.CheckboxItem onCheckedChange={setChecked} />
  </>
);

export const tags = (given: Given): ReactElement => (
  <>
    <UI.Text as={given.spanOrLabel} htmlFor="name" />
    <UI.Text as={given.textTag} htmlFor="name" form="profile" ref={given.spanRef} />
    <UI.Text as={given.maybeLabel} htmlFor="name" />
    <UI.Text
      as={given.textTag}
      onClick={(event: { currentTarget: HTMLElement }) => event.currentTarget.focus()}
    />
    <UI.Text as="p" ref={given.spanRef} />
    <UI.Text {...given.text} />
    <UI.Text {...given.textProps} size="2" />
    <UI.Heading as={given.level} ref={given.headingRef} />
    <UI.Heading {...given.heading} />
    <UI.Box as={given.boxTag} ref={given.divRef} />
    <UI.Flex as={given.boxTag} ref={given.divRef} />
    <UI.Grid as={given.boxTag} ref={given.divRef} />
    <UI.Flex {...given.flex} />
  </>
);
