import { globSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Component } from '../api/model.ts';
import { readComponents } from '../api/read.ts';
import { readStyling } from '../api/styling.ts';
import { readGuides, readStart } from './guides.ts';
import type { ComponentPage, Guide, Reference, Stories } from './model.ts';
import { readStories } from './stories.ts';

const rootOf = (name: string): string => name.split('.')[0] ?? name;

/** The main part first, then the others as the examples first use them. */
function inOrderOfUse(parts: readonly Component[], { name: main, examples }: Stories): Component[] {
  const code = examples.map((example) => example.code).join('\n');
  const rank = ({ name }: Component): number => {
    if (name === main || name === `${main}.Root`) return -1;
    return new RegExp(`<${name}\\b`).exec(code)?.index ?? code.length;
  };
  return parts.toSorted((a, b) => rank(a) - rank(b));
}

/** The guides that have a component as a topic, in a heading or their summary, and then use its name. */
function guidesOn(name: string, guides: readonly Guide[]): ComponentPage['guides'] {
  const topic = new RegExp(`\\b(?<!Radix )${name}(e?s)?\\b`, 'i');
  return guides
    .filter(({ text, summary }) => {
      const isTopic = [summary, ...(text.match(/^#+ .*/gm) ?? [])].some((line) => topic.test(line));
      return isTopic && text.split(new RegExp(`\\b${name}\\b`)).length > 3;
    })
    .map((guide) => ({ name: guide.name, title: guide.title }));
}

/** Joins each stories file under `src/` with its component's API, classes and guides. */
export async function readReference(components: readonly Component[] = readComponents()): Promise<Reference> {
  const files = globSync('src/**/*.stories.tsx').map((file) => file.replaceAll('\\', '/'));
  const all = (await Promise.all(files.map(readStories))).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const styling = readStyling();
  const guides = readGuides();
  const withoutPage = components.filter(({ name }) => !all.some((page) => page.name === rootOf(name)));

  const pages = all.map((stories): ComponentPage => {
    // An export without stories of its own, such as Toaster, goes on the page of its folder.
    const guests = withoutPage.filter(({ file }) => resolve(dirname(file)) === resolve(stories.folder));
    const own = components.filter(({ name }) => rootOf(name) === stories.name);
    const parts = inOrderOfUse([...own, ...guests.filter(({ name }) => !name.includes('.'))], stories);
    const styled = [...new Set([stories.name, ...parts.map(({ name }) => rootOf(name))])].flatMap(
      (name) => styling[name] ?? [],
    );
    return {
      ...stories,
      description: stories.description || (parts[0]?.description ?? ''),
      parts: parts.map(({ name, description, props }) => ({ name, description, props })),
      aliases: guests.filter(({ name }) => name.endsWith('.Root')).map(({ name }) => rootOf(name)),
      classes: styled.flatMap(({ classes }) => classes),
      variables: styled.flatMap(({ variables }) => variables),
      guides: guidesOn(stories.name, guides),
    };
  });
  return { components: pages, guides, start: readStart() };
}
