import {
  Avatar,
  Badge,
  Box,
  Button,
  Card,
  Checkbox,
  Dialog,
  DropdownMenu,
  Flex,
  Grid,
  Heading,
  IconButton,
  Link,
  Select,
  Slider,
  Slot,
  Table,
  Text,
  TextArea,
  TextField,
  Theme,
  ThemeContext,
  ThemePanel,
  Tooltip,
  useThemeContext,
  type BadgeProps,
  type BoxProps,
  type ButtonProps,
  type FlexProps,
  type HeadingProps,
  type TextProps,
  type ThemeProps,
} from '@radix-ui/themes';
import {
  forwardRef,
  use,
  useRef,
  useState,
  type ComponentProps,
  type ComponentPropsWithoutRef,
  type ComponentRef,
  type ReactElement,
} from 'react';

// The ways in which apps build on Radix Themes' types. It is never run: it must compile against both libraries.

interface SaveProps extends Omit<ButtonProps, 'children'> {
  label: string;
}

const Save = forwardRef<ComponentRef<typeof Button>, SaveProps>(({ label, ...props }, ref) => (
  <Button ref={ref} {...props}>
    {label}
  </Button>
));

const Stack = forwardRef<ComponentRef<typeof Flex>, ComponentPropsWithoutRef<typeof Flex>>((props, ref) => (
  <Flex ref={ref} direction="column" {...props} />
));

const Muted = forwardRef<ComponentRef<typeof Text>, TextProps>((props, ref) => (
  <Text ref={ref} color="gray" {...props} />
));

const Row = (props: FlexProps): ReactElement => <Flex align="center" {...props} />;
const Panel = (props: BoxProps & { title: string }): ReactElement => <Box p="4" {...props} />;
const Title = (props: HeadingProps): ReactElement => <Heading as="h2" {...props} />;
const Sheet = (props: Dialog.ContentProps): ReactElement => <Dialog.Content maxWidth="450px" {...props} />;
const Search = (props: ComponentProps<typeof TextField.Root>): ReactElement => (
  <TextField.Root type="search" {...props} />
);
const Caption = (props: ComponentProps<typeof Text>): ReactElement => <Text size="1" {...props} />;
const Cells = (props: ComponentProps<typeof Grid>): ReactElement => <Grid gap="2" {...props} />;

const tones: Record<string, BadgeProps['color']> = { paid: 'green', late: 'red' };
const gap: FlexProps['gap'] = { initial: '2', md: '20px' };
const size: ComponentProps<typeof Text>['size'] = '2';

function Settings(): ReactElement {
  const { accentColor, appearance, radius, resolvedGrayColor, onAccentColorChange } = useThemeContext();
  const scaling: ThemeProps['scaling'] = use(ThemeContext)?.scaling;
  return (
    <Theme accentColor={accentColor} appearance={appearance} radius={radius} scaling={scaling}>
      <Button radius={radius} onClick={() => onAccentColorChange('jade')}>
        {resolvedGrayColor}
      </Button>
    </Theme>
  );
}

export function App(): ReactElement {
  const [name, setName] = useState('');
  const [checked, setChecked] = useState<boolean | 'indeterminate'>(false);
  const [range, setRange] = useState([20]);
  const frame = useRef<HTMLDivElement>(null);
  const input = useRef<HTMLInputElement>(null);
  const words = useRef<HTMLSpanElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  return (
    <Theme accentColor="crimson" grayColor="sand" panelBackground="solid">
      <Stack ref={frame} gap={gap}>
        <Title as="h4" size={{ initial: '5', lg: '8' }}>
          Invoices
        </Title>
        <Heading as="h3" ref={heading} />
        <Text as="label" htmlFor="name" size={size} onClick={(event) => event.currentTarget.focus()} />
        <Text as="p" ref={words} />
        <Muted as="label" htmlFor="name" ref={words} />
        <Muted as="p">Due this week</Muted>
        <Caption as="div">Net</Caption>
        <Row as="span" onKeyDown={(event) => setName(event.key)} />
        <Panel title="Totals" asChild>
          <section />
        </Panel>
        <Cells columns={{ initial: '1', sm: '12' }} />
        <Search ref={input} value={name} onChange={(event) => setName(event.target.value)} />
        <TextArea resize="vertical" onChange={(event) => setName(event.currentTarget.value)} />
        <Checkbox checked={checked} onCheckedChange={setChecked} />
        <Slider value={range} onValueChange={setRange} />
        <Select.Root value={name} onValueChange={setName} />
        <Card asChild>
          <Link href="/" target="_blank" />
        </Card>
        <Table.Cell colSpan={2} justify="end" width="20%">
          <Badge color={tones[name]} />
          <Avatar src="/ada.png" fallback="A" radius="full" />
        </Table.Cell>
        <Tooltip content="More">
          <IconButton type="submit" loading />
        </Tooltip>
        <DropdownMenu.Item color="red" onSelect={(event) => event.preventDefault()} />
        <Sheet container={document.body} onOpenAutoFocus={(event) => event.preventDefault()} />
        <Slot onClick={() => setName('')} />
        <Save label="Save" variant="soft" />
        <Settings />
      </Stack>
      <ThemePanel defaultOpen={false} onAppearanceChange={setName} />
    </Theme>
  );
}
