import { DocsContext, Story, useOf } from '@storybook/addon-docs/blocks';
import { Fragment, use, type ComponentType, type ReactElement } from 'react';
import { printDetails, printPurpose } from '../../scripts/docs/markdown.ts';
import { Article } from './Article.tsx';
import { Isolated } from './Isolated.tsx';
import { reference } from './pages.ts';
import { Prose, Title } from './Prose.tsx';
import { Specimen } from './Specimen.tsx';

interface Parameters {
  /** Set by `example()`. */
  example?: ComponentType;
  docs?: { disable?: boolean; description?: { story?: string } };
}

/** A component's page: its purpose, examples with code, pictures without, and then the tables. */
export function ReferencePage(): ReactElement {
  const { csfFile, preparedMeta } = useOf('meta', ['meta']);
  const stories = use(DocsContext).componentStoriesFromCSFFile(csfFile);
  const page = reference.components.find(({ group, name }) => `${group}/${name}` === preparedMeta.title);
  const file = `docs/components/${page?.name}.md`;

  const pictures = stories.filter(({ parameters }) => {
    const { example, docs } = parameters as Parameters;
    return !example && !docs?.disable;
  });

  return (
    <Article key={preparedMeta.title}>
      <Title as="h1">{preparedMeta.title.split('/').at(-1)}</Title>
      {page && (
        <div className="site-lead">
          <Prose file={file}>{printPurpose(page)}</Prose>
        </div>
      )}

      {page && <Title as="h2">Examples</Title>}
      {page?.examples.map(({ name, title, description, code }) => {
        const story = stories.find(({ moduleExport }) => moduleExport === csfFile.moduleExports[name]);
        const Example = (story?.parameters as Parameters | undefined)?.example;
        return (
          <Fragment key={name}>
            <Title as="h3">{title}</Title>
            {description && <Prose file={file}>{description}</Prose>}
            <Specimen code={code}>{Example && <Isolated page={page} of={Example} />}</Specimen>
          </Fragment>
        );
      })}

      {pictures.length > 0 && <Title as="h2">Looks</Title>}
      {pictures.map(({ id, name, parameters, moduleExport }) => (
        <Fragment key={id}>
          <Title as="h3" id={id}>
            {name.charAt(0) + name.slice(1).toLowerCase()}
          </Title>
          <Prose file={file}>{(parameters as Parameters).docs?.description?.story ?? ' '}</Prose>
          {/* It scrolls on a narrow screen, which a keyboard can do only if it takes focus. */}
          <div className="site-box site-picture" role="group" aria-labelledby={id} tabIndex={0}>
            <Story of={moduleExport} />
          </div>
        </Fragment>
      ))}

      {page && (
        <div className="site-details">
          <Prose file={file}>{printDetails(page, reference)}</Prose>
        </div>
      )}
    </Article>
  );
}
