import { type Message, word } from './message.ts';
import type { Span } from './span.ts';

/** The POSIX error names, without `REG_`. */
export type ErrorCode =
  | 'BADBR'
  | 'BADRPT'
  | 'EBRACE'
  | 'EBRACK'
  | 'ECOLLATE'
  | 'ECTYPE'
  | 'EESCAPE'
  | 'EMPTY'
  | 'EPAREN'
  | 'ERANGE'
  | 'ESPACE'
  | 'ESUBREG';

export class RegexError extends Error {
  override readonly name = 'RegexError';
  /** A POSIX error name such as `EPAREN`; `ESPACE` past a limit. */
  readonly code: string;
  /** The part of the pattern that is at fault. */
  readonly span: Span;

  /** `message` as data, for the page. It is not part of the API. */
  declare readonly reason: Message;

  constructor(code: ErrorCode, span: Span, message: Message | string) {
    super(word(message));
    const value = typeof message === 'string' ? { text: '{0}', slots: [message] } : message;
    Object.defineProperty(this, 'reason', { value });
    this.code = code;
    this.span = span;
  }
}

/** The result of `compute`, or the engine's refusal. Any other error is a bug, and goes on up. */
export function orRefusal<T>(compute: () => T): T | RegexError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RegexError) return error;
    throw error;
  }
}

/** The result of `compute`, or null if it meets a limit. */
export function withinLimits<T>(compute: () => T): T | null {
  const result = orRefusal(compute);
  return result instanceof RegexError ? null : result;
}
