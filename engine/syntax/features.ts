/**
 * The one table of what each flavour makes of each construct on which they differ. The parser obeys it,
 * and the notes and the reference quote it. A cell that no test, recording or manual backs is `?`.
 * docs/systems.md says what each column is checked against.
 */
import type { Flavour } from '../options.ts';
import type { Span } from '../span.ts';

const COLUMNS: readonly Flavour[] = [
  ...(['posix', 'gnu', 'posix2024'] as const),
  ...(['glibc', 'gnu-grep', 'gnu-lenient', 'gnu-sed', 'gnu-expr', 'gnu-find'] as const),
  ...(['macos', 'macos-grep', 'macos-sed'] as const),
  ...(['musl', 'busybox-sed'] as const),
  ...(['gawk', 'mawk', 'macos-awk', 'busybox-awk'] as const),
];

/**
 * `lacks`: it is read as something else, mostly as plain characters. `minimal`: the `?` of `a*?` makes the
 * repetition take the shortest text. `unknown`: we cannot tell.
 */
export type Support = 'has' | 'lacks' | 'skips' | 'refuses' | 'minimal' | 'unknown';
const MARKS: Record<string, Support> = {
  '+': 'has',
  '-': 'lacks',
  s: 'skips',
  x: 'refuses',
  m: 'minimal',
  '?': 'unknown',
};

