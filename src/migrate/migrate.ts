import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { findUp, onDisk, stat } from '../pipeline/disk.ts';
import { TokenError, type Problem } from '../pipeline/problems.ts';
import { rewriteStylesheet } from './css/stylesheet.ts';
import { Draft, Unparsed } from './draft.ts';
import { decodeKeeping, type Decoded } from './encoding.ts';
import { appFiles } from './files.ts';
import { rewriteManifest } from './manifest.ts';
import { rewriteMarkdown, rewriteMarkup } from './markup.ts';
import { RADIX_CLASS } from './names/classes.ts';
import { NEW_PACKAGE, OLD_NAME, OLD_PACKAGE } from './names/modules.ts';
import { rewriteScript } from './script/script.ts';
import { reportMention } from './script/specifiers.ts';
import { isOfInterest, SNAPSHOT } from './script/strings.ts';
import { emptySurvey, type Survey } from './survey.ts';

export interface Change {
  file: string;
  before: string;
  after: string;
  bytes: Buffer;
}

export interface Migration {
  changes: Change[];
  /** What is left to do by hand, with each line as it is once the changes are made. */
  problems: Problem[];
}

interface Source extends Decoded {
  file: string;
}

type Rewrite = (draft: Draft, file: string, survey: Survey) => void;

const extensionOf = (file: string): string => extname(file).slice(1).toLowerCase();

function rewriteSheetFile(draft: Draft, file: string, survey: Survey): void {
  const extension = extensionOf(file);
  const syntax = extension === 'scss' || extension === 'less' ? extension : 'css';
  rewriteStylesheet(draft, { syntax, isModule: /\.module\.\w+$/i.test(file), survey });
}

/** Build output, or a vendored file. It has both the classes of layout props and the private variables or code behind them. */
const isCopy = ({ text }: Source): boolean =>
  text.includes('rt-r-min-h') &&
  text.includes('--min-height') &&
  /--min-height-xs\)|customProperties/.test(text);

function reportCopy(draft: Draft): void {
  draft.report(0, {
    message: 'This holds a copy of Radix Themes itself, and is left as it is.',
    remedy: `Build it again, or import ${NEW_PACKAGE} in its place.`,
  });
}

function refuseIndented(): never {
  throw new Unparsed('Indented Sass and Stylus are not read');
}

function checkSnapshot(draft: Draft): void {
  const at = draft.text.search(RADIX_CLASS);
  if (at >= 0) draft.report(at, SNAPSHOT);
}

function checkConfig(draft: Draft): void {
  for (const { index } of draft.text.matchAll(OLD_NAME)) reportMention(draft, index);
}

const LOCK_FILE = /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|\.pnp\..*)$/;

const KINDS: [extension: RegExp, rewrite: Rewrite][] = [
  [/^([cm]?[jt]s|[jt]sx)$/, (draft, file, survey) => rewriteScript(draft, extensionOf(file), survey)],
  [/^(css|pcss|postcss|scss|less)$/, rewriteSheetFile],
  [/^(html?|astro|vue|svelte)$/, (draft, file, survey) => rewriteMarkup(draft, extensionOf(file), survey)],
  [/^mdx?$/, (draft, file, survey) => rewriteMarkdown(draft, extensionOf(file), survey)],
  [/^(sass|styl)$/, refuseIndented],
  [/^snap$/, checkSnapshot],
  [/^(json[5c]?|ya?ml)$/, checkConfig],
];

const rewriteFor = (file: string): Rewrite | undefined =>
  LOCK_FILE.test(basename(file))
    ? undefined
    : KINDS.find(([extension]) => extension.test(extensionOf(file)))?.[1];

const isManifest = (file: string): boolean => basename(file) === 'package.json';

/** The draft of a file's changes. One that cannot be parsed has none, and says so. */
function draftOf({ text }: Source, rewrite: (draft: Draft) => void): Draft {
  const draft = new Draft(text);
  try {
    rewrite(draft);
    return draft;
  } catch (error) {
    if (!(error instanceof Unparsed)) throw error;
    const whole = new Draft(text);
    whole.report(error.at, {
      message: `It cannot be parsed, and is left as it is (${error.message.replace(/\.$/, '')}).`,
      remedy: 'Correct it and run this again, or change it by hand.',
    });
    return whole;
  }
}

function problemsOf(file: string, draft: Draft): Problem[] {
  const problems = draft.findings
    .toSorted((a, b) => a.at - b.at)
    .map(({ at, message, remedy }) => ({ file, line: draft.lineOf(at), message, remedy }));
  return [...new Map(problems.map((problem) => [`${problem.line} ${problem.message}`, problem])).values()];
}

/** A package.json above the folder is not ours to change, but the app does not work until it is. */
function checkManifestAbove(folder: string): Problem[] {
  const file = findUp(folder, 'package.json');
  if (!file || file === resolve(folder, 'package.json')) return [];
  const draft = new Draft(onDisk(file, () => readFileSync(file, 'utf8')));
  const at = draft.text.indexOf(`"${OLD_PACKAGE}"`);
  if (at < 0) return [];
  const message = `It names ${OLD_PACKAGE}, but is outside the folder that was given.`;
  return [
    { file: relative('.', file), line: draft.lineOf(at), message, remedy: 'Run this again on its folder.' },
  ];
}

/** Works out how the app in a folder moves from Radix Themes to this `version` of Dozen. It writes nothing. */
export function planMigration(folder: string, version: string): Migration {
  if (!stat(folder).isDirectory())
    throw new TokenError({ file: folder, message: 'It is not a folder.', remedy: "Name your app's folder." });
  const sources = appFiles(join(folder))
    .filter(rewriteFor)
    .map((file): Source => ({ file, ...decodeKeeping(onDisk(file, () => readFileSync(file))) }))
    .filter(({ text }) => text.includes('radix-ui') || text.includes(NEW_PACKAGE) || isOfInterest(text));

  const survey = emptySurvey();
  const code = sources.filter(({ file }) => !isManifest(file));
  for (const { text } of code) {
    if (!/(from |require\()['"](@radix-ui\/themes|dozen-ui)/.test(text)) continue;
    for (const word of text.match(/\b[A-Z]\w+/g) ?? []) survey.components.add(word);
  }
  const rewrite = (source: Source): Draft =>
    draftOf(source, (draft) =>
      (isCopy(source) ? reportCopy : rewriteFor(source.file))?.(draft, source.file, survey),
    );
  // The first pass only fills in the survey. The second finds which packages still import the old one.
  for (const source of code) rewrite(source);
  const drafts = new Map<Source, Draft>();
  const keepers = new Set<string | undefined>();
  for (const source of code) {
    survey.keepsImport = false;
    drafts.set(source, rewrite(source));
    if (survey.keepsImport) keepers.add(findUp(dirname(source.file), 'package.json'));
  }
  for (const source of sources.filter(({ file }) => isManifest(file))) {
    const options = { folder: dirname(source.file), version, keepsOld: keepers.has(resolve(source.file)) };
    drafts.set(
      source,
      draftOf(source, (draft) => rewriteManifest(draft, options)),
    );
  }

  const migration: Migration = { changes: [], problems: checkManifestAbove(folder) };
  for (const source of sources) {
    const { file, text, mark, encode } = source;
    const draft = drafts.get(source) ?? new Draft(text);
    const after = draft.result();
    if (after !== text)
      migration.changes.push({ file, before: mark + text, after: mark + after, bytes: encode(after) });
    migration.problems.push(...problemsOf(file, draft));
  }
  return migration;
}
