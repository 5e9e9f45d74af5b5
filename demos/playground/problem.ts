import { messageOf } from '../site/dom.js';

/** Something that went wrong, and the line of the student's text, where that is known. */
export interface Problem {
  message: string;
  line?: number;
}

/** The name that the text goes by in stack traces. */
export const FILE = 'your-system.js';

/** A fault that is found before the text runs. */
export class SourceError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** An error inside the library is put down to the student's line that called it. */
export function explain(error: unknown): Problem {
  if (!(error instanceof Error)) return { message: messageOf(error) };
  const traced = Number(error.stack?.split(`${FILE}:`)[1]?.split(':')[0]) || undefined;
  const line = error instanceof SourceError ? error.line : traced;
  return { message: `${error.name}: ${error.message}`, line };
}
