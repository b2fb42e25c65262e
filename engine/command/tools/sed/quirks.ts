/** How the seds differ. pipeline/quirks.ts says what a quirk is. */
import { type Message, msg } from '../../../message.ts';
import { GNU_CODE } from '../../../translate/replacement.ts';
import { bySystem, each, on, type Quirks, SHARED_QUIRKS } from '../../pipeline/quirks.ts';
import { SED_GRAMMAR } from './grammar.ts';

const POSIX_COMMANDS = '{}:=abcdDgGhHilnNpPqrstwxy';
const BRACKET = /\[\^?\]?(?:\[([.:=])[^\n]*?\1\]|(?!\[[.:=])[^\]\n])*\]/y;
const [BLANKS, SPACES] = [/[ \t]*/y, /[ \t\r\v\f]*/y];
const onlyGnu = (source: string): Message => msg`\`${source}\` is not portable: only GNU sed has it.`;

/** A `portable` is the recorded form that avoids the quirk, and an `unportable` says why none is written. */
export const SED_QUIRKS = {
  // Options
  grammar: SED_GRAMMAR,
  /** `-i` takes the next argument as its suffix, and not the rest of its own. */
  suffixIsArgument: {
    ...on('macos'),
    unportable: msg(
      "`sed -i` has no portable form: macOS needs `-i ''`, which GNU sed and Alpine sed misread. `-i.bak` works everywhere, but leaves a backup file.",
    ),
  },
  needsScript: on('gnu', 'alpine'),
  /** Each `-e` is compiled as soon as it is met, so a later `-E` does not apply. */
  compilesEarly: on('gnu'),
  /** The scripts of `-f` come after all those of `-e`. */
  readsFilesLast: on('alpine'),

  // The script
  /** A longer line is read in parts. */
  longestLine: each(Infinity, 2048, Infinity),
  blanks: each(BLANKS, SPACES, SPACES),
  /** A backslash before a newline may stand between two commands. */
  continuesBetween: on('alpine'),
  /** Where the comment `#n` acts as `-n`. */
  quietComment: each('in the first piece', 'in each piece', 'anywhere'),
  negatesComments: on('gnu', 'macos'),
  commands: {
    ...each(`${POSIX_COMMANDS}eFQRTvWz`, POSIX_COMMANDS, `${POSIX_COMMANDS}T`),
    unportable: onlyGnu,
  },
  withoutAddress: each(':}', ':}', ''),
  withoutRange: { ...each('qQ', 'aiqr=', 'air'), portable: 'text for a range' },
  /** What may come right after a command. */
  ending: { ...each(/^[\n;}#]?$/, /^[\n;]?$/, /^/), portable: 'semicolon' },
  /** To BusyBox, the number in `q5` is the address of the next command, even if that is a `}`. */
  numberAfterCommand: { ...each('taken', 'refused', 'an address'), unportable: onlyGnu },
  label: {
    ...each(/[^ \t\n;}#]*/y, /[^\n]*/y, /[^\s;]*/y),
    message: (label: string) => msg`macOS sed reads all of \`${label}\` as one label, even past a \`;\`.`,
    portable: 'end of a label',
  },
  twinLabels: each('last wins', 'refused', 'first wins'),
  /** A label or a `}` is looked for only when it is needed, so a fault there is not refused at the start. */
  linksLate: on('alpine'),

  // Addresses
  addressFlags: {
    ...each(/(?:[ \t]*[IM])*/y, /I?/y, /(?:)/y),
    portable: 'address without flags',
    unportable: onlyGnu,
  },
  /** `first~step` and `addr,~N`. */
  hasSteps: { ...on('gnu'), unportable: onlyGnu },
  /** No blank may stand beside the comma, and `+` needs a digit. */
  hasTightRanges: { ...on('alpine'), portable: 'range without blanks' },
  lineZero: {
    ...each('starts a range', 'never comes', 'is no address'),
    message: (source: string) => msg`Only GNU sed has a line 0, as in \`${source}\`.`,
    unportable: (source: string) =>
      msg`\`${source}\` is not portable: only GNU sed has a line 0. A range that starts at line 1 cannot end on line 1.`,
  },
  /** A line number holds once, so a loop that comes back on that line passes it by. */
  lineHoldsOnce: on('alpine'),
  negation: each(/!?/y, /(?:![ \t]*)*/y, /!?/y),
  /** The rule in ranges.ts. */
  range: {
    ...each('checks its end', 'starts again', 'always selects'),
    message: (source: string) =>
      msg`Each system’s sed treats the range \`${source}\` differently when its first or last line is skipped, or when the range starts again.`,
  },

  // Regexes
  /** BusyBox ends a bracket expression at its first `]`, even that of a class. */
  bracket: each(BRACKET, BRACKET, /\[(?=(\^?\]?))\1[^\]\n]*\]/y),
  takesBackslashDelimiter: on('gnu'),
  wideDelimiter: each('refused', 'unknown', 'unknown'),
  /** Where a backslash before a newline continues a regex or a replacement. */
  continues: each('within a piece', 'in a replacement', 'always'),
  /** The delimiters that keep their backslash in a regex. */
  keptEscapes: each(/n/, /\[/, /[nrt]/),
  /** The delimiter of `s` loses its backslash even within brackets, and that of an address nowhere. */
  unescapesBlindly: on('alpine'),
  emptyRegexTakesFlags: on('macos', 'alpine'),
  /** lastRegex.ts has the rules. */
  fixesEmptyAddress: {
    ...on('alpine'),
    message: msg`In Alpine sed, an empty regex does not always mean the last regex that was tried.`,
  },

  // `s`
  flags: { ...each(/[gpiImMew\d]/, /[gpiIw1-9]/, /[gpiIw\d]/), unportable: onlyGnu },
  /** The flags that may come only once. `1` is any number. */
  singleFlags: each(/[gp1]/, /g/, /^$/),
  /** Where the later wins, 0 means all, and a number after `s/^…/` is ignored. */
  numberWithG: {
    ...each('combined', 'refused', 'the later wins'),
    message: (source: string, isAnchored: boolean) =>
      isAnchored
        ? msg`In \`${source}\`, Alpine sed ignores the number, because the pattern starts with \`^\`.`
        : msg`In \`${source}\`, Alpine sed does not combine a number with \`g\`. It uses only the later flag.`,
    unportable: onlyGnu,
  },
  /** A `\3` with no third group, where that shows only while the script runs. */
  missingGroup: each('refused at times', 'refused', 'empty'),
  escape: each(new RegExp(String.raw`\\(?:${GNU_CODE}|.)`, 'gs'), /\\(?:x[\da-fA-F]{1,2}|.)/gs, /\\./gs),
  escapeLetters: each(/[afnrtv]/, /[nrt]/, /[nrt]/),
  /** The escapes of a replacement that it reads, besides those that all do, such as `\1`, `\&` and `\n`. */
  ownEscapes: {
    ...each(/^.([ULEul0afv]|[xodc].)/, /^.x./, /^.0/),
    message: (title: string, escape: string) =>
      msg`In a replacement, ${title} reads \`${escape}\` as plain text.`,
    portable: 'replacement',
    unportable: (source: string) =>
      msg`\`${source}\` is not portable: Alpine sed has no escape for that character.`,
  },
  /** What a code writes is read again, so `\x26` is the match and `\x00` ends the text. */
  rereadsCodes: {
    ...on('macos'),
    message: msg(
      'In a replacement, macOS sed reads `\\x26` as the whole match. GNU sed reads it as a plain `&`.',
    ),
  },
  changesCase: {
    ...on('gnu'),
    unportable: (source: string) =>
      msg`\`${source}\` is not portable: only GNU sed changes case in a replacement.`,
  },
  searchesAfresh: SHARED_QUIRKS.searchesAfresh,
  /** An empty match counts at the end of the one before, and twice at the end of a line. */
  countsEmptyMatches: on('alpine'),
  losesTextAfterNewline: on('macos'),
  /** After an empty match. musl finds nothing from within a character, and glibc what needs no text there. */
  withinCharacter: each('can match', 'is never tried', 'never matches'),

  // `y`
  /** The first list ends as a regex does, the lists may differ in length, and they are of bytes. */
  hasLooseY: on('alpine'),
  lastPairWins: each('for bytes', 'always', 'never'),
  /** The escaped characters that lose their backslash. Another escape is dropped, or stays as it is. */
  listEscapes: each(/[^c]/, /[[\\]/, /\n/),
  dropsOtherEscapes: on('gnu'),

  // `a`, `i` and `c`
  /** On macOS the text is on lines of its own, and the next `-e` is run as commands. */
  text: {
    ...each('needed', 'on its own lines', 'may be empty'),
    message: (name: string) =>
      msg`macOS sed does not read the next \`-e\` as the text of \`${name}\`. It runs that argument as commands.`,
    portable: 'text',
    unportable: (source: string) =>
      msg`\`${source}\` is not portable: with no text, Alpine sed adds an empty line.`,
  },
  changesCutRange: {
    ...on('macos'),
    message: msg(
      'macOS sed prints the text of `c` even if the input ends before the end of the range. GNU sed and Alpine sed do not.',
    ),
  },

  // Running
  dropsLastLine: {
    ...on('macos'),
    message: msg(
      'On the last line, `N` has nothing to read. macOS sed then discards the pattern space, but GNU sed and Alpine sed print it.',
    ),
    portable: {
      drops: ['$d;N', 'N that deletes'],
      quits: ['$q;N', 'N that quits'],
      prints: ['${p;d;};N', 'N that prints'],
    },
  },
  nulEndsLine: on('alpine'),
  /** The commands that make `t` forget a replacement, besides `t` itself. */
  forgetsReplacement: each('nNT', 'nN', 'n'),
  /** Whether a last line that has no newline gets one before more output. */
  addsNewline: {
    ...each('always', 'never', 'after text'),
    message: msg`The last line does not end with a newline, and each system’s sed handles that differently.`,
  },
  /** Which terminator the pattern space has after `g`, `G` and `x`. With `newline`, `p` and `=` always print one. */
  terminator: each('held', 'own', 'newline'),
  listing: {
    ...each('escapes newlines', 'breaks at newlines', 'prints nothing'),
    message: (printsNothing: boolean) =>
      printsNothing
        ? msg('In Alpine sed, `l` prints nothing.')
        : msg('On macOS, `l` escapes characters and wraps lines differently.'),
    unportable: (source: string) => msg`\`${source}\` is not portable: in Alpine sed it prints nothing.`,
  },
  listingWidth: each(70, 60, 60),
} as const;

export type SedQuirks = Quirks<typeof SED_QUIRKS>;
export const SED_ON = bySystem(SED_QUIRKS);
