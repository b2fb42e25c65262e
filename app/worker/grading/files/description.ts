/** The files on which the words of a task settle what a command must print. It is plain data. */

export type Variables = Readonly<Record<string, string>>;

/** One line. Each text is an ERE for the whole line. */
export type LineShape = string | { line: string; except: string };

export type Part =
  | LineShape
  | { inOrder: Part[] }
  | { oneOf: Part[] }
  /** Any number of times, from `least` on. */
  | { repeated: Part; least: number };

export interface FileDescription {
  lines: Part;
  /** Other values that the shell's variables may have. */
  variables?: Variables[];
  /** A command that prints something for a file that must not be tried, such as one with a tie for first place. */
  unfairIf?: string;
}

export const isLineShape = (part: Part): part is LineShape => typeof part === 'string' || 'line' in part;
