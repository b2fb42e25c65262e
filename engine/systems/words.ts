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
const IN_LIST = msg('a backslash and plain characters');

/** What a construct is called, and what it is to a flavour that lacks it (plain text) and that has it (as called). */
const READINGS: Record<Feature, [name: Message, lacks?: Message, has?: Message]> = {
  wordClass: [msg('a class')],
  digitClass: [msg('a class of digits')],
  wordEdge: [msg('the edge of a word')],
  wordBoundary: [msg('the edge of a word')],
  notWordBoundary: [msg('a place that is no word’s edge')],
  gawkBoundary: [msg('the edge of a word')],
  textAnchor: [msg('an anchor')],
  bsdWordEdge: [msg('the edge of a word')],
  controlEscape: [msg('a control character'), msg('a plain letter')],
  bellEscape: [msg('a control character'), msg('a plain letter')],
  verticalTab: [msg('a vertical tab'), msg('a plain letter')],
  escapeEscape: [msg('the escape character'), msg('a plain letter')],
  backspace: [msg('a backspace'), msg('no backspace')],
  hexEscape: [msg('a character’s code')],
  wideEscape: [msg('a code point')],
  sedEscape: [msg('a character’s code')],
  octalEscape: [msg('a character’s code'), msg('no character’s code')],
  escapedOperator: [msg('the operator with that code'), msg('a plain character')],
  byteEscape: [msg('a byte'), msg('a code point')],
  brokenEscape: [msg('a code that is no whole character, or is a backslash')],
  escapedCase: [msg('a letter in either case'), msg('a letter in that case only')],
  escapedSmall: [msg('an escaped letter'), msg('a letter in that case only'), msg('a letter in either case')],
  codeCase: [msg('a letter in either case'), msg('a letter in that case only')],
  quotation: [msg('the start of quoted text'), msg('a plain letter')],
  listControl: [msg('a control character'), msg('a backslash and a letter when it is inside a list')],
  listCode: [msg('an escape inside a list'), IN_LIST],
  listQuote: [msg('an escape inside a list'), IN_LIST],
  namedClass: [msg('a class'), msg('plain characters of a list')],
  bareClass: [msg('a class outside a list'), PLAIN, msg('a list of its letters')],
  collating: [msg('a collating element or its class')],
  elementName: [msg('a character’s name')],
  wideRange: [msg('a range outside ASCII'), PLAIN, msg('a range of code points')],
  caseRange: [msg('a range as it is written'), msg('a range with its ends made capitals')],
  backwardRange: [msg('a range that runs backwards')],
  oddRange: [msg('a range with no proper end')],
  basicSign: [msg('a repetition')],
  bareSign: [msg('a repetition')],
  basicBar: [msg('“or”')],
  dollarBeforeBar: [msg('the end of the line'), msg('a plain dollar sign before `\\|`')],
  leadingBar: [msg('“or” after an empty branch')],
  basicOpenBound: [msg('a bound without its first number')],
  basicStacked: [msg('a repetition of a repetition')],
  basicStackedSign: [msg('a repetition of a repetition')],
  basicPossessive: [msg('a repetition of a repetition')],
  strayBasicSign: [msg('a repetition of nothing')],
  strayBasicBound: [msg('a repetition of nothing')],
  basicAnchorRepeat: [msg('a repetition of an anchor')],
  extendedBackref: [msg('a back reference'), msg('a plain character')],
  openBound: [msg('a bound without its first number')],
  loneBrace: [msg('a brace that begins no bound')],
  brokenBound: [msg('a bound that is not closed')],
  emptyBraces: [msg('a bound without a number')],
  loneParen: [msg('a parenthesis that closes no group')],
  innerCaret: [msg('an anchor in the middle of a branch')],
  stacked: [msg('a repetition of a repetition')],
  lazy: [msg('a repetition after another'), PLAIN, msg('“optional”, which is not lazy')],
  strayRepeat: [msg('a repetition of nothing')],
  strayBrace: [msg('a brace with nothing before it')],
  repeatedAnchor: [msg('a repetition of an anchor')],
  perlGroup: [msg('Perl’s group or option'), msg('an ordinary group, without the `?`')],
  perlOption: [msg('an option inside the pattern'), msg('an ordinary group, without the `?`')],
  bound: [msg('a bound')],
  largeBound: [msg('a bound above 255')],
  emptyPattern: [msg('an empty pattern')],
  emptyBranch: [msg('“or” beside an empty branch')],
  emptyGroup: [msg('an empty group')],
  looseBackref: [msg('a reference to a group that has not closed in this branch')],
};

