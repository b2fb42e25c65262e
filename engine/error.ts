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

  constructor(code: ErrorCode, span: Span, message: string) {
    super(message);
    this.code = code;
    this.span = span;
  }
}
