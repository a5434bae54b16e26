import { createHash } from 'node:crypto';
import manifest from '../../package.json' with { type: 'json' };
import { parseRules } from '../../src/pipeline/css/rules.ts';

export interface CompiledStyles {
  /** The module's exports, as plain data. */
  code: string;
  css: string;
}

/** What vanilla-extract calls a class, variable or animation until `shortenNames` has run. */
export const longName = ({ hash }: { hash: string }): string => `_private-${hash}`;
const LONG_NAME = /_private-[a-z\d]+/g;

/** Differs between releases, so that a stylesheet made for one does not style the wrong parts of another. */
const RELEASE = createHash('sha256').update(manifest.version).digest('hex').slice(0, 2);

/** The classes that their module gives a rule of their own, which a page must therefore have. */
function styledClasses(css: string): string[] {
  return parseRules(css)
    .flatMap(({ selectors }) => selectors)
    .flatMap((selector) => /^\.(_private-[a-z\d]+)[^.]*$/.exec(selector)?.[1] ?? []);
}

/**
 * Numbers the private names in the order of the stylesheet, which gzip holds in a kilobyte less than
 * hashes. Only a class with rules is `_dz` and a number: src/props/check-rules.ts goes by that.
 */
export function shortenNames(styles: ReadonlyMap<string, CompiledStyles>): Map<string, CompiledStyles> {
  const all = [...styles.values()];
  const styled = new Set(all.flatMap(({ css }) => styledClasses(css)));
  const text = all.map(({ css }) => css).join() + all.map(({ code }) => code).join();
  const variables = new Set(text.match(/(?<=--)_private-[a-z\d]+/g));
  const counts = new Map<string, number>();
  const names = new Map<string, string>();
  for (const name of new Set(text.match(LONG_NAME))) {
    const prefix = variables.has(name) ? '_' : `_dz${RELEASE}${styled.has(name) ? '' : '-'}`;
    const count = counts.get(prefix) ?? 0;
    counts.set(prefix, count + 1);
    names.set(name, prefix + count.toString(36));
  }
  const shorten = (source: string): string => source.replace(LONG_NAME, (name) => names.get(name) ?? name);
  return new Map(
    [...styles].map(([module, { code, css }]) => [module, { code: shorten(code), css: shorten(css) }]),
  );
}
