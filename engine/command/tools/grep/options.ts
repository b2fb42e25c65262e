/** What each grep's options ask for. */
import { list, msg, sentences } from '../../../message.ts';
import type { CallRegex } from '../../pipeline/call.ts';
import { getopt, type Option, type Value } from '../../pipeline/getopt.ts';
import { type ArgumentFix, doubt, refusal } from '../../pipeline/problem.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import { GREP_ON, type GrepQuirks } from './quirks.ts';

export interface GrepOptions {
  quirks: GrepQuirks;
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
    throw refusal(
      msg`\`${name}\` needs a whole number after it, but its value is \`${value!.text}\`.`,
      value,
    );
  }
  return Number(value!.text);
}

function choiceOf<Choice extends string>({ name, value }: Option, choices: Choice[]): Choice {
  const choice = choices.find((each) => each === value!.text);
  if (choice) return choice;
  throw refusal(
    msg`\`${name}\` accepts only these values: ${list(
      choices.map((each) => `\`${each}\``),
      'comma',
    )}.`,
    value,
  );
}

function syntaxOf(name: string, given: Option[], quirks: GrepQuirks): GrepOptions['syntax'] {
  const choices = given.filter(({ key }) => SYNTAXES[key]);
  const keys = [...(name === 'grep' ? [] : [name[0].toUpperCase()]), ...choices.map(({ key }) => key)];
  if (quirks.twoSyntaxes === 'fixed' && keys.includes('F')) return 'fixed';
  const other = choices.find(({ key }) => key !== keys[0]);
  if (quirks.twoSyntaxes === 'refused' && other) {
    const { argument, span } = other.place;
    const first = name === 'grep' ? choices[0].name : name;
    throw refusal(msg`\`${first}\` and \`${other.name}\` ask for different kinds of pattern.`, other.place, {
      label: msg`Remove \`${other.name}\``,
      edits: [
        { argument, span: [Math.max(1, span[0]), span[1]], text: other.name.length > 2 ? keys[0] : '' },
      ],
    });
  }
  return SYNTAXES[keys.at(-1) ?? 'G']!;
}

function contextOf(given: Option[], quirks: GrepQuirks): { before?: number; after?: number } {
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
      if (!quirks.sidesWinOverContext) context.before = context.after = both;
    }
  }
  return { before: context.before ?? both, after: context.after ?? both };
}

function wantsColour(option: Option | undefined, quirks: GrepQuirks): boolean {
  const when = option?.value?.text.toLowerCase() ?? 'auto';
  if (quirks.colours === 'nothing' || /^(never|no|none|auto|tty|if-tty)$/.test(when)) return false;
  if (/^(always|yes|force)$/.test(when)) return true;
  const message = msg('`--color` accepts `always`, `never` or `auto`.');
  throw quirks.wrongColourPrintsHelp
    ? doubt(sentences(message, msg`With any other value, grep prints its help.`), option!.value)
    : refusal(message, option!.value);
}

export function readGrepOptions(reader: CallReader): GrepOptions {
  const { name, args, bytes = false } = reader.invocation;
  const quirks = GREP_ON[reader.system];
  const asPattern = (at: number): ArgumentFix | undefined =>
    args.slice(0, at).every((arg) => /^-[^e]*$/.test(arg)) && !/^--?[a-z]+(-[a-z]+)*(=|$)/i.test(args[at])
      ? {
          label: msg('Add `-e` to make this argument the pattern'),
          edits: [{ at, remove: 0, insert: ['-e'] }],
        }
      : undefined;
  const { options: given, operands } = getopt(reader, quirks.grammar, { mend: asPattern });
  const last = (...keys: string[]): Option | undefined => given.findLast(({ key }) => keys.includes(key));
  const has = (...keys: string[]): boolean => last(...keys) !== undefined;

  const patterns = given.flatMap(({ key, value }) =>
    key === 'e' ? value! : key === 'f' ? (reader.textOfFile(value!) ?? []) : [],
  );
  if (!has('e', 'f')) patterns.push(...operands.splice(0, 1));
  const { before, after } = contextOf(given, quirks);
  const hasGroups = quirks.separatesEmptyContext ? (before ?? after) !== undefined : Boolean(before || after);
  const separator = last('group-separator', 'no-group-separator');
  const limits = given
    .filter(({ key }) => key === 'm')
    .map((option) => numberOf(option, quirks.smallLimit !== 'unsigned'));
  const most = limits.at(-1) ?? Infinity;
  const binary = last('a', 'I', 'binary-files');
  const naming = last('H', 'h');
  const listing = quirks.prefersMatchingList && has('l') ? last('l') : last('l', 'L');
  const folders = last('d');
  return {
    quirks,
    bytes,
    given,
    patterns,
    files: operands,
    syntax: syntaxOf(/[ef]?grep/.exec(name)![0], given, quirks),
    ignoreCase: has('i', 'y') && last('i', 'y', 'no-ignore-case')!.key.length === 1,
    whole: has('x') ? 'line' : has('w') ? 'word' : null,
    invert: has('v'),
    onlyMatching: has('o'),
    count: has('c'),
    quiet: has('q'),
    list: listing ? (listing.key === 'l' ? 'with' : 'without') : null,
    most: most < 0 && quirks.smallLimit === 'known' ? Infinity : most,
    before: before ?? 0,
    after: after ?? 0,
    separator: hasGroups ? (separator ? (separator.value?.text ?? null) : '--') : null,
    lineNumbers: has('n'),
    byteOffsets: has('b'),
    withName: naming ? naming.key === 'H' && !(quirks.prefersNoName && has('h')) : null,
    nulAfterName: has('null') || (!quirks.unpacks && has('Z')),
    label: last('label')?.value?.text ?? '(standard input)',
    recursive: has('r', 'R') || (!!folders && choiceOf(folders, ['read', 'skip', 'recurse']) === 'recurse'),
    colour: wantsColour(last('color'), quirks),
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
