/** What each grep's options ask for. */
import type { CallRegex, ArgumentFix, Invocation, System } from '../../pipeline/call.ts';
import { getopt, type Grammar, type Option, type Value } from '../../pipeline/getopt.ts';
import { doubt, refusal, titleOf } from '../../pipeline/stop.ts';

const COMMON_NAMES = {
  'after-context': 'A:',
  'basic-regexp': 'G',
  'before-context': 'B:',
  binary: 'U',
  'binary-files': 'binary-files:',
  'byte-offset': 'b',
  color: 'color::',
  colour: 'color::',
  count: 'c',
  devices: 'D:',
  directories: 'd:',
  exclude: 'exclude:',
  'exclude-dir': 'exclude-dir:',
  'extended-regexp': 'E',
  file: 'f:',
  'files-with-matches': 'l',
  'files-without-match': 'L',
  'fixed-strings': 'F',
  help: 'help',
  'ignore-case': 'i',
  include: 'include:',
  'invert-match': 'v',
  label: 'label:',
  'line-buffered': 'line-buffered',
  'line-number': 'n',
  'line-regexp': 'x',
  'max-count': 'm:',
  'no-filename': 'h',
  'no-messages': 's',
  null: 'null',
  'null-data': 'z',
  'only-matching': 'o',
  quiet: 'q',
  recursive: 'r',
  regexp: 'e:',
  silent: 'q',
  text: 'a',
  'unix-byte-offsets': 'u',
  version: 'V',
  'with-filename': 'H',
  'word-regexp': 'w',
};

const GREP_GRAMMARS: Record<System, Grammar> = {
  gnu: {
    short: '0123456789A:B:C:D:EFGHILPRTUVX:Zabcd:e:f:hilm:noqrsuvwxyz',
    long: {
      ...COMMON_NAMES,
      context: 'C:',
      'dereference-recursive': 'R',
      'exclude-from': 'exclude-from:',
      'fixed-regexp': 'F',
      'group-separator': 'group-separator:',
      'initial-tab': 'T',
      'no-group-separator': 'no-group-separator',
      'no-ignore-case': 'no-ignore-case',
      'perl-regexp': 'P',
    },
    permutes: true,
  },
  macos: {
    short: '0123456789A:B:C:D:EFGHIJLMORSUVXZabcd:e:f:hilm:nopqrsuvwxyz',
    long: {
      ...COMMON_NAMES,
      bz2decompress: 'J',
      context: 'C::',
      decompress: 'Z',
      'include-dir': 'include-dir:',
      lzma: 'M',
      mmap: 'u',
      xz: 'X',
    },
    permutes: true,
  },
  alpine: {
    short: 'A:B:C:EFHILRace:f:hilm:noqrsvwx',
    long: { color: 'color::', help: 'help' },
    permutes: true,
  },
};

export interface GrepOptions {
  system: System;
  bytes: boolean;
  given: Option[];
  patterns: Value[];
  files: Value[];
  syntax: CallRegex['syntax'];
  ignoreCase: boolean;
  whole: CallRegex['whole'];
  invert: boolean;
  onlyMatching: boolean;
  count: boolean;
  quiet: boolean;
  /** `-l` or `-L`. */
  list: 'with' | 'without' | null;
  most: number;
  before: number;
  after: number;
  /** The line between groups of context, or null where none is printed. */
  separator: string | null;
  lineNumbers: boolean;
  byteOffsets: boolean;
  /** `-H` is true, and `-h` false. */
  withName: boolean | null;
  nulAfterName: boolean;
  label: string;
  recursive: boolean;
  colour: boolean;
  end: '\n' | '\0';
  binary: 'binary' | 'text' | 'without-match';
}

const SYNTAXES: Record<string, GrepOptions['syntax'] | undefined> = {
  G: 'bre',
  E: 'ere',
  F: 'fixed',
  P: 'perl',
};

function numberOf({ name, value }: Option, signed: boolean): number {
  if (!(signed ? /^\s*[+-]?\d+$/ : /^\s*\+?\d+$/).test(value!.text)) {
    throw refusal(`\`${name}\` needs a whole number after it, and gets \`${value!.text}\`.`, value);
  }
  return Number(value!.text);
}

function choiceOf<Choice extends string>({ name, value }: Option, choices: Choice[]): Choice {
  const choice = choices.find((each) => each === value!.text);
  if (choice) return choice;
  throw refusal(
    `\`${name}\` takes ${choices.map((each) => `\`${each}\``).join(', ')}, and nothing else.`,
    value,
  );
}

function syntaxOf(name: string, given: Option[], system: System): GrepOptions['syntax'] {
  const choices = given.filter(({ key }) => SYNTAXES[key]);
  const keys = [...(name === 'grep' ? [] : [name[0].toUpperCase()]), ...choices.map(({ key }) => key)];
  if (system === 'alpine' && keys.includes('F')) return 'fixed';
  const other = choices.find(({ key }) => key !== keys[0]);
  if (system === 'gnu' && other) {
    const { argument, span } = other.place;
    const first = name === 'grep' ? choices[0].name : name;
    throw refusal(`\`${first}\` and \`${other.name}\` ask for different kinds of pattern.`, other.place, {
      label: `Remove \`${other.name}\``,
      edits: [
        { argument, span: [Math.max(1, span[0]), span[1]], text: other.name.length > 2 ? keys[0] : '' },
      ],
    });
  }
  return SYNTAXES[keys.at(-1) ?? 'G']!;
}

