import { list, type Problem } from '../problems.ts';

const names = new Set(
  [
    // What a token or a group says about itself.
    'type description comment comments name displayname title label id key uuid path category group tags',
    'deprecated deprecatedcomment replacement renamed note notes usage docs documentation example status',
    // What tools add.
    'attributes extensions original meta metadata schema version author license filepath themes',
    'scopes codesyntax collectionname libraryname variablemetadata collectionmetadata component',
    'blendmode styleid exportkey prefix parent rawvalue originid refid collection scope source createdat updatedat',
  ].flatMap((line) => line.split(' ')),
);

/** Whether a key beside tokens, or inside one, describes them and holds no design value. */
export function isMetadata(key: string): boolean {
  return names.has(key.toLowerCase().replace(/[$_-]/g, '')) || /^(\$figma|\/\/)/.test(key);
}

/** The warning for values that became no token. */
export function unreadProblem(file: string, paths: readonly string[]): Problem {
  return {
    file,
    message: `These values belong to no token, and were not read: ${list(paths, 20)}.`,
    remedy: 'Make each a token, or move it into $extensions.',
  };
}
