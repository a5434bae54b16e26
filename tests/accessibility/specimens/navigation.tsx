import { badge } from '../../../src/components/Badge/Badge.css.ts';
import {
  Avatar,
  AvatarGroup,
  Breadcrumbs,
  EmptyState,
  Progress,
  Sidebar,
  Stepper,
  Tag,
  ThickCheckIcon,
} from '../../../src/index.ts';
import { each, type Specimen } from '../specimen.ts';

const sidebar = (current: boolean): Specimen => ({
  name: `Sidebar${current ? ' current' : ''}`,
  control: 'a',
  render: () => (
    <Sidebar.Root height="6rem">
      <Sidebar.Panel>
        <Sidebar.Group label="Group">
          <Sidebar.Item href="#page" current={current} icon={<ThickCheckIcon />}>
            Page
          </Sidebar.Item>
        </Sidebar.Group>
      </Sidebar.Panel>
    </Sidebar.Root>
  ),
});

/** The parts of an app's shell. Command has the rows of Combobox, and ButtonGroup the fills of Button. */
export const NAVIGATION: Specimen[] = [
  sidebar(false),
  sidebar(true),
  {
    name: 'Breadcrumbs',
    control: 'a',
    render: () => (
      <Breadcrumbs.Root>
        <Breadcrumbs.Item href="#home">Home</Breadcrumbs.Item>
        <Breadcrumbs.Item>Page</Breadcrumbs.Item>
      </Breadcrumbs.Root>
    ),
  },
  {
    name: 'Stepper',
    render: () => (
      <Stepper.Root value={2}>
        <Stepper.Item description="Detail">Complete</Stepper.Item>
        <Stepper.Item invalid>Invalid</Stepper.Item>
        <Stepper.Item>Current</Stepper.Item>
        <Stepper.Item>Upcoming</Stepper.Item>
      </Stepper.Root>
    ),
  },
  ...each('Tag', badge, (props) => ({
    control: 'button',
    render: () => (
      <Tag {...props} onRemove={() => {}}>
        Paid
      </Tag>
    ),
  })),
  {
    name: 'AvatarGroup',
    render: () => (
      <AvatarGroup total={3}>
        <Avatar fallback="MO" />
      </AvatarGroup>
    ),
  },
  {
    name: 'EmptyState',
    render: () => <EmptyState icon={<ThickCheckIcon />} title="Done" description="Detail" />,
  },
  { name: 'Progress ring', render: () => <Progress shape="ring" aria-label="Upload" value={50} /> },
];
