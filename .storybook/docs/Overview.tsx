import { Text } from 'dozen-ui';
import { Fragment, type ComponentType, type ReactElement } from 'react';
import { byGroup, firstSentence, type ComponentPage } from '../../scripts/docs/model.ts';
import { Article } from './Article.tsx';
import { Isolated } from './Isolated.tsx';
import { addressOf, idOf, reference } from './pages.ts';
import { Title } from './Prose.tsx';
import { Tile } from './Tile.tsx';

const examples = import.meta.glob<ComponentType>('../../src/**/examples/*.tsx', {
  eager: true,
  import: 'default',
});

/** A component's first example. */
function Preview({ page }: { page: ComponentPage }): ReactElement | undefined {
  const Example = examples[`../../${page.examples[0]?.file}`];
  return Example && <Isolated page={page} of={Example} />;
}

export function Overview(): ReactElement {
  return (
    <Article>
      <Title as="h1">Overview</Title>
      <Text as="p" size="4" color="gray">
        Every component, in the Theme that the toolbar sets. Each page has examples to copy.
      </Text>
      {byGroup(reference.components).map(([group, pages]) => (
        <Fragment key={group}>
          <Title as="h2">{group}</Title>
          <div className="site-tiles">
            {pages.map((page) => (
              <Tile
                key={page.name}
                href={addressOf(idOf(page))}
                title={page.name}
                summary={firstSentence(page.description)}
              >
                <Preview page={page} />
              </Tile>
            ))}
          </div>
        </Fragment>
      ))}
    </Article>
  );
}
