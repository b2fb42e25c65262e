/**
 * How the four awks differ. pipeline/quirks.ts says what a quirk is. This table has a column more than the others,
 * because GNU systems have two awks. A row's `message` is told when a run meets it and the outputs differ.
 */
import { type Message, msg } from '../../../message.ts';
import type { Flavour } from '../../../options.ts';
import type { System } from '../../../systems/tools.ts';
import type { Grammar } from '../../pipeline/getopt.ts';

const AWKS = ['gawk', 'mawk', 'apple', 'busybox'] as const;
export type Awk = (typeof AWKS)[number];

type Row<Value> = Record<Awk, Value> & { message?: Message };

function each<const Value>(gawk: Value, mawk: Value, apple: Value, busybox: Value): Row<Value> {
  return { gawk, mawk, apple, busybox };
}

function on(...awks: Awk[]): Row<boolean> {
  return each(...(AWKS.map((awk) => awks.includes(awk)) as [boolean, boolean, boolean, boolean]));
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const POSIX_FUNCTIONS = `atan2 close cos exp fflush gsub index int length log match rand sin split sprintf sqrt srand
  sub substr system tolower toupper`;
const TIME = 'mktime strftime systime';
const BITS = 'and compl lshift or rshift xor';
const KEYWORDS = `BEGIN END break continue delete do else exit for function getline if in next nextfile print printf
  return while`;

// prettier-ignore
const GAWK_LONG = {
  assign: 'v:', 'field-separator': 'F:', file: 'f:', source: 'e:', exec: 'E:', include: 'i:', load: 'l:',
  bignum: 'M', 'characters-as-bytes': 'b', copyright: 'C', debug: 'D::', 'dump-variables': 'd::', 'gen-pot': 'g',
  help: 'h', lint: 'L::', 'lint-old': 't', 'no-optimize': 's', 'non-decimal-data': 'n', optimize: 'O', posix: 'P',
  'pretty-print': 'o::', profile: 'p::', 're-interval': 'r', sandbox: 'S', trace: 'I', traditional: 'c',
  'use-lc-numeric': 'N', version: 'V',
};

export const AWK_QUIRKS = {
  title: each('gawk', 'mawk', 'macOS awk', 'Alpine awk'),

  // Options
  grammar: each<Grammar>(
    { short: 'F:f:v:W:bcCd::D::e:E:ghi:Il:L::nNo::Op::MPrSstV', long: GAWK_LONG, permutes: false },
    { short: 'F:f:v:W:', long: { 're-interval': 'r' }, permutes: false },
    { short: 'F:f:v:', long: { version: 'version' }, permutes: false },
    { short: 'F:f:v:e:W:', long: { help: 'help' }, permutes: false },
  ),
  ignoresUnknownOptions: on('apple'),
  /** `-F t` is a tab, and `-F ''` is ignored. */
  hasSeparatorShorthands: {
    ...on('apple'),
    message: msg`macOS awk reads \`-F t\` as a tab, and ignores an empty \`-F\`.`,
  },
  /** Without a program, it prints its usage and succeeds. */
  needsProgram: on('gawk', 'apple', 'busybox'),
  /** The value of a variable on the command line may hold a newline. */
  takesNewlineInValue: on('gawk', 'mawk', 'busybox'),
  /** `-F '\'` is a backslash. */
  keepsLoneBackslash: on('gawk', 'mawk', 'apple'),
  /** `-F` and `-v FS=` take effect in the order in which they are written. */
  assignsInOrder: on('gawk', 'mawk'),

  // The text of a program
  keywords: each(
    words(`${KEYWORDS} func BEGINFILE ENDFILE switch case default`),
    words(KEYWORDS),
    words(`${KEYWORDS} func`),
    words(`${KEYWORDS} func`),
  ),
  functions: each(
    words(`${POSIX_FUNCTIONS} ${TIME} ${BITS} asort asorti bindtextdomain dcgettext dcngettext gensub isarray
      mkbool patsplit strtonum typeof`),
    words(`${POSIX_FUNCTIONS} ${TIME}`),
    words(POSIX_FUNCTIONS),
    words(`${POSIX_FUNCTIONS} ${TIME} ${BITS} gensub`),
  ),
  /** `@include`, `a[1][2]`, a third argument of `match`, a fourth of `split`, `FPAT` and the like. */
  hasExtensions: {
    ...on('gawk'),
    message: msg`Only gawk has \`FPAT\`, \`FIELDWIDTHS\`, \`PROCINFO\`, \`BEGINFILE\`, \`ENDFILE\`, and the extra array argument of \`match\` and \`split\`.`,
  },
  hasDoubleStar: on('gawk', 'apple', 'busybox'),
  readsOctal: {
    ...on('gawk', 'busybox'),
    message: msg`In a program, only gawk and Alpine awk read \`010\` as octal and \`0x10\` as hexadecimal.`,
  },
  /** A `/` in a bracket expression does not end a regex. */
  skipsBrackets: on('gawk', 'mawk'),
  keepsUnknownEscapes: {
    ...on('mawk'),
    message: msg`In a string, mawk keeps the backslash of an unknown escape, such as \`\\.\`. The other awks remove the backslash.`,
  },
  hasEscapeEscape: {
    ...on('busybox'),
    message: msg`Only Alpine awk reads \`\\e\` in a string as the escape character.`,
  },
  /** `\x` takes all the digits that follow, and is not read in an option's value. */
  hasLongHex: {
    ...on('apple'),
    message: msg`macOS awk reads \`\\x\` differently from the other awks. Write the character code in octal.`,
  },
  endsAtNul: {
    ...on('apple', 'busybox'),
    message: msg`In macOS awk and Alpine awk, a string ends at a NUL, so \`"\\0"\` is empty.`,
  },
  /** It has no grammar, but a stack of operators, and so takes much that the others refuse. */
  parsesLoosely: on('busybox'),
  /** `print a == b` needs parentheses, and a regex is no operand of arithmetic. */
  hasNarrowTerms: on('apple'),
  allowsEmptyRules: on('apple'),
  /** A name or a constant alone is no statement. */
  refusesBareValues: on('apple'),
  /** A `/` after `++` or a bare `length` starts a regex. */
  expectsRegexEarly: on('mawk'),
  breaksAfterQuestionMark: on('gawk', 'busybox'),
  powersFromLeft: { ...on('busybox'), message: msg`Alpine awk reads \`a ^ b ^ c\` as \`(a ^ b) ^ c\`.` },
  /** `$NF--` is `$(NF--)`. */
  stepsFieldCount: on('mawk'),
  allowsNextInFunction: on('gawk', 'busybox'),
  /** Undefined functions, and arrays used as scalars, are refused before the program starts. */
  checksNamesEarly: on('mawk'),
  /** One name can be an array and a scalar at once. */
  mixesKinds: on('busybox'),
  /** A variable that was read while it was unset can no longer become an array. */
  settlesKindOnRead: on('gawk'),

  // Regexes
  flavour: each<Flavour>('gawk', 'mawk', 'macos-awk', 'busybox-awk'),
  /** BusyBox hands a string to its library as it is. */
  stringFlavour: each<Flavour>('gawk', 'mawk', 'macos-awk', 'musl'),
  /** A string that is no ERE is tried as a BRE. */
  fallsBackToBasic: {
    ...on('busybox'),
    message: msg`If a string is not a valid ERE, Alpine awk reads it as a BRE.`,
  },
  /** A string constant is compiled with the program, where it stands for a regex. */
  compilesStringsEarly: on('mawk', 'apple'),
  hasIgnoreCase: { ...on('gawk', 'busybox'), message: msg`Only gawk and Alpine awk have \`IGNORECASE\`.` },
  searchesAfresh: {
    ...on('busybox'),
    message: msg`After a match, Alpine awk searches the rest of the text as if it were a new text. So the regex can match again at the same position.`,
  },
  alwaysAssigns: {
    ...on('busybox'),
    message: msg`In Alpine awk, \`sub\` and \`gsub\` assign to the field even when nothing matches. This rebuilds the record.`,
  },
  /** The backslashes of a replacement that are special. runtime/substitute.ts reads them. */
  replacementEscape: {
    ...each(/\\\\\\[&\\]|\\\\(?=&)|\\&/y, /\\[\\&]/y, /\\\\\\&|\\\\|\\&/y, /\\+&/y),
    message: msg`The awks read backslashes in the replacement of \`sub\` and \`gsub\` differently, except for \`\\\\&\`.`,
  },

  /** `sub` on a field past the last raises `NF`, even if nothing matches. */
  createsSubTarget: {
    ...on('gawk'),
    message: msg`In gawk, \`sub\` and \`gsub\` increase \`NF\` if the field does not exist.`,
  },
  /** `gensub` counts an empty match right after another, but does not replace it. */
  countsTouchingMatches: on('gawk'),
  /** With more than one `&`, `gsub` goes wrong once the matches differ in length. */
  reusesReplacement: on('mawk'),
  /** A pair of backslashes stays a pair, unless `&` follows. */
  keepsBackslashPairs: on('apple'),
  dropsGensubBackslash: {
    ...on('gawk'),
    message: msg`In the replacement of \`gensub\`, gawk removes a backslash before an ordinary character, and Alpine awk keeps the backslash.`,
  },

  replacesAllByDefault: {
    ...on('busybox'),
    message: msg`If the third argument of \`gensub\` is not \`"g"\` or a positive number, gawk replaces the first match, and Alpine awk replaces all matches.`,
  },

  // Records and fields
  hasTerminator: { ...on('gawk', 'busybox'), message: msg`Only gawk and Alpine awk set \`RT\`.` },
  /** Where a newline separates fields as well as a one-character separator does. */
  newlineSeparates: {
    ...each('fields of paragraphs', 'never', 'every split', 'all of paragraphs'),
    message: msg`Some awks also split fields at a newline, in addition to the given separator. Other awks do not.`,
  },
  keepsLastNewline: {
    ...on('busybox'),
    message: msg`Alpine awk keeps the newline at the end of the last paragraph.`,
  },
  dropsLastEmptyRecord: {
    ...on('apple'),
    message: msg`If \`RS\` is a regex, macOS awk ignores an empty last record.`,
  },
  splitsAtAnySpace: {
    ...on('busybox'),
    message: msg`Alpine awk also splits fields at a carriage return. The other awks keep the carriage return in the last field.`,
  },
  /** `IGNORECASE` holds for a separator of one letter too. */
  foldsSeparator: on('busybox'),
  splitsAtEmptyRegex: {
    ...on('gawk', 'mawk', 'apple'),
    message: msg`Alpine awk does not split a text at the empty regex \`//\`.`,
  },
  /** A field past the longest record so far equals 0. */
  hasUnsetFields: {
    ...on('busybox'),
    message: msg`If a field has not existed in any record so far, Alpine awk compares it as the number 0.`,
  },
  /** `$x` is an error where `x` is not a number. */
  checksFieldNumbers: on('apple'),
  /** An assignment to `$x`, where `x` is 0, empties the record before it works out the value. */
  losesComputedRecord: on('mawk'),
  standardInputName: {
    ...each('-', '-', '', '-'),
    message: msg`For standard input, \`FILENAME\` is empty in macOS awk, and \`-\` in the other awks.`,
  },
  /** At the end of the input, it forgets that a changed record is still to be joined or split. */
  forgetsLastChange: on('apple'),
  /** It skips the newlines before a paragraph only at the start of the input. */
  skipsNewlinesOnce: on('mawk'),
  /** At the end of the input, `getline x` assigns whatever its buffer holds. */
  spoilsGetlineTarget: on('apple'),
  getlineInEnd: { ...each(0, 0, 0, -1), message: msg`In Alpine awk, \`getline\` returns -1 inside \`END\`.` },

  // Text
  countsBytes: {
    ...on('mawk', 'apple', 'busybox'),
    message: msg`Only gawk counts characters. The other awks count bytes.`,
  },
  changesAsciiCaseOnly: {
    ...on('mawk', 'busybox'),
    message: msg`mawk and Alpine awk change the case of ASCII letters only.`,
  },
  collates: on('apple'),
  /** Even in the C locale it decodes text to match it, which its C library may refuse outside ASCII. */
  decodesBytes: on('apple'),
  lengthensEarlySubstring: {
    ...on('mawk'),
    message: msg`In mawk, \`substr\` returns more characters if the start position is negative.`,
  },
  /** `index(text, "")`, for a text that is empty and for one that is not. */
  indexOfNothing: {
    ...each([1, 1], [1, 1], [0, 1], [0, 0]),
    message: msg`The awks return different results when \`index\` searches for an empty string.`,
  },
  startsWithMatchUnset: {
    ...on('mawk', 'busybox'),
    message: msg`Before the first \`match\`, \`RSTART\` and \`RLENGTH\` are empty in mawk and Alpine awk.`,
  },

  // Numbers
  /** From here on, a whole number is written as a fraction is. */
  wholeBelow: {
    ...each(Infinity, 2 ** 31, 1e30, 2 ** 63),
    message: msg`mawk prints an integer of 2147483648 or more with an exponent, as in \`2.14748e+09\`. \`printf "%.0f"\` works in every awk.`,
  },
  /** It writes those larger ones with `%.30g`. */
  keepsThirtyDigits: on('apple'),
  /** `OFMT` and `CONVFMT` may be `%d`. */
  hasWholeFormats: on('gawk', 'mawk', 'busybox'),
  /** From here on, `%d` fails. */
  printfBelow: {
    ...each(Infinity, 2 ** 31, 2 ** 63, 2 ** 31),
    message: msg`In mawk and Alpine awk, \`%d\` works only up to 2147483647. \`%.0f\` works in every awk.`,
  },
  clampsIntegers: on('mawk'),
  /** The bits in which `%x` writes a negative number, where the processor does not decide. */
  unsignedBits: each(64, null, null, 32),
  /** The C library reads the numbers in text, and so takes `0x1A`, `inf` and `nan`. */
  readsCNumbers: {
    ...on('mawk', 'apple', 'busybox'),
    message: msg`gawk reads text such as \`0x1A\` or \`info\` as 0. The other awks read such text as a hexadecimal number or as infinity.`,
  },
  /** The blanks that a number in the input may have before it and after it. */
  numberPadding: {
    ...each(
      [/^[ \t-\r]*/, /^[ \t-\r]*$/],
      [/^[ \t]*/, /^[ \t]*$/],
      [/^[ \t-\r]*/, /^[ \t\n\r]*$/],
      [/^[ \t-\r]*/, /^[ \t]*$/],
    ),
    message: msg`mawk and Alpine awk treat a number as a string if a carriage return follows it.`,
  },
  /** Input that ends in a letter, as `0x1A` does, compares as a string. */
  needsLastDigit: on('mawk'),
  takesBlanksForZero: {
    ...on('busybox'),
    message: msg`In Alpine awk, a field that contains only spaces and tabs equals 0.`,
  },
  /** A string that looks like a number compares as one, once its variable has been used as one. */
  remembersNumbers: {
    ...on('apple'),
    message: msg`In macOS awk, a string compares as a number after the program has used it as a number.`,
  },
  /** `KeyText` in runtime/values.ts tells of this. */
  hasLooseKeys: on('gawk'),
  /** In gawk 5.2.1, an element that was only read can become a string, or break `delete` and `return`. */
  mishandlesNewElements: on('gawk'),
  copiesUnsetAsString: {
    ...on('busybox'),
    message: msg`In Alpine awk, a copy of an unset variable is the empty string, and does not equal 0.`,
  },
  assignsResultAsString: {
    ...on('busybox'),
    message: msg`In Alpine awk, \`x = f($1)\` makes \`x\` a string, even if the field looks like a number.`,
  },
  signsInfinity: { ...on('gawk'), message: msg`gawk prints infinity as \`+inf\`.` },
  dividesByZero: on('mawk'),
  /** Arithmetic never gives it -0, though the input can. */
  dropsSignOfZero: on('apple'),
  /** `log(0)` and the like give a warning, and what the C library decides. */
  checksRanges: on('apple'),
  /** The whole powers that are worked out by squaring, which can round otherwise than the C library does. */
  squaresFrom: each(-Infinity, Infinity, 0, Infinity),

  // printf
  /** What becomes of a `%` that starts no conversion. */
  strayPercent: each('printed', 'refused', 'unknown', 'printed at the end'),
  hasStarWidth: on('gawk', 'mawk', 'apple'),
  /** Apple's C library pads `%05s` with zeros, and the recordings were made with glibc, which does not. */
  padsTextWithZeros: on('apple'),
  padsArguments: on('busybox'),
  emptyCharacter: {
    ...each('\0', '\0', '', '\0'),
    message: msg`For \`%c\` with an empty string, macOS awk prints nothing, and the other awks print a NUL.`,
  },

  // Order
  /** `/dev/stdout` is opened as another file, with a buffer of its own. */
  buffersNamedOutput: on('busybox'),
  createsTargetFirst: {
    ...on('mawk', 'busybox'),
    message: msg`In \`a[k] = value\`, mawk and Alpine awk create the element before they evaluate the value.`,
  },
  /** The hash table in order.ts. mawk's order depends on when each key was last read, so gawk's stands in for it. */
  keyOrder: {
    ...each('gawk', 'gawk', 'apple', 'busybox'),
    message: msg`Each awk visits the keys of \`for (k in a)\` in a different order. Sort the output if the order matters.`,
  },
  /** A string that ends with a backslash is no valid regex. The others make something of it. */
  refusesLastBackslash: on('gawk', 'busybox'),
  /** In `i == i++`, the left side is read after the right. */
  readsLeftLate: on('apple', 'busybox'),
  /** `for (k in a)` walks the array itself, and not a copy of its keys. */
  walksLiveArray: on('apple'),
  /** `$9 = NF` can read the text of `NF` after adding the field has freed it. */
  freesFieldCount: on('apple'),
};

type Table = typeof AWK_QUIRKS;
export type QuirkName = keyof Table;
export type AwkQuirks = { [Name in QuirkName]: Table[Name][Awk] };

const valuesOf = (awk: Awk): AwkQuirks =>
  Object.fromEntries(Object.entries(AWK_QUIRKS).map(([name, row]) => [name, row[awk]])) as AwkQuirks;

const QUIRKS_OF = each(valuesOf('gawk'), valuesOf('mawk'), valuesOf('apple'), valuesOf('busybox'));
const AWK_ON: Record<System, Awk> = { gnu: 'gawk', macos: 'apple', alpine: 'busybox' };

/** One of the awks, with the quirks that have had a say in one call of it. */
export class AwkDialect {
  readonly quirks: AwkQuirks;
  readonly title: string;
  /** In the order in which they were first met. causes.ts explains a difference by these. */
  readonly met = new Set<QuirkName>();

  constructor(name: string, system: System) {
    this.quirks = QUIRKS_OF[name === 'mawk' ? 'mawk' : AWK_ON[system]];
    this.title = this.quirks.title;
  }

  /** Asks for a quirk at a point where its value changes the result. */
  meet<Name extends QuirkName>(name: Name): AwkQuirks[Name] {
    this.met.add(name);
    return this.quirks[name];
  }
}