/** On GNU, `-A` and `-B` win over `-C` in any order. Elsewhere the last one wins. */
function contextOf(given: Option[], system: System): { before?: number; after?: number } {
  const context: { before?: number; after?: number } = {};
  let both: number | undefined;
  for (const [index, option] of given.entries()) {
    const { key, place, value } = option;
    if (key === 'A') context.after = numberOf(option, false);
    else if (key === 'B') context.before = numberOf(option, false);
    else if (/^[C\d]$/.test(key)) {
      const previous = given[index - 1];
      const goesOn = previous?.place.argument === place.argument && /\d/.test(previous.key);
      if (key === 'C') both = value ? numberOf(option, false) : 2;
      else both = (goesOn ? both! * 10 : 0) + Number(key);
      if (system !== 'gnu') context.before = context.after = both;
    }
  }
  return { before: context.before ?? both, after: context.after ?? both };
}

function wantsColour(option: Option | undefined, system: System): boolean {
  const when = option?.value?.text.toLowerCase() ?? 'auto';
  if (system === 'alpine' || /^(never|no|none|auto|tty|if-tty)$/.test(when)) return false;
  if (/^(always|yes|force)$/.test(when)) return true;
  const message = '`--color` takes `always`, `never` or `auto`.';
  throw system === 'gnu'
    ? doubt(`${message} grep prints its help instead.`, option!.value)
    : refusal(message, option!.value);
}

export function readGrepOptions({ name, args, bytes = false }: Invocation, system: System): GrepOptions {
  const asPattern = (at: number): ArgumentFix | undefined =>
    args.slice(0, at).every((arg) => /^-[^e]*$/.test(arg)) && !/^--?[a-z]+(-[a-z]+)*(=|$)/i.test(args[at])
      ? { label: 'Put `-e` before it, to make it the pattern', edits: [{ at, remove: 0, insert: ['-e'] }] }
      : undefined;
  const { options: given, operands } = getopt(
    args,
    GREP_GRAMMARS[system],
    titleOf('grep', system),
    asPattern,
  );
  const last = (...keys: string[]): Option | undefined => given.findLast(({ key }) => keys.includes(key));
  const has = (...keys: string[]): boolean => last(...keys) !== undefined;

  const patterns = given.flatMap(({ key, value }) => (key === 'e' ? [value!] : []));
  if (!has('e', 'f')) patterns.push(...operands.splice(0, 1));
  const { before, after } = contextOf(given, system);
  const hasGroups = system === 'gnu' ? (before ?? after) !== undefined : Boolean(before || after);
  const separator = last('group-separator', 'no-group-separator');
  const limits = given
    .filter(({ key }) => key === 'm')
    .map((option) => numberOf(option, system !== 'alpine'));
  const most = limits.at(-1) ?? Infinity;
  const binary = last('a', 'I', 'binary-files');
  const naming = last('H', 'h');
  const listing = system === 'alpine' && has('l') ? last('l') : last('l', 'L');
  const folders = last('d');
  return {
    system,
    bytes,
    given,
    patterns,
    files: operands,
    syntax: syntaxOf(name, given, system),
    ignoreCase: has('i', 'y') && last('i', 'y', 'no-ignore-case')!.key.length === 1,
    whole: has('x') ? 'line' : has('w') ? 'word' : null,
    invert: has('v'),
    onlyMatching: has('o'),
    count: has('c'),
    quiet: has('q'),
    list: listing ? (listing.key === 'l' ? 'with' : 'without') : null,
    most: most < 0 && system === 'gnu' ? Infinity : most,
    before: before ?? 0,
    after: after ?? 0,
    separator: hasGroups ? (separator ? (separator.value?.text ?? null) : '--') : null,
    lineNumbers: has('n'),
    byteOffsets: has('b'),
    withName: naming ? naming.key === 'H' && (system !== 'macos' || !has('h')) : null,
    nulAfterName: has('null') || (system === 'gnu' && has('Z')),
    label: last('label')?.value?.text ?? '(standard input)',
    recursive: has('r', 'R') || (!!folders && choiceOf(folders, ['read', 'skip', 'recurse']) === 'recurse'),
    colour: wantsColour(last('color'), system),
    end: has('z') ? '\0' : '\n',
    binary: !binary
      ? 'binary'
      : binary.value
        ? choiceOf(binary, ['binary', 'text', 'without-match'])
        : binary.key === 'a'
          ? 'text'
          : 'without-match',
  };
}
