import { useRef, useState, type ReactElement } from 'react';
import { AlertDialog, Box, Flex, Heading, Text, toast, Toaster } from '../../../src/index.ts';
import { Confirm } from '../Confirm.tsx';
import { Filters, matches, NO_FILTER } from './Filters.tsx';
import { NewProject } from './NewProject.tsx';
import { PROJECTS, type Project } from './projects.ts';
import { ProjectTable } from './ProjectTable.tsx';
import { Shell } from './Shell.tsx';
import { Summary } from './Summary.tsx';

export function Dashboard(): ReactElement {
  const [projects, setProjects] = useState(PROJECTS);
  const [filter, setFilter] = useState(NO_FILTER);
  // The project outlives `open`, so that the dialog keeps its title while it fades out.
  const [deletion, setDeletion] = useState<{ open: boolean; project?: Project }>({ open: false });
  const lastId = useRef(PROJECTS.length);
  const heading = useRef<HTMLHeadingElement>(null);

  function put(project: Project): void {
    setProjects((list) =>
      [...list.filter(({ id }) => id !== project.id), project].sort((a, b) => a.id - b.id),
    );
  }

  function add(project: Omit<Project, 'id'>): void {
    put({ ...project, id: ++lastId.current });
    toast.success(`${project.name} created`);
  }

  function remove(project: Project): void {
    setProjects((list) => list.filter(({ id }) => id !== project.id));
    toast(`${project.name} deleted`, { action: { label: 'Undo', onClick: () => put(project) } });
  }

  const doomed = deletion.project;
  return (
    <Shell>
      <Flex align="center" justify="between" gap="4" wrap="wrap">
        <Box>
          <Heading ref={heading} tabIndex={-1} size="7" mb="1">
            Projects
          </Heading>
          <Text as="p" size="2" color="gray">
            What your teams are building this quarter.
          </Text>
        </Box>
        <NewProject
          onCreate={(name, team) => add({ name, team, status: 'On track', progress: 0, due: 'Not set' })}
        />
      </Flex>
      <Summary projects={projects} />
      <Flex direction="column" gap="4">
        <Filters filter={filter} onChange={setFilter} />
        <ProjectTable
          projects={projects.filter((project) => matches(project, filter))}
          onChange={put}
          onDuplicate={(project) => add({ ...project, name: `${project.name} copy` })}
          onDelete={(project) => setDeletion({ open: true, project })}
        />
      </Flex>
      <AlertDialog.Root open={deletion.open} onOpenChange={(open) => setDeletion({ ...deletion, open })}>
        <Confirm
          title={`Delete ${doomed?.name}?`}
          action="Delete project"
          onConfirm={() => doomed && remove(doomed)}
          onCloseAutoFocus={() => {
            // The row's menu button went with the row.
            if (doomed && !projects.includes(doomed)) heading.current?.focus();
          }}
        >
          Its tasks and files go with it, for everyone in the team.
        </Confirm>
      </AlertDialog.Root>
      <Toaster />
    </Shell>
  );
}
