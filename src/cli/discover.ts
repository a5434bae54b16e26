import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { candidatesIn } from '../pipeline/brand/propose/candidates.ts';
import { guessBrand } from '../pipeline/brand/propose/colors.ts';
import { asText, dig } from '../pipeline/data.ts';
import { TokenError } from '../pipeline/problems.ts';
import { isGenerated } from '../pipeline/read/sheets/imports.ts';
import { readTokens } from '../pipeline/tokens.ts';

/** These can only hold tokens, so the first of them is taken even if it has a fault to report. */
const certain = ['tokens', 'design-tokens', 'tokens.json', 'design-tokens.json'];

const folders = [
  '',
  'design/',
  'src/',
  'app/',
  'src/app/',
  'styles/',
  'src/styles/',
  'app/styles/',
  'src/theme/',
  'theme/',
].concat(
  'css/',
  'src/css/',
  'scss/',
  'src/scss/',
  'less/',
  'src/less/',
  'src/assets/',
  'assets/css/',
  'resources/css/',
);
const likelyName =
  /^((.*\.)?(design-)?tokens(\.(json[5c]?|ya?ml))?|_?(globals?|index|app|main|styles?|theme|tokens|variables|vars|colou?rs|palette|tailwind|custom)\.(s?css|less))$/i;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').sort();
  } catch {
    return [];
  }
}

/** The stylesheet that shadcn/ui's own settings name. */
function shadcnSheet(): string[] {
  try {
    const path = asText(dig(JSON.parse(readFileSync('components.json', 'utf8')), 'tailwind', 'css'));
    return path && existsSync(path) ? [path.replace(/^\.\//, '')] : [];
  } catch {
    return [];
  }
}

/** 2 for a place that names a brand, 1 for one with other colours, and 0 for one of no use. */
function worthOf(place: string): number {
  try {
    const set = readTokens([place]);
    const { options, isArbitrary, fault } = guessBrand(set, candidatesIn(set), () => true);
    if (options.length === 0) return fault ? 1 : 0;
    return isArbitrary ? 1 : 2;
  } catch (error) {
    if (error instanceof TokenError) return 0;
    throw error;
  }
}

export interface Discovery {
  /** The places that hold colours, the likeliest first. */
  found: string[];
  /** Places with a likely name that hold none, or cannot be read. */
  useless: string[];
  tailwindConfig?: string;
}

/** Looks for a brand where projects usually keep it, from the working directory. */
export function discover(): Discovery {
  const first = certain.filter((place) => existsSync(place));
  const listed = folders.flatMap((folder) =>
    namesIn(folder).flatMap((name) => (likelyName.test(name) ? folder + name : [])),
  );
  const others = [...new Set([...shadcnSheet(), ...listed])]
    .filter((place) => !first.includes(place) && !isGenerated(place))
    .map((place) => ({ place, worth: worthOf(place) }))
    .sort((a, b) => b.worth - a.worth);
  return {
    found: [...first, ...others.flatMap(({ place, worth }) => (worth > 0 ? place : []))],
    useless: others.flatMap(({ place, worth }) => (worth > 0 ? [] : place)),
    tailwindConfig: namesIn('').find((name) => /^tailwind\.config\.[cm]?[jt]s$/.test(name)),
  };
}
