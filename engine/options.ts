export type Syntax = 'ere' | 'bre';
export type Dialect = 'posix' | 'gnu' | 'posix2024';
export type Locale = 'unicode' | 'C' | 'czech';

/** One way to read a pattern: a dialect, or a real library or tool. syntax/features.ts tells them apart. */
export type Flavour =
  | Dialect
  | 'glibc'
  | 'gnu-grep'
  | 'gnu-lenient'
  | 'gnu-sed'
  | 'gnu-expr'
  | 'gnu-find'
  | 'gawk'
  | 'mawk'
  | 'macos'
  | 'macos-grep'
  | 'macos-sed'
  | 'macos-awk'
  | 'musl'
  | 'busybox-sed'
  | 'busybox-awk';

export interface Options {
  /** Extended (the default) or basic regular expressions. */
  syntax?: Syntax;
  /** regex(7) (the default), what glibc's `regcomp` accepts, or regex(7) with the minimal repetitions of POSIX.1-2024. */
  dialect?: Dialect;
  /** Decides classes, case and collating elements. The default is `unicode`. */
  locale?: Locale;
  ignoreCase?: boolean;
  /** REG_NEWLINE. */
  newline?: boolean;
}

export interface ExecOptions {
  /** Where the search starts. Anchors still see the text before it. */
  from?: number;
  notBol?: boolean;
  notEol?: boolean;
}

export type Extent = 'whole' | 'start' | 'word';

export interface Settings extends Required<Options> {
  /** Each line is a subject of its own, as in grep and sed. Not part of the public API. */
  lines: boolean;
  /** The tool that reads the pattern, in place of the dialect. Not part of the public API. */
  flavour?: Flavour;
  /** What the tool demands of a match: the whole text, its start, or a whole word. Not part of the public API. */
  extent?: Extent;
  /** What awk wants of its regex: only whether it matches, or the match itself. Not part of the public API. */
  awkWants?: 'test' | 'match';
}

export function flavourOf({ flavour, dialect }: Settings): Flavour {
  return flavour ?? dialect;
}

/** The code that matches for a flavour. Null for a dialect, and for an awk with a matcher of its own. */
export function libraryOf({ flavour = 'posix' }: Settings): 'glibc' | 'apple' | 'musl' | null {
  if (/^(glibc|gawk|gnu-)/.test(flavour)) return 'glibc';
  if (/^(musl|busybox)/.test(flavour)) return 'musl';
  return /^macos(?!-awk)/.test(flavour) ? 'apple' : null;
}

export const SYNTAXES: readonly Syntax[] = ['ere', 'bre'];
export const DIALECTS: readonly Dialect[] = ['posix', 'gnu', 'posix2024'];
export const DIALECT_NAMES: Record<Dialect, string> = { posix: 'POSIX', gnu: 'GNU', posix2024: 'POSIX 2024' };
export const LOCALES: readonly Locale[] = ['unicode', 'C', 'czech'];

function oneOf<T extends string>(name: string, value: T | undefined, allowed: readonly T[]): T {
  if (value === undefined) return allowed[0];
  if (allowed.includes(value)) return value;
  throw new TypeError(`The option ${name} must be one of ${allowed.join(', ')}, not ${String(value)}.`);
}

export function resolveOptions(options: Options = {}): Settings {
  return {
    syntax: oneOf('syntax', options.syntax, SYNTAXES),
    dialect: oneOf('dialect', options.dialect, DIALECTS),
    locale: oneOf('locale', options.locale, LOCALES),
    ignoreCase: Boolean(options.ignoreCase),
    newline: Boolean(options.newline),
    lines: false,
  };
}
