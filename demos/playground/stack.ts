/** The name that the student's text goes by in stack traces. */
export const FILE = 'your-system.js';

/** The innermost of the student's lines on an error's stack. */
export function lineIn({ stack }: Error): number | undefined {
  return Number(stack?.split(`${FILE}:`)[1]?.split(':')[0]) || undefined;
}
