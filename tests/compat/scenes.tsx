import * as UI from '@radix-ui/themes';
import type { ReactElement } from 'react';

// Radix Themes JSX, which the tests render with both libraries. Each scene is named after the export that it
// shows, and what follows a space tells two apart.

const icon = <svg className="part" width="16" height="16" />;
const block = <div className="part" style={{ minWidth: 40, minHeight: 30 }} />;
const LONG =
  'Every change is saved as you type, and people with the link see it the next time that they open the page in a browser.';

const cells = (
  <>
    {block}
    <span>One</span>
    <UI.Text size="6">Two</UI.Text>
    {block}
  </>
);

const choices = ({ Root, Item }: typeof UI.RadioGroup | typeof UI.RadioCards): ReactElement => (
  <Root defaultValue="inbox">
    <Item value="inbox">Inbox</Item>
    <Item value="drafts">Drafts</Item>
  </Root>
);

const checks = ({ Root, Item }: typeof UI.CheckboxGroup | typeof UI.CheckboxCards): ReactElement => (
  <Root defaultValue={['inbox']}>
    <Item value="inbox">Inbox</Item>
    <Item value="drafts">Drafts</Item>
  </Root>
);

const labelled = (control: ReactElement): ReactElement => (
  <>
    {control}
    <UI.Text as="label" size="3">
      <UI.Flex gap="2">{control} Agree</UI.Flex>
    </UI.Text>
  </>
);

const inSentence = (word: ReactElement): ReactElement => (
  <>
    Before {word} after
    <UI.Flex>{word}</UI.Flex>
  </>
);

