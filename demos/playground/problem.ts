import { messageOf } from '../site/dom.js';
import { lineOfRefusedValue } from './refused-value.js';
import { lineIn } from './stack.js';

/** Something that went wrong, and the line of the student's text, where that is known. */
export interface Problem {
  message: string;
  line?: number;
}

/** For one who pastes a whole program from the manual. */
const NO_PAGE =
  '. The playground has its own canvas, camera and loop, so keep only your class, and give its options to super() in a constructor';

/** A fault that is found before the text runs. */
export class SourceError extends SyntaxError {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Both of our parsers put the place in `loc`, and again at the end of the message. */
export function asSourceError(error: unknown): unknown {
  const { message, loc } = error as SyntaxError & { loc?: { line: number } };
  return loc ? new SourceError(message.replace(/ \(\d+:\d+\)$/, ''), loc.line) : error;
}

/** An error inside the library is put down to the student's line that called it. */
export function explain(error: unknown): Problem {
  if (!(error instanceof Error)) return { message: messageOf(error) };
  const line =
    error instanceof SourceError ? error.line : (lineOfRefusedValue(error) ?? lineIn(error));
  const wantsPage = error instanceof ReferenceError && /\b(document|window)\b/.test(error.message);
  return { message: `${error.name}: ${error.message}${wantsPage ? NO_PAGE : ''}`, line };
}
