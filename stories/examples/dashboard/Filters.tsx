import type { ReactElement } from 'react';
import { Box, Flex, SegmentedControl, Select, TextField } from '../../../src/index.ts';
import { Icon } from '../../helpers/icons.tsx';
import { STATUS_COLORS, type Project } from './projects.ts';

export interface Filter {
  search: string;
  status: string;
  scope: string;
}

export const NO_FILTER: Filter = { search: '', status: 'any', scope: 'all' };

export function matches(project: Project, { search, status, scope }: Filter): boolean {
  return (
    project.name.toLowerCase().includes(search.trim().toLowerCase()) &&
    (status === 'any' || status === project.status) &&
    (scope === 'all' || Boolean(project.starred))
  );
}

export function Filters({
  filter,
  onChange,
}: {
  filter: Filter;
  onChange: (filter: Filter) => void;
}): ReactElement {
  return (
    <Flex gap="3" wrap="wrap">
      <Box flexGrow="1" flexBasis="14rem" maxWidth={{ sm: '20rem' }}>
        <TextField.Root
          type="search"
          aria-label="Search projects"
          placeholder="Search projects"
          value={filter.search}
          onChange={(event) => onChange({ ...filter, search: event.target.value })}
        >
          <TextField.Slot>
            <Icon name="search" />
          </TextField.Slot>
        </TextField.Root>
      </Box>
      <Select.Root value={filter.status} onValueChange={(status) => onChange({ ...filter, status })}>
        <Select.Trigger aria-label="Status" />
        <Select.Content position="popper">
          <Select.Item value="any">Any status</Select.Item>
          <Select.Separator />
          {Object.keys(STATUS_COLORS).map((status) => (
            <Select.Item key={status} value={status}>
              {status}
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Root>
      <SegmentedControl.Root
        aria-label="Show"
        ms="auto"
        value={filter.scope}
        onValueChange={(scope) => onChange({ ...filter, scope })}
      >
        <SegmentedControl.Item value="all">All</SegmentedControl.Item>
        <SegmentedControl.Item value="starred">Starred</SegmentedControl.Item>
      </SegmentedControl.Root>
    </Flex>
  );
}