/** A mark for each of `COLUMNS`, in their groups: the dialects, GNU, macOS, Alpine and the awks. */
// prettier-ignore
const TABLE = {
  // Escapes that stand for a class or an anchor
  wordClass:         '-+- ++++++ -+- ++ +--+', // \w \W \s \S
  digitClass:        '--- ------ -+- ++ ---+', // \d \D
  wordEdge:          '-+- ++++++ -+- ++ +--+', // \< \>
  wordBoundary:      '-+- ++++++ -+- ++ ----', // \b
  notWordBoundary:   '-+- ++++++ -+- ++ +--+', // \B
  gawkBoundary:      '--- ------ --- -- +---', // \y
  textAnchor:        '-+- ++++++ --- -- +---', // \` \'
  bsdWordEdge:       '+x+ xxxxx- +++ xx xx?x', // [[:<:]] [[:>:]]

  // Escapes that stand for a character
  controlEscape:     '--- ---+-- -++ ++ ++++', // \t \n \r
  bellEscape:        '--- ---+-- -+- ++ ++++', // \a \f
  verticalTab:       '--- ---+-- --- -- ++++', // \v
  escapeEscape:      '--- ------ -+- ++ ---+', // \e
  backspace:         '--- ------ --- -- ++++', // \b
  hexEscape:         '--- ---+-- -++ ++ ++++', // \x41
  wideEscape:        '--- ------ -+- ++ ????', // \x{41}
  sedEscape:         '--- ---+-- --- -- ----', // \d065 \o101 \cA
  octalEscape:       '--- ------ --- -- ++++', // \101
  escapedOperator:   '--- ---+-- --+ -- +??+', // \x2e is `.`, the operator
  byteEscape:        '--- ---+-- --+ -- ++++', // \xc3\xa9 is the bytes of one character
  brokenEscape:      '--- ---?-- -?? ?? ????', // \xff, \x5c, \x
  escapedCase:       '+++ ++++++ --- ++ ++++', // \L matches l when case is ignored
  escapedSmall:      '+++ ?????? --- ++ ?+++', // \l matches L
  codeCase:          '+++ ++++++ +?+ -- ++++', // \x6c does
  quotation:         '--- ------ -+- -- ----', // \Q…\E

  // Bracket expressions
  listControl:       '--- ---+-- --- -+ ++++', // [\t] [\n] [\r]
  listCode:          '--- ---+-- --- -- ++++', // [\x41], and the other escapes that the flavour has
  listQuote:         '--- ------ --- -- +++-', // [\]]
  namedClass:        '+++ +++++- +++ ++ ++++', // [[:alpha:]]
  bareClass:         '+++ +x+x++ +++ ++ ++++', // [:alpha:]
  collating:         '+++ ++++++ +++ xx +??x', // [[.a.]] [[=a=]]
  elementName:       '+x+ xxxxxx +++ xx x??x', // [[.hyphen.]]
  wideRange:         '+++ ?????? ??? ++ +??+', // [а-я]
  caseRange:         '+++ ------ +++ ++ -+++', // [A-z] when case is ignored
  backwardRange:     'xxx xxxx?? xxx xx x??x', // [z-a]
  oddRange:          'xxx xxxx?? xxx ?? ????', // [a-c-e] [a-[:digit:]]

  // Operators of a BRE
  basicSign:         '-+- +++++- -+- ++ ----', // \+ \?
  bareSign:          '--- -----+ --- -- ----', // + ?
  basicBar:          '-+- ++++++ -+- ++ ----', // \|
  dollarBeforeBar:   '-+- ++++++ --- ++ ----', // a$\|b
  leadingBar:        '-+- ++++++ -?- ++ ----', // \|a
  basicOpenBound:    'x+x +++++- xxx xx xxxx', // \{,2\}
  basicStacked:      'xxx x++x++ xxx ++ xxxx', // a** a*\{2\}
  basicStackedSign:  '-+- ++++++ --- ++ ----', // a*\? a\{2\}\+
  basicPossessive:   '-+- +++++- ??? ++ ----', // a*\+
  strayBasicSign:    '--- ------ --- xx ----', // \+a
  strayBasicBound:   'xxx x--x-- xxx xx xxxx', // \{1\}a
  basicAnchorRepeat: '+-+ -?---- ??? ++ ----', // \<*

  // Operators of an ERE
  extendedBackref:   '-+- ++++++ -+- -- ----', // (a)\1
  openBound:         '-+- ++++++ --- xx +-?x', // a{,2}
  loneBrace:         '-x- x--xxx --- xx ---x', // a{x
  brokenBound:       'xxx x--xxx xxx xx --?x', // a{1
  emptyBraces:       '-x- xxxxxx --- xx ?--x', // a{}
  loneParen:         '--- ---x-- --- -- -???', // a)
  innerCaret:        '+++ ++++++ +++ ++ ++x+', // a^b
  stacked:           'x+x ++++++ xxx ++ ++?+', // a** a{2}{3}
  lazy:              'x+m ++++++ xmx ++ ++++', // a*?, where `has` reads (a*)?
  strayRepeat:       'xxx xssxxx xxx xx ????', // *a
  strayBrace:        'xxx x-sxxx --- xx ?-?x', // {a
  repeatedAnchor:    '+x+ x+sxxx xxx ++ ???+', // a$*
  perlGroup:         'xxx x--xxx x+x xx ????', // (?:a), and (?i) at the start
  perlOption:        'xxx x--xxx x?x xx ????', // (?i) elsewhere, (?#…)

  // Both syntaxes
  bound:             '+++ +++++- +++ ++ +-++', // a{2}
  largeBound:        'x+x ++++++ xxx xx +-?x', // a{256}
  emptyPattern:      'x+x ++++++ x+x ++ ++++',
  emptyBranch:       'x+x ++++++ xxx ++ +??+', // (a|)
  emptyGroup:        '+++ ++++++ +++ ++ +?++', // ()
  looseBackref:      'xxx xxxxxx ??? ?? xxxx', // \1\(a\)
} as const;

export type Feature = keyof typeof TABLE;

/** A place where a pattern spells a feature, whether or not its flavour has it. */
export interface Use {
  feature: Feature;
  span: Span;
}

export function supportOf(feature: Feature, flavour: Flavour): Support {
  return MARKS[TABLE[feature].replaceAll(' ', '')[COLUMNS.indexOf(flavour)]];
}
