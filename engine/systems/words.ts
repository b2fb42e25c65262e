/** Puts the table of features into words, for the notes, the reference and the comparison of systems. */
import { list, type Message, msg, plural, sentences, type Slot } from '../message.ts';
import type { Flavour } from '../options.ts';
import { type Feature, type Support, supportOf } from '../syntax/features.ts';

export type { Feature };

export const FLAVOUR_NAMES: Record<Flavour, string | Message> = {
  posix: 'regex(7)',
  gnu: msg('the GNU dialect'),
  posix2024: 'POSIX.1-2024',
  glibc: 'glibc',
  'gnu-grep': 'GNU grep',
  'gnu-lenient': msg('GNU’s regex library'),
  'gnu-sed': 'GNU sed',
  'gnu-expr': 'GNU expr',
  'gnu-find': 'GNU find',
  macos: 'macOS',
  'macos-grep': 'macOS grep',
  'macos-sed': 'macOS sed',
  musl: 'Alpine',
  'busybox-sed': 'Alpine sed',
  gawk: 'gawk',
  mawk: 'mawk 1.3.4-20200120',
  'macos-awk': 'macOS awk',
  'busybox-awk': 'Alpine awk',
};

/** The name of a flavour at the start of a sentence. */
export function openingName(flavour: Flavour): string | Message {
  return flavour === 'gnu' ? msg('The GNU dialect') : FLAVOUR_NAMES[flavour];
}

const PLAIN = msg('plain text');
const IN_LIST = msg('a backslash and ordinary characters');

/** What a construct is called, and what it is to a flavour that lacks it (plain text) and that has it (as called). */
const READINGS: Record<Feature, [name: Message, lacks?: Message, has?: Message]> = {
  wordClass: [msg('a character class')],
  digitClass: [msg('a class of digits')],
  wordEdge: [msg('a word boundary')],
  wordBoundary: [msg('a word boundary')],
  notWordBoundary: [msg('a position that is not a word boundary')],
  gawkBoundary: [msg('a word boundary')],
  textAnchor: [msg('an anchor')],
  bsdWordEdge: [msg('a word boundary')],
  controlEscape: [msg('a control character'), msg('a plain letter')],
  bellEscape: [msg('a control character'), msg('a plain letter')],
  verticalTab: [msg('a vertical tab'), msg('a plain letter')],
  escapeEscape: [msg('the ESC character'), msg('a plain letter')],
  backspace: [msg('a backspace'), msg('something other than a backspace')],
  hexEscape: [msg('a character code')],
  wideEscape: [msg('a code point')],
  sedEscape: [msg('a character code')],
  octalEscape: [msg('a character code'), msg('something other than a character code')],
  escapedOperator: [msg('the operator with that code'), msg('an ordinary character')],
  byteEscape: [msg('a byte'), msg('a code point')],
  brokenEscape: [msg('the code of an incomplete character or of a backslash')],
  escapedCase: [msg('a letter in either case'), msg('a letter in that case only')],
  escapedSmall: [msg('an escaped letter'), msg('a letter in that case only'), msg('a letter in either case')],
  codeCase: [msg('a letter in either case'), msg('a letter in that case only')],
  quotation: [msg('the start of quoted text'), msg('a plain letter')],
  listControl: [
    msg('a control character'),
    msg('a backslash and a letter when it is in a bracket expression'),
  ],
  listCode: [msg('an escape in a bracket expression'), IN_LIST],
  listQuote: [msg('an escape in a bracket expression'), IN_LIST],
  namedClass: [msg('a character class'), msg('ordinary characters in a bracket expression')],
  bareClass: [
    msg('a character class outside a bracket expression'),
    PLAIN,
    msg('a bracket expression that lists its letters'),
  ],
  collating: [msg('a collating element or an equivalence class')],
  elementName: [msg('a character name')],
  wideRange: [msg('a range outside ASCII'), PLAIN, msg('a range of code points')],
  caseRange: [msg('a range as it is written'), msg('a range with its ends converted to uppercase')],
  backwardRange: [msg('a range in reverse order')],
  oddRange: [msg('a range with an invalid end')],
  basicSign: [msg('a repetition operator')],
  bareSign: [msg('a repetition operator')],
  basicBar: [msg('“or”')],
  dollarBeforeBar: [msg('the end of the line'), msg('a plain dollar sign before `\\|`')],
  leadingBar: [msg('“or” after an empty alternative')],
  basicOpenBound: [msg('an interval without its first number')],
  basicStacked: [msg('a repetition of a repetition')],
  basicStackedSign: [msg('a repetition of a repetition')],
  basicPossessive: [msg('a repetition of a repetition')],
  strayBasicSign: [msg('a repetition operator with nothing to repeat')],
  strayBasicBound: [msg('a repetition operator with nothing to repeat')],
  basicAnchorRepeat: [msg('a repetition of an anchor')],
  extendedBackref: [msg('a back reference'), msg('an ordinary character')],
  openBound: [msg('an interval without its first number')],
  loneBrace: [msg('a brace that does not begin an interval')],
  brokenBound: [msg('an interval that is not closed')],
  emptyBraces: [msg('an interval without a number')],
  loneParen: [msg('a parenthesis that closes no group')],
  innerCaret: [msg('an anchor in the middle of an alternative')],
  stacked: [msg('a repetition of a repetition')],
  lazy: [msg('one repetition operator after another'), PLAIN, msg('“optional”, which is not lazy')],
  strayRepeat: [msg('a repetition operator with nothing to repeat')],
  strayBrace: [msg('a brace with nothing before it')],
  repeatedAnchor: [msg('a repetition of an anchor')],
  perlGroup: [msg('a Perl-style group or option'), msg('an ordinary group, without the `?`')],
  perlOption: [msg('an option inside the pattern'), msg('an ordinary group, without the `?`')],
  bound: [msg('an interval')],
  largeBound: [msg('an interval above 255')],
  emptyPattern: [msg('an empty pattern')],
  emptyBranch: [msg('“or” next to an empty alternative')],
  emptyGroup: [msg('an empty group')],
  looseBackref: [msg('a back reference to a group that is not closed earlier in this alternative')],
};

