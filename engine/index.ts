export { RegexError } from './error.ts';
export { diagnose, type Diagnostic } from './lint/diagnose.ts';
export type { ExecOptions, Options } from './options.ts';
export { compile, type Match, type Regex } from './regex.ts';
export type { Span } from './span.ts';