export const scenes: Record<string, ReactElement> = {
  Theme: (
    <UI.Theme>
      <UI.Button>Save</UI.Button> Text
    </UI.Theme>
  ),
  Box: <UI.Box>{cells}</UI.Box>,
  Flex: <UI.Flex height="120px">{cells}</UI.Flex>,
  Grid: (
    <UI.Grid height="160px" columns="100px 120px">
      {cells}
    </UI.Grid>
  ),
  Container: (
    <div style={{ width: 1300 }}>
      <UI.Container>{block}</UI.Container>
    </div>
  ),
  Section: <UI.Section>{block}</UI.Section>,
  AspectRatio: <UI.AspectRatio ratio={16 / 9}>{block}</UI.AspectRatio>,
  Inset: (
    <UI.Card size="2">
      <UI.Inset>{block}</UI.Inset>
    </UI.Card>
  ),
  Text: <UI.Text as="p">{LONG}</UI.Text>,
  Heading: <UI.Heading>{LONG}</UI.Heading>,
  Blockquote: <UI.Blockquote>{LONG}</UI.Blockquote>,
  Code: inSentence(<UI.Code>npm test</UI.Code>),
  Em: inSentence(<UI.Em>really</UI.Em>),
  Strong: inSentence(<UI.Strong>never</UI.Strong>),
  Quote: inSentence(<UI.Quote>less is more</UI.Quote>),
  Kbd: inSentence(<UI.Kbd>Shift + Tab</UI.Kbd>),
  Link: inSentence(<UI.Link href="#terms">the terms</UI.Link>),
  Avatar: (
    <>
      <UI.Avatar fallback="A" />
      <UI.Avatar fallback="AB" />
    </>
  ),
  Badge: inSentence(<UI.Badge>{icon} New</UI.Badge>),
  Button: inSentence(<UI.Button>{icon} Save</UI.Button>),
  IconButton: inSentence(<UI.IconButton aria-label="Add">{icon}</UI.IconButton>),
  Callout: (
    <UI.Callout.Root>
      <UI.Callout.Icon>{icon}</UI.Callout.Icon>
      <UI.Callout.Text>{LONG}</UI.Callout.Text>
      <UI.Callout.Text>More</UI.Callout.Text>
    </UI.Callout.Root>
  ),
  Card: <UI.Card>{block}</UI.Card>,
  DataList: (
    <UI.DataList.Root>
      <UI.DataList.Item>
        <UI.DataList.Label>Status</UI.DataList.Label>
        <UI.DataList.Value>
          <UI.Badge size="3">Paid</UI.Badge>
        </UI.DataList.Value>
      </UI.DataList.Item>
      <UI.DataList.Item>
        <UI.DataList.Label>Note</UI.DataList.Label>
        <UI.DataList.Value>{LONG}</UI.DataList.Value>
      </UI.DataList.Item>
      <UI.DataList.Item>
        <UI.DataList.Label>Owner</UI.DataList.Label>
        <UI.DataList.Value>Ada</UI.DataList.Value>
      </UI.DataList.Item>
    </UI.DataList.Root>
  ),
  Progress: <UI.Progress value={40} aria-label="Upload" />,
  ScrollArea: (
    <UI.ScrollArea type="always" style={{ height: 100 }}>
      <div className="part" style={{ width: 900, height: 300 }} />
    </UI.ScrollArea>
  ),
  Separator: (
    <div style={{ height: 100 }}>
      <UI.Separator />
    </div>
  ),
  Skeleton: (
    <>
      <UI.Skeleton />
      <UI.Skeleton>Loading</UI.Skeleton>
      <UI.Skeleton>
        <UI.Button>Save</UI.Button>
      </UI.Skeleton>
    </>
  ),
  Spinner: (
    <>
      <UI.Spinner />
      <UI.Flex>
        <UI.Spinner>{block}</UI.Spinner>
      </UI.Flex>
    </>
  ),
  Table: (
    <UI.Table.Root>
      <UI.Table.Header>
        <UI.Table.Row>
          <UI.Table.ColumnHeaderCell>Name</UI.Table.ColumnHeaderCell>
          <UI.Table.ColumnHeaderCell>Notes</UI.Table.ColumnHeaderCell>
        </UI.Table.Row>
      </UI.Table.Header>
      <UI.Table.Body>
        <UI.Table.Row>
          <UI.Table.RowHeaderCell>Ada</UI.Table.RowHeaderCell>
          <UI.Table.Cell>{LONG}</UI.Table.Cell>
        </UI.Table.Row>
      </UI.Table.Body>
    </UI.Table.Root>
  ),
  Tabs: (
    <UI.Tabs.Root defaultValue="account">
      <UI.Tabs.List>
        <UI.Tabs.Trigger value="account">Account</UI.Tabs.Trigger>
        <UI.Tabs.Trigger value="documents">Documents</UI.Tabs.Trigger>
      </UI.Tabs.List>
      <UI.Tabs.Content value="account">{block}</UI.Tabs.Content>
    </UI.Tabs.Root>
  ),
  TabNav: (
    <UI.TabNav.Root>
      <UI.TabNav.Link href="#account" active>
        Account
      </UI.TabNav.Link>
      <UI.TabNav.Link href="#documents">Documents</UI.TabNav.Link>
    </UI.TabNav.Root>
  ),
  Checkbox: labelled(<UI.Checkbox defaultChecked />),
  Radio: labelled(<UI.Radio value="yes" />),
  Switch: labelled(<UI.Switch defaultChecked />),
  CheckboxGroup: checks(UI.CheckboxGroup),
  CheckboxCards: checks(UI.CheckboxCards),
  RadioGroup: choices(UI.RadioGroup),
  RadioCards: choices(UI.RadioCards),
  SegmentedControl: (
    <UI.SegmentedControl.Root defaultValue="inbox">
      <UI.SegmentedControl.Item value="inbox">Inbox</UI.SegmentedControl.Item>
      <UI.SegmentedControl.Item value="drafts">Drafts</UI.SegmentedControl.Item>
    </UI.SegmentedControl.Root>
  ),
  Slider: <UI.Slider defaultValue={[25, 75]} aria-label="Price" />,
  TextArea: <UI.TextArea placeholder="Reply" />,
  TextField: (
    <>
      <UI.TextField.Root placeholder="Search">
        <UI.TextField.Slot>{icon}</UI.TextField.Slot>
      </UI.TextField.Root>
      <UI.Flex>
        <UI.TextField.Root placeholder="Name" />
      </UI.Flex>
    </>
  ),
  'Card as a link and a button': (
    <>
      <UI.Card asChild>
        <a href="#plan">Plan</a>
      </UI.Card>
      <UI.Card asChild>
        <button>Choose</button>
      </UI.Card>
    </>
  ),
  'Card with a table': (
    <UI.Card>
      <UI.Inset>
        <UI.Table.Root>
          <UI.Table.Body>
            <UI.Table.Row>
              <UI.Table.Cell>Ada</UI.Table.Cell>
            </UI.Table.Row>
          </UI.Table.Body>
        </UI.Table.Root>
      </UI.Inset>
    </UI.Card>
  ),
  'Button as a link': (
    <UI.Button asChild>
      <a href="#plan">Plan</a>
    </UI.Button>
  ),
  'Box as other elements': (
    <>
      <UI.Box as="span" display="block">
        One
      </UI.Box>
      <UI.Box asChild display="block" p="3">
        <a href="#plan">Two</a>
      </UI.Box>
    </>
  ),
  'Text with inline parts': (
    <UI.Text as="p">
      Run <UI.Code>build</UI.Code>, <UI.Em>then</UI.Em> press <UI.Kbd>Enter</UI.Kbd> to{' '}
      <UI.Strong>see</UI.Strong> <UI.Link href="#it">it</UI.Link> <UI.Checkbox /> <UI.Switch />{' '}
      <UI.Radio value="yes" />
    </UI.Text>
  ),
  'Flex that is too narrow': (
    <UI.Flex width="300px" gap="2">
      <UI.Avatar fallback="AB" />
      <UI.Text truncate>{LONG}</UI.Text>
      <UI.Separator orientation="vertical" />
      <UI.Badge>In review</UI.Badge>
      <UI.Button variant="ghost">Open it</UI.Button>
      <UI.Progress value={40} aria-label="Upload" />
    </UI.Flex>
  ),
  Reset: (
    <UI.Reset>
      <button>Plain</button>
    </UI.Reset>
  ),
  'RadioCards in a row': <UI.Flex>{choices(UI.RadioCards)}</UI.Flex>,
  'RadioCards in columns in a row': (
    <UI.Flex>
      <UI.RadioCards.Root columns="2">
        <UI.RadioCards.Item value="inbox">Inbox</UI.RadioCards.Item>
        <UI.RadioCards.Item value="drafts">Drafts</UI.RadioCards.Item>
      </UI.RadioCards.Root>
    </UI.Flex>
  ),
  'CheckboxCards in a row': (
    <UI.Flex>
      <div>{checks(UI.CheckboxCards)}</div>
    </UI.Flex>
  ),
  AccessibleIcon: <UI.AccessibleIcon label="Add">{icon}</UI.AccessibleIcon>,
  VisuallyHidden: <UI.VisuallyHidden />,
  ThickCheckIcon: <UI.ThickCheckIcon />,
  ThickChevronRightIcon: <UI.ThickChevronRightIcon />,
  ThickDividerHorizontalIcon: <UI.ThickDividerHorizontalIcon />,
};
