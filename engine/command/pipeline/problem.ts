/** What is wrong with a command, where it is, and how to mend it. */
import type { Severity } from '../../lint/finding.ts';
import type { Message } from '../../message.ts';
import type { Span } from '../../span.ts';
import type { CommandText } from '../shell/writing.ts';

/** A stretch of one argument. Arguments count from 0, and the tool's name is -1. */
export interface Place {
  argument: number;
  span: Span;
}

export type ArgumentEdit =
  | (Place & { text: string })
  /** Takes out `remove` whole arguments at the index `at`, and puts `insert` there. */
  | { at: number; remove: number; insert: string[] };

/** All edits of a fix count arguments and offsets as they were before any of them. */
export interface ArgumentFix {
  label: Message;
  edits: ArgumentEdit[];
}

/** Programs may rely on these, so a code is never renamed, or used for another problem. docs/codes.md lists them. */
// prettier-ignore
export const PROBLEM_CODES = [
  // What the shell does
  'shell-syntax', 'curly-quote', 'escaped-quote', 'broken-continuation', 'unquoted-pattern',
  'shell-backslash', 'unexpanded-variable', 'expanded-dollar', 'history-expansion', 'quoted-operator',
  'single-brackets', 'unended-exec', 'overwrites-input',
  // What a tool does
  'unknown-option', 'invalid-arguments', 'invalid-script', 'invalid-pattern', 'delimiter-in-text',
  'delimiter-in-value', 'ampersand-in-value', 'replacement-reference', 'option-as-suffix', 'long-label',
  'string-backslash', 'variable-in-slashes', 'binary-input', 'locale-dependent', 'tool-usage',
  'unspecified-order', 'standard-error', 'gawk-version', 'assignment-as-test', 'late-separator',
  // What stands around a tool: the locale, the shell, the other commands and the text
  'locale-range', 'locale-order', 'unportable-echo', 'bash-syntax', 'zsh-syntax', 'exit-on-no-match',
  'file-name-prefix', 'missing-folder', 'only-prints', 'empty-field', 'part-of-word', 'blanks-before-equals',
  'empty-match', 'missing-separator',
  // What another system does
  'in-place-suffix', 'late-option', 'option-meaning', 'unportable-regex', 'sed-address', 'sed-command',
  'sed-flag', 'sed-replacement', 'sed-text', 'sed-semicolon', 'sed-last-line', 'awk-function', 'awk-extension',
  // What Leftmost leaves out
  'cannot-tell', 'not-run', 'no-pattern',
] as const;

export type ProblemCode = (typeof PROBLEM_CODES)[number];

/** A problem of one call. */
export interface Problem {
  code: ProblemCode;
  message: Message;
  place: Place | null;
  fix?: ArgumentFix;
}

/** A problem as the user sees it: at a stretch of the line, with a fix that is a whole new line. */
export interface LineProblem extends Pick<Problem, 'code' | 'message'> {
  severity: Severity;
  span: Span | null;
  fix?: { label: Message; source: CommandText };
}

export const labelled = (label: Message, source: CommandText | null): LineProblem['fix'] =>
  source ? { label, source } : undefined;

/** Cuts the reading or the running of a call short, from any depth. */
export class Stop extends Error {
  constructor(
    readonly kind: 'refused' | 'unknown',
    readonly problem: Problem,
  ) {
    super(problem.code);
  }
}

/** The real tool would give up here. */
export function refusal(
  message: Message,
  place: Place | null = null,
  fix?: ArgumentFix,
  code: ProblemCode = 'invalid-arguments',
): Stop {
  return new Stop('refused', { code, message, place, fix });
}

/** We cannot tell what the real tool would do. */
export function doubt(message: Message, place: Place | null = null): Stop {
  return new Stop('unknown', { code: 'cannot-tell', message, place });
}