/** One sentence on what the tools called `names` do with a construct. Without `subject`, the construct is “it”. */
function sentence(feature: Feature, support: Support, names: readonly Slot[], subject?: Slot): Message {
  const [name, lacks = PLAIN, has = name] = READINGS[feature];
  const [who, count] = [list(names), names.length];
  const it = subject ?? msg('it');
  const named = subject ? msg`${it}, ${name}` : it;
  switch (support) {
    case 'has':
    case 'lacks': {
      const reading = support === 'has' ? has : lacks;
      return plural(count, msg`${who} reads ${it} as ${reading}.`, msg`${who} read ${it} as ${reading}.`);
    }
    case 'minimal':
      return plural(
        count,
        msg`${who} reads ${it} as lazy: it takes the shortest text.`,
        msg`${who} read ${it} as lazy: it takes the shortest text.`,
      );
    case 'skips':
      return plural(count, msg`${who} passes over ${named}.`, msg`${who} pass over ${named}.`);
    case 'refuses':
      return plural(count, msg`${who} refuses ${named}.`, msg`${who} refuse ${named}.`);
    case 'unknown':
      if (feature === 'wideRange' && !AWKS.some((awk) => names.includes(FLAVOUR_NAMES[awk])))
        return plural(
          count,
          msg`${who} orders ${it} by the locale, which Leftmost does not know.`,
          msg`${who} order ${it} by the locale, which Leftmost does not know.`,
        );
      if (feature === 'escapedSmall')
        return msg`When case is ignored, ${who} can fail to match ${it} at all. Take the backslash out.`;
      return plural(
        count,
        msg`Leftmost cannot tell what ${who} makes of ${named}.`,
        msg`Leftmost cannot tell what ${who} make of ${named}.`,
      );
  }
}

export function lacksLazy(flavour: Flavour): Message {
  return flavour === 'gawk'
    ? msg('gawk has lazy repetition only from version 5.4 on.')
    : msg`${openingName(flavour)} has no lazy repetition.`;
}

const subjectOf = (text: string): Slot => (text === '' ? msg('this') : `\`${text}\``);

/** What one flavour does with `text`, which spells `feature`. */
export function readingInWords(feature: Feature, flavour: Flavour, text: string): Message {
  if (feature === 'wordBoundary' && supportOf('backspace', flavour) === 'has') feature = 'backspace';
  return sentence(feature, supportOf(feature, flavour), [openingName(flavour)], subjectOf(text));
}

/** What each of some flavours does with `text`. Those that do the same share a sentence. */
export function readingsInWords(feature: Feature, flavours: readonly Flavour[], text: string): Message {
  const supports = new Set(flavours.map((flavour) => supportOf(feature, flavour)));
  return sentences(
    ...[...supports].map((support, at) => {
      const alike = new Set(flavours.filter((flavour) => supportOf(feature, flavour) === support));
      const names = [...alike].map((flavour) => FLAVOUR_NAMES[flavour]);
      return sentence(feature, support, names, at === 0 ? subjectOf(text) : undefined);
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

/** How all the greps and seds, or all the awks, treat `feature`. The first sentence quotes `text`, if it is given. */
export function supportInWords(
  feature: Feature,
  text?: string,
  among: 'grep and sed' | 'awk' = 'grep and sed',
): Message {
  const subject = text === undefined ? undefined : subjectOf(text);
  return sentences(
    ...SUPPORTS.map((support) => [support, toolsThat(support, feature, among)] as const)
      .filter(([, names]) => names.length > 0)
      .map(([support, names], i) => sentence(feature, support, names, i === 0 ? subject : undefined)),
  );
}
