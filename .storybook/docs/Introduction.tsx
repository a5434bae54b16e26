import { Button, Card, Flex, Grid, Heading, Text } from 'dozen-ui';
import type { ReactElement } from 'react';
import manifest from '../../package.json' with { type: 'json' };
import CalendarExample from '../../src/components/Calendar/examples/Default.tsx';
import FormExample from '../../src/components/Form/examples/Default.tsx';
import { Article } from './Article.tsx';
import { CodeBlock } from './CodeBlock.tsx';
import { addressOf, reference } from './pages.ts';
import { Prose, Title } from './Prose.tsx';
import { SiteLink } from './SiteLink.tsx';
import { Tile } from './Tile.tsx';

const FOR_AGENTS = `The package holds these pages as Markdown, with [llms.txt](llms.txt) as their index. Point an agent at \`node_modules/dozen-ui/llms.txt\`, or print a page:

\`\`\`sh
npx dozen docs Dialog
\`\`\``;

export function Introduction(): ReactElement {
  return (
    <Article>
      <Heading size="9" mb="4">
        Dozen
      </Heading>
      <Text as="p" size="5" color="gray" wrap="pretty">
        {manifest.description}
      </Text>
      <Flex gap="3" mt="5" wrap="wrap">
        <Button asChild size="3">
          <SiteLink href={addressOf('overview')}>Browse the components</SiteLink>
        </Button>
        <Button asChild size="3" variant="soft">
          <SiteLink href="./?path=/story/examples-dashboard--with-theme-panel">Try a whole screen</SiteLink>
        </Button>
      </Flex>

      <Title as="h2">Install</Title>
      <CodeBlock code={reference.start.install} language="sh" />

      <Title as="h2">A first app</Title>
      <Prose file="README.md">Import the stylesheet once, and put a `Theme` around the app.</Prose>
      <CodeBlock code={reference.start.app} language="tsx" />

      <Title as="h2">Try it</Title>
      <Prose file="README.md">
        These are live. The toolbar sets the Theme of every page: its appearance, accent and radius.
      </Prose>
      <Grid columns={{ initial: '1', sm: '2' }} gap="5">
        <Card size="3">
          <FormExample />
        </Card>
        <Card size="3">
          <Flex justify="center" align="center" height="100%">
            <CalendarExample />
          </Flex>
        </Card>
      </Grid>

      <Title as="h2">Guides</Title>
      <div className="site-tiles">
        {reference.guides.map(({ name, title, summary }) => (
          <Tile key={name} href={addressOf(`guides-${name}`)} title={title} summary={summary} />
        ))}
      </div>

      <Title as="h2">For coding agents</Title>
      <Prose file="README.md">{FOR_AGENTS}</Prose>
    </Article>
  );
}
