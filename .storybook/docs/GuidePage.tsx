import type { ReactElement } from 'react';
import { Article } from './Article.tsx';
import { reference } from './pages.ts';
import { Prose } from './Prose.tsx';

export function GuidePage({ name }: { name: string }): ReactElement {
  return (
    <Article>
      <Prose file={`docs/${name}.md`}>
        {reference.guides.find((guide) => guide.name === name)?.text ?? ''}
      </Prose>
    </Article>
  );
}