/** One sentence on what the tools called `names` do with `text`. The first such sentence also says what `text` is. */
function sentence(
  feature: Feature,
  support: Support,
  names: readonly Slot[],
  text: string,
  isFirst = true,
): Message {
  const [name, lacks = PLAIN, has = name] = READINGS[feature];
  const [who, count] = [list(names), names.length];
  if (text === '' && support === 'has')
    return plural(count, msg`${who} accepts ${name}.`, msg`${who} accept ${name}.`);
  const code = text === '' ? name : `\`${text}\``;
  const named = text !== '' && isFirst ? msg`${code} (${name})` : code;
  switch (support) {
    case 'has':
    case 'lacks': {
      const reading = support === 'has' ? has : lacks;
      return plural(count, msg`${who} reads ${code} as ${reading}.`, msg`${who} read ${code} as ${reading}.`);
    }
    case 'minimal':
      return plural(
        count,
        msg`${who} reads ${code} as lazy: it matches the shortest text.`,
        msg`${who} read ${code} as lazy: it matches the shortest text.`,
      );
    case 'skips':
      return plural(count, msg`${who} ignores ${named}.`, msg`${who} ignore ${named}.`);
    case 'refuses':
      return plural(count, msg`${who} rejects ${named}.`, msg`${who} reject ${named}.`);
    case 'unknown':
      if (feature === 'wideRange' && !AWKS.some((awk) => names.includes(FLAVOUR_NAMES[awk])))
        return plural(
          count,
          msg`${who} orders ${code} by the locale, which Leftmost does not know.`,
          msg`${who} order ${code} by the locale, which Leftmost does not know.`,
        );
      if (feature === 'escapedSmall')
        return msg`When case is ignored, ${who} may not match ${code} at all. Remove the backslash.`;
      return plural(
        count,
        msg`Leftmost cannot tell how ${who} reads ${named}.`,
        msg`Leftmost cannot tell how ${who} read ${named}.`,
      );
  }
}

export function lacksLazy(flavour: Flavour): Message {
  return flavour === 'gawk'
    ? msg('gawk has lazy repetition only in version 5.4 and later.')
    : msg`${openingName(flavour)} has no lazy repetition.`;
}

/** What one flavour does with `text`, which spells `feature`. */
export function readingInWords(feature: Feature, flavour: Flavour, text: string): Message {
  if (feature === 'wordBoundary' && supportOf('backspace', flavour) === 'has') feature = 'backspace';
  return sentence(feature, supportOf(feature, flavour), [openingName(flavour)], text);
}

/** What each of some flavours does with `text`. Those that do the same share a sentence. */
export function readingsInWords(feature: Feature, flavours: readonly Flavour[], text: string): Message {
  const supports = new Set(flavours.map((flavour) => supportOf(feature, flavour)));
  return sentences(
    ...[...supports].map((support, at) => {
      const alike = new Set(flavours.filter((flavour) => supportOf(feature, flavour) === support));
      const names = [...alike].map((flavour) => FLAVOUR_NAMES[flavour]);
      return sentence(feature, support, names, text, at === 0);
    }),
  );
}

const SYSTEM_TOOLS: readonly [system: string, grep: Flavour, sed: Flavour][] = [
  ['GNU', 'gnu-grep', 'gnu-sed'],
  ['macOS', 'macos-grep', 'macos-sed'],
  ['Alpine', 'musl', 'busybox-sed'],
];
const AWKS: readonly Flavour[] = ['gawk', 'mawk', 'macos-awk', 'busybox-awk'];
const SUPPORTS: readonly Support[] = ['has', 'minimal', 'lacks', 'skips', 'refuses', 'unknown'];

/** The greps and seds, or the awks, that treat `feature` in the way `support` names. */
export function toolsThat(support: Support, feature: Feature, among: 'grep and sed' | 'awk'): Slot[] {
  const does = (flavour: Flavour): boolean => supportOf(feature, flavour) === support;
  if (among === 'awk') return AWKS.filter(does).map((flavour) => FLAVOUR_NAMES[flavour]);
  const names = SYSTEM_TOOLS.flatMap(([system, grep, sed]) =>
    does(grep) && does(sed) ? [system] : does(grep) ? [`${system} grep`] : does(sed) ? [`${system} sed`] : [],
  );
  // Whole systems come last, or “GNU and macOS sed” would read as two seds.
  return names.sort((a, b) => Number(b.includes(' ')) - Number(a.includes(' ')));
}

/** How all the greps and seds, or all the awks, treat `feature`. `text` spells it. */
export function supportInWords(
  feature: Feature,
  text: string,
  among: 'grep and sed' | 'awk' = 'grep and sed',
): Message {
  return sentences(
    ...SUPPORTS.map((support) => [support, toolsThat(support, feature, among)] as const)
      .filter(([, names]) => names.length > 0)
      .map(([support, names], i) => sentence(feature, support, names, text, i === 0)),
  );
}
