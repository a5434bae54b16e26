import type { ReactElement } from 'react';
import {
  Avatar,
  Badge,
  Box,
  DropdownMenu,
  Flex,
  IconButton,
  Progress,
  Table,
  Text,
  VisuallyHidden,
} from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { STATUS_COLORS, type Project, type Status } from './projects.ts';

interface Actions {
  onChange: (project: Project) => void;
  onDuplicate: (project: Project) => void;
  onDelete: (project: Project) => void;
}

function RowMenu({ project, onChange, onDuplicate, onDelete }: Actions & { project: Project }): ReactElement {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <IconButton variant="ghost" color="gray" aria-label={`Actions for ${project.name}`}>
          <Icon name="more" />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        items={[
          { label: 'Duplicate', icon: <Icon name="copy" />, onSelect: () => onDuplicate(project) },
          {
            label: project.starred ? 'Unstar' : 'Star',
            icon: <Icon name="bookmark" />,
            onSelect: () => onChange({ ...project, starred: !project.starred }),
          },
          {
            label: 'Set status',
            icon: <Icon name="edit" />,
            items: (Object.keys(STATUS_COLORS) as Status[]).map((status) => ({
              label: status,
              onSelect: () => onChange({ ...project, status }),
            })),
          },
          { type: 'separator' },
          { label: 'Delete…', icon: <Icon name="trash" />, danger: true, onSelect: () => onDelete(project) },
        ]}
      />
    </DropdownMenu.Root>
  );
}

/** A narrow screen keeps the name, the status and the menu. */
const wideOnly = { display: { initial: 'none', sm: 'table-cell' } } as const;

export function ProjectTable({
  projects,
  ...actions
}: Actions & { projects: readonly Project[] }): ReactElement {
  return (
    <Table.Root variant="surface">
      <Table.Header>
        <Table.Row>
          <Table.ColumnHeaderCell>Project</Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell>Status</Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell {...wideOnly} width="28%">
            Progress
          </Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell {...wideOnly}>Due</Table.ColumnHeaderCell>
          <Table.ColumnHeaderCell>
            <VisuallyHidden>Actions</VisuallyHidden>
          </Table.ColumnHeaderCell>
        </Table.Row>
      </Table.Header>
      <Table.Body>
        {projects.map((project) => (
          <Table.Row key={project.id} align="center">
            <Table.RowHeaderCell>
              <Flex align="center" gap="3">
                <Flex display={{ initial: 'none', xs: 'flex' }}>
                  <Avatar aria-hidden size="2" fallback={project.name.charAt(0)} />
                </Flex>
                <Box>
                  <Text as="div" weight="medium">
                    {project.name}
                  </Text>
                  <Text as="div" size="1" color="gray">
                    {project.team}
                  </Text>
                </Box>
              </Flex>
            </Table.RowHeaderCell>
            <Table.Cell>
              <Badge color={STATUS_COLORS[project.status]}>{project.status}</Badge>
            </Table.Cell>
            <Table.Cell {...wideOnly}>
              <Flex align="center" gap="3">
                <Progress aria-label={`Progress of ${project.name}`} value={project.progress} />
                <Box asChild width="2.5rem">
                  <Text size="1" color="gray">
                    {`${project.progress}%`}
                  </Text>
                </Box>
              </Flex>
            </Table.Cell>
            <Table.Cell {...wideOnly}>
              <Text color="gray" wrap="nowrap">
                {project.due}
              </Text>
            </Table.Cell>
            <Table.Cell>
              <Flex justify="end">
                <RowMenu project={project} {...actions} />
              </Flex>
            </Table.Cell>
          </Table.Row>
        ))}
        {projects.length === 0 && (
          <Table.Row>
            <Table.Cell colSpan={5} justify="center" py="8">
              <Text color="gray">No project matches these filters.</Text>
            </Table.Cell>
          </Table.Row>
        )}
      </Table.Body>
    </Table.Root>
  );
}
