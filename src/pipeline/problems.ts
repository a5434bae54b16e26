/** Something wrong with the input: where it is, what it is and what to do about it. */
export interface Problem {
  file?: string;
  line?: number;
  /** The token's dotted path. */
  token?: string;
  message: string;
  remedy: string;
}

/** A problem as one line: place, cause, remedy. */
export function describeProblem({ file, line, token, message, remedy }: Problem): string {
  const place = [file && (line ? `${file}:${line}` : file), token && clip(token, 200)].filter(Boolean);
  return [...place, `${message} ${remedy}`].join(': ');
}

/** Thrown for input that cannot be used. Any other error from the pipeline is a bug. */
export class TokenError extends Error {
  override name = 'TokenError';
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}

/**
 * Thrown for a fault in one value, which spoils that token and no other. It is not an Error because a
 * file may hold thousands, and a stack trace for each is slow.
 */
export class BadValue {
  readonly message: string;
  readonly remedy: string;

  constructor(message: string, remedy: string) {
    this.message = message;
    this.remedy = remedy;
  }
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A user's value as it appears in a message. */
export function quote(value: unknown): string {
  return clip(typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'nothing'), 120);
}

/** Names for a message, cut short when there are many. */
export function list(names: readonly string[], most = 12): string {
  const shown = names.slice(0, most).map((name) => clip(name, 120));
  return shown.join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
