import { rootFontAdvice } from './css/root-font.ts';
import { rewriteStylesheet } from './css/stylesheet.ts';
import type { Draft } from './draft.ts';
import { OLD_NAME } from './names/modules.ts';
import { rewriteScript } from './script/script.ts';
import { reportMention } from './script/specifiers.ts';
import { isOfInterest, rewriteClassAttributes } from './script/strings.ts';
import type { Survey } from './survey.ts';

// Files in which scripts and stylesheets sit among other text.

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ');

const FRONT_MATTER = /(?<=^\s*---)[^]*?(?=[\r\n]---)/;
const BLOCK = /(?<=<(script|style)\b([^<>]*)>)[^]*?(?=<\/\1)/gi;
const FENCE = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1/gm;
/** MDX takes a paragraph that starts with one of these words as code. */
const MODULE_CODE = /^(?:import|export)\s[^]*?(?=\r?\n[ \t]*\r?\n|$(?![^]))/gm;

/** HTML, Astro, Vue or Svelte. */
export function rewriteMarkup(draft: Draft, extension: string, survey: Survey): void {
  let rest = draft.text;
  if (extension === 'astro') {
    rest = rest.replace(FRONT_MATTER, (code, at: number) => {
      draft.within(at, code, (part) => rewriteScript(part, 'ts', survey));
      return blank(code);
    });
  }
  rest = rest
    .replace(/<!--[^]*?-->/g, blank)
    .replace(BLOCK, (found: string, tag: string, attributes: string, at: number) => {
      const code = draft.text.slice(at, at + found.length);
      const language = /\blang=["']?(\w+)/.exec(attributes)?.[1];
      if (/json|importmap|template/.test(attributes) || attributes.endsWith('/')) return found;
      // Other blocks may be in a server's template language, which would not parse.
      if (!code.includes('radix-ui') && !isOfInterest(code)) return blank(found);
      draft.within(at, code, (part) =>
        tag.toLowerCase() === 'script'
          ? rewriteScript(part, language ?? (extension === 'astro' ? 'ts' : 'js'), survey)
          : rewriteStylesheet(part, {
              syntax: language === 'less' || language === 'scss' ? language : 'css',
              survey,
            }),
      );
      return blank(found);
    });

  draft.within(0, rest, (part) => rewriteClassAttributes(part, { survey, selector: '' }));
  for (const { index } of rest.matchAll(OLD_NAME)) reportMention(draft, index);
  const root = /<html\b[^>]*font-size:\s*([^;"']+)/i.exec(rest);
  const advice = root && rootFontAdvice('html', 'font-size', root[1] ?? '');
  if (advice) draft.report(root.index, advice);
}

/** MDX, and Markdown, which some frameworks compile as MDX. Prose and code samples are left alone. */
export function rewriteMarkdown(draft: Draft, extension: string, survey: Survey): void {
  const rest = draft.text.replace(FENCE, blank);
  for (const { 0: code, index } of rest.matchAll(MODULE_CODE))
    if (/['"]@radix-ui\/themes/.test(code))
      draft.within(index, code, (part) => rewriteScript(part, 'jsx', survey));
  if (extension !== 'mdx') return;
  const withoutCode = rest.replace(MODULE_CODE, blank).replace(/`[^`\r\n]*`/g, blank);
  draft.within(0, withoutCode, (part) => rewriteClassAttributes(part, { survey, selector: '' }));
}
