/** Every construct and rule of regex(7), and what POSIX.1-2024 and the tools add. What each system does comes from the table of features. */
import { type Message, msg, sentences } from '../../../engine/message.ts';
import type { Feature } from '../../../engine/syntax/features.ts';
import { supportInWords } from '../../../engine/systems/words.ts';
import type { Demo } from './types.ts';

export interface ReferenceEntry {
  id: string;
  title: Message;
  /** Null when that syntax lacks it. Both are left out for a rule that has no spelling. */
  ere?: string | null;
  bre?: string | null;
  /** POSIX, if it is left out. */
  portability?: 'POSIX' | 'POSIX 2024' | 'unportable' | 'BSD' | 'GNU';
  text: Message;
  /** How the real tools read it, where they differ. */
  systems?: Message[];
  demo: Demo;
}

const BRE = { syntax: 'bre' } as const;
const GNU = { dialect: 'gnu' } as const;
const POSIX_2024 = { dialect: 'posix2024' } as const;

function demo(
  pattern: string,
  subject: string,
  result: Demo['result'],
  options?: Demo['options'],
  groups?: Demo['groups'],
): Demo {
  return { pattern, subject, result, options, groups };
}

const both = (spelling: string): Pick<ReferenceEntry, 'ere' | 'bre'> => ({ ere: spelling, bre: spelling });

const tools = (feature: Feature, spelling: string): Message => supportInWords(feature, spelling);
const awks = (feature: Feature, spelling: string): Message => supportInWords(feature, spelling, 'awk');

const ATOMS: ReferenceEntry[] = [
  {
    id: 'char',
    title: msg`Ordinary character`,
    ...both('a'),
    text: msg`A character with no special meaning matches itself. The parts of a pattern match one after another, from left to right.`,
    demo: demo('on', 'one onion', ['on', 'on', 'on']),
  },
  {
    id: 'any',
    title: msg`Any character`,
    ...both('.'),
    text: msg`The dot matches any one character. With REG_NEWLINE, the dot does not match a newline.`,
    demo: demo('b.d', 'bad b d bd', ['bad', 'b d']),
  },
  {
    id: 'escape',
    title: msg`Escaped special character`,
    ...both('\\.'),
    text: msg(
      'A backslash makes a special character ordinary. The special characters are `^ . [ $ ( ) | * + ? { \\` in an ERE, and `^ . [ $ * \\` in a BRE.',
    ),
    demo: demo('\\$5\\.00', '$5.00 $5x00', ['$5.00']),
  },
  {
    id: 'stray-escape',
    title: msg`Escaped ordinary character`,
    ...both('\\d'),
    portability: 'unportable',
    text: msg(
      'regex(7) ignores a backslash before an ordinary character, so `\\d` matches `d`. Most tools give some of these escapes a meaning. The last two sections list them.',
    ),
    demo: demo('\\d', 'd 1', ['d']),
  },
  {
    id: 'trailing-backslash',
    title: msg`Backslash at the end`,
    ...both('a\\'),
    text: msg`A pattern cannot end with a single backslash. To match a backslash, write two.`,
    demo: demo('a\\', 'a\\', { error: 'EESCAPE' }),
  },
  {
    id: 'lineStart',
    title: msg`Start anchor`,
    ...both('^'),
    text: msg(
      'Matches the empty string at the start of a line. In an ERE, `^` is an anchor everywhere. In a BRE, it is an anchor only at the start of the pattern, and an ordinary character elsewhere.',
    ),
    demo: demo('^a^', 'a^ a^', ['a^'], BRE),
  },
  {
    id: 'lineEnd',
    title: msg`End anchor`,
    ...both('$'),
    text: msg(
      'Matches the empty string at the end of a line. In an ERE, `$` is an anchor everywhere. In a BRE, it is an anchor only at the end of the pattern, and an ordinary character elsewhere.',
    ),
    demo: demo('$5$', '$5 $5', ['$5'], BRE),
  },
  {
    id: 'inner-anchor',
    title: msg`Anchor inside a BRE group`,
    ere: '(^a$)',
    bre: '\\(^a$\\)',
    portability: 'unportable',
    text: msg(
      'In regex(7), `^` at the start of a BRE group and `$` at its end are also anchors. POSIX allows a tool to read them as ordinary characters there.',
    ),
    demo: demo('\\(^a$\\)', 'a\n^a$', ['a'], BRE),
  },
  {
    id: 'group',
    title: msg`Group`,
    ere: '(ab)',
    bre: '\\(ab\\)',
    text: msg`Joins the parts inside it into one unit, and captures the text that they match. Groups are numbered from the left, in the order of their opening parentheses. In a BRE, parentheses without a backslash are ordinary characters. regex(7) calls a group a parenthesised subexpression.`,
    demo: demo('((a)b)+', 'abab', ['abab'], {}, ['ab', 'a']),
  },
  {
    id: 'empty-group',
    title: msg`Empty group`,
    ere: '()',
    bre: '\\(\\)',
    portability: 'unportable',
    text: msg`Matches the empty string, which regex(7) calls the null string.`,
    demo: demo('a()b', 'ab', ['ab'], {}, ['']),
  },
  {
    id: 'alternation',
    title: msg`Alternation`,
    ere: 'a|b',
    bre: null,
    text: msg(
      'Matches what any of its alternatives matches. `|` has the lowest precedence of all operators. In a BRE, `|` is an ordinary character. regex(7) calls an alternative a branch.',
    ),
    demo: demo('cat|dog', 'dog cat', ['dog', 'cat']),
  },
  {
    id: 'empty-branch',
    title: msg`Empty alternative or pattern`,
    ere: 'a|',
    bre: null,
    portability: 'unportable',
    text: msg(
      'regex(7) does not allow an empty pattern or an empty alternative. To make a part optional, write `(a)?`.',
    ),
    systems: [tools('emptyBranch', '(a|)')],
    demo: demo('(a|)b', 'ab', { error: 'EMPTY' }),
  },
  {
    id: 'backref',
    title: msg`Back reference`,
    ere: null,
    bre: '\\1',
    text: msg(
      '`\\1` to `\\9` match the same text that the group with that number captured. A back reference to an unset group does not match.',
    ),
    demo: demo('\\([bc]\\)\\1', 'bb bc cc', ['bb', 'cc'], BRE),
  },
  {
    id: 'word-boundary',
    title: msg`Word boundaries`,
    ...both('[[:<:]] [[:>:]]'),
    portability: 'BSD',
    text: msg`These match the empty string at the start and at the end of a word. A word is a sequence of letters, digits and underscores.`,
    systems: [tools('bsdWordEdge', '[[:<:]]')],
    demo: demo('[[:<:]]in[[:>:]]', 'in inn tin in_', ['in']),
  },
];

const REPETITION: ReferenceEntry[] = [
  {
    id: 'star',
    title: msg`Zero or more`,
    ...both('a*'),
    text: msg`Repeats the part before it any number of times, including zero. That part is one unit, such as a character, a bracket expression or a group. regex(7) calls such a unit an atom. It calls an atom with its repetition operator, if there is one, a piece.`,
    demo: demo('ab*', 'a abb', ['a', 'abb']),
  },
  {
    id: 'plus',
    title: msg`One or more`,
    ere: 'a+',
    bre: 'a\\{1,\\}',
    text: msg('Repeats the part before it at least once. In a BRE, `+` is an ordinary character.'),
    demo: demo('ab+', 'a abb', ['abb']),
  },
  {
    id: 'optional',
    title: msg`Zero or one`,
    ere: 'a?',
    bre: 'a\\{0,1\\}',
    text: msg('Makes the part before it optional. In a BRE, `?` is an ordinary character.'),
    demo: demo('colou?r', 'color colour', ['color', 'colour']),
  },
  {
    id: 'bound',
    title: msg`Interval`,
    ere: 'a{2,5}',
    bre: 'a\\{2,5\\}',
    text: msg(
      '`{i}` repeats the part before it exactly i times, `{i,}` at least i times, and `{i,j}` from i to j times. The first number must not be greater than the second. In a BRE, braces without a backslash are ordinary characters. regex(7) calls an interval a bound.',
    ),
    systems: [awks('bound', '{2,5}')],
    demo: demo('a{2,3}', 'a aa aaaa', ['aa', 'aaa']),
  },
  {
    id: 'largest-bound',
    title: msg`The largest number in an interval`,
    ere: 'a{255}',
    bre: 'a\\{255\\}',
    portability: 'unportable',
    text: msg`The numbers can be from 0 to RE_DUP_MAX. RE_DUP_MAX is 255 in regex(7), and 32767 in glibc.`,
    systems: [tools('largeBound', '{256}')],
    demo: demo('a{256}', 'a', { error: 'BADBR' }),
  },
  {
    id: 'stacked',
    title: msg`Two repetition operators in a row`,
    ...both('a**'),
    portability: 'unportable',
    text: msg(
      'A part can have only one repetition operator. To repeat a repetition, put it in a group. POSIX 2024 has one exception: a `?` after the operator makes the repetition lazy.',
    ),
    systems: [tools('stacked', 'a+*')],
    demo: demo('a+*', 'aa', { error: 'BADRPT' }),
  },
  {
    id: 'minimal',
    title: msg`Lazy repetition`,
    ere: 'a*? a+? a?? a{2,5}?',
    bre: null,
    portability: 'POSIX 2024',
    text: msg(
      'Matches the shortest text that still lets the whole pattern match. Lazy repetition is new in POSIX.1-2024, which calls it minimal. regex(7), glibc and musl do not support it. To use it, turn on “Lazy repetition (POSIX 2024)” under Options. To stop at one character in every tool, write a pattern such as `<[^>]*>`.',
    ),
    systems: [
      tools('lazy', '*?'),
      sentences(awks('lazy', '*?'), msg('gawk 5.4 and later read `*?` as lazy.')),
    ],
    demo: demo('<.*?>', '<b>bold</b>', ['<b>', '</b>'], POSIX_2024),
  },
  {
    id: 'plain-brace',
    title: msg`A brace that begins no interval`,
    ere: 'a{x',
    bre: 'a{x',
    portability: 'unportable',
    text: msg('In an ERE, `{` is an ordinary character unless a digit follows it. To be safe, write `[{]`.'),
    systems: [msg`In an ERE, ${tools('loneBrace', 'a{x')}`],
    demo: demo('a{x}', 'a{x}', ['a{x}']),
  },
  {
    id: 'plain-star',
    title: msg`A star with nothing to repeat`,
    ere: null,
    bre: '*a',
    text: msg(
      'In a BRE, `*` is an ordinary character at the start of the pattern or of a group, and directly after a `^` at that start. In an ERE, such a `*` is an error.',
    ),
    systems: [msg`In an ERE, ${tools('strayRepeat', '*')}`],
    demo: demo('^*a', '*a\na', ['*a'], BRE),
  },
];

const BRACKETS: ReferenceEntry[] = [
  {
    id: 'bracket',
    title: msg`Bracket expression`,
    ...both('[abc]'),
    text: msg`Matches any one of the characters between the brackets, which regex(7) calls the list. Special characters, including the backslash, are ordinary there.`,
    systems: [tools('listControl', '[\\t]')],
    demo: demo('[.*\\]', 'a.b*c\\', ['.', '*', '\\']),
  },
  {
    id: 'negated',
    title: msg`Negated bracket expression`,
    ...both('[^abc]'),
    text: msg`Matches one character that is not between the brackets. With REG_NEWLINE, it does not match a newline.`,
    demo: demo('[^ ,]+', 'ab, c', ['ab', 'c']),
  },
  {
    id: 'range',
    title: msg`Range`,
    ...both('[0-9]'),
    portability: 'unportable',
    text: msg`Matches any character from the first to the last, in sort order. Leftmost sorts by code point. Tools may sort by the locale, so a character class is safer than a range of letters.`,
    systems: [tools('wideRange', '[а-я]')],
    demo: demo('[a-c]+', 'abcd Bé', ['abc']),
  },
  {
    id: 'shared-end',
    title: msg`Ranges that share an end`,
    ...both('[a-c-e]'),
    portability: 'unportable',
    text: msg`The end of one range cannot be the start of another range.`,
    demo: demo('[a-c-e]', 'd', { error: 'ERANGE' }),
  },
  {
    id: 'plain-bracket',
    title: msg`Closing bracket in a bracket expression`,
    ...both('[]a]'),
    text: msg('A `]` is an ordinary character when it comes first, directly after `[` or `[^`.'),
    demo: demo('[^]]+', 'a]b', ['a', 'b']),
  },
  {
    id: 'plain-hyphen',
    title: msg`Hyphen in a bracket expression`,
    ...both('[a-]'),
    text: msg(
      'A `-` is an ordinary character when it comes first or last, or is the end of a range. To begin a range with a hyphen, write `[.-.]`.',
    ),
    demo: demo('[[.-.]-/]+', 'a-./0', ['-./']),
  },
  {
    id: 'class',
    title: msg`Character class`,
    ...both('[[:alpha:]]'),
    text: msg`Matches any character of one kind, as the locale defines it. The classes are alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper and xdigit. A locale may add more classes, but Leftmost’s locales do not. A class cannot be the start or the end of a range.`,
    systems: [tools('bareClass', '[:alpha:]')],
    demo: demo('[[:upper:][:digit:]]+', 'aÉ1b', ['É1']),
  },
  {
    id: 'collating',
    title: msg`Collating element`,
    ...both('[[.hyphen.]]'),
    text: msg`One member of a bracket expression, written as a character or as the name of a character.`,
    systems: [tools('collating', '[[.a.]]'), tools('elementName', '[[.hyphen.]]')],
    demo: demo('[[.tab.][.comma.]]', 'a\tb,c', ['\t', ',']),
  },
  {
    id: 'digraph',
    title: msg`Collating element of several characters`,
    ...both('[[.ch.]]'),
    text: msg`Some locales sort several characters as one letter. A bracket expression can then match those characters together. For example, Czech has the letter ch, between h and i.`,
    demo: demo('[[.ch.]]*c', 'chchcc', ['chchc', 'c'], { locale: 'czech' }),
  },
  {
    id: 'equivalence',
    title: msg`Equivalence class`,
    ...both('[[=o=]]'),
    text: msg(
      'Matches this letter and every letter that sorts as equal to it. In Leftmost, that is the same letter with any accent. Any of these letters names the same class. If the locale has no equal letters, as in glibc’s `C.UTF-8`, the class is the same as `[.o.]`.',
    ),
    systems: [tools('collating', '[[=o=]]')],
    demo: demo('[[=ô=]]', 'o ô ö a', ['o', 'ô', 'ö']),
  },
  {
    id: 'equivalence-range',
    title: msg`Equivalence class in a range`,
    ...both('[[=a=]-z]'),
    portability: 'unportable',
    text: msg`An equivalence class cannot be the start or the end of a range.`,
    demo: demo('[[=a=]-z]', 'm', { error: 'ERANGE' }),
  },
];

const RULES: ReferenceEntry[] = [
  {
    id: 'leftmost',
    title: msg`Leftmost, then longest`,
    text: msg`The match that starts earliest wins. Among the matches that start there, the longest wins, unless the pattern has a lazy repetition. Length is counted in characters, not in collating elements.`,
    demo: demo('bb*', 'abbbc', ['bbb']),
  },
  {
    id: 'shortest',
    title: msg`The shortest match`,
    portability: 'POSIX 2024',
    text: msg(
      'A lazy repetition is decided first, by the length of its text. The rest of the pattern still matches as much text as it can. Perl uses the first path that succeeds, so Perl finds only `aa` in this example.',
    ),
    demo: demo('a+?(a|aa)', 'aaa', ['aaa'], POSIX_2024, ['aa']),
  },
  {
    id: 'disputed',
    title: msg`A lazy repetition inside a greedy one`,
    portability: 'unportable',
    text: msg(
      'The standard does not say which repetition wins, and implementations differ. The first match of `(a+?)+` in `aaa` is `a` in gawk 5.4, `aa` on macOS and `aaa` in Perl. Leftmost follows gawk.',
    ),
    demo: demo('(a+?)+', 'aaa', ['a', 'a', 'a'], POSIX_2024),
  },
  {
    id: 'priority',
    title: msg`Earlier and outer groups first`,
    text: msg`Within the whole match, each part of the pattern matches as much text as it can. A part that starts earlier in the pattern has priority. So an outer part has priority over the parts inside it.`,
    demo: demo('(.*).*', 'abc', ['abc'], {}, ['abc']),
  },
  {
    id: 'null',
    title: msg`Empty is longer than no match`,
    text: msg`If a group can match the empty string, it captures the empty string instead of staying unset.`,
    demo: demo('^(a*)*', 'bc', [''], {}, ['']),
  },
  {
    id: 'case',
    title: msg`Ignoring case`,
    text: msg(
      'Each letter matches both its uppercase and its lowercase form. In a bracket expression, the other case is added before the negation, so `[^x]` means `[^xX]`.',
    ),
    demo: demo('[^x]', 'xXy', ['y'], { ignoreCase: true }),
  },
  {
    id: 'newline',
    title: msg`Newlines and the flags`,
    text: msg(
      'A newline is an ordinary character. With REG_NEWLINE, `^` also matches after a newline, and `$` before one. REG_NOTBOL stops `^` from matching at the start of the text, and REG_NOTEOL stops `$` from matching at its end.',
    ),
    demo: demo('^.', 'a\nb', ['b'], { lines: false, newline: true, notBol: true }),
  },
  {
    id: 'length',
    title: msg`The length of a pattern`,
    portability: 'unportable',
    text: msg`regex(7) sets no limit, but POSIX allows an implementation to reject a pattern of more than 256 bytes.`,
    demo: demo(`${'[0-9]'.repeat(52)}|x`, 'x', ['x']),
  },
];

const QUIRKS: ReferenceEntry[] = [
  {
    id: 'two-syntaxes',
    title: msg`Two syntaxes`,
    text: msg(
      'ERE comes from egrep, and BRE comes from ed. BRE is kept for old programs. regex(7) calls them modern and obsolete REs, and says that having both is a mistake. The same pattern can mean different things in ERE and in BRE. `grep -E` and `sed -E` read an ERE. `sed -E` has been standard since POSIX.1-2024.',
    ),
    demo: demo('(a)+', 'aa (a)+', ['(a)+'], BRE),
  },
  {
    id: 'plain-paren',
    title: msg`An unmatched closing parenthesis`,
    ere: 'a)',
    bre: null,
    portability: 'unportable',
    text: msg(
      'In an ERE, `)` is an ordinary character when no group is open. This rule comes from a mistake in the wording of the standard, and it may change. To be safe, write `\\)`.',
    ),
    systems: [tools('loneParen', ')')],
    demo: demo(':)', 'ok :)', [':)']),
  },
  {
    id: 'vague-backrefs',
    title: msg`Back references are slow and loosely defined`,
    portability: 'unportable',
    text: msg`Back references cannot be matched efficiently, and the standard does not say how they work inside a repetition. In Leftmost, a back reference uses the text that its group has in the current iteration, so this example matches.`,
    demo: demo('a\\(\\(b\\)*\\2\\)*d', 'abbbd', ['abbbd'], BRE),
  },
  {
    id: 'vague-case',
    title: msg`Ignoring case is loosely defined`,
    portability: 'unportable',
    text: msg(
      'The standard says little about ignoring case. Implementers agree that a letter in one case means that letter in all cases. So even `[[:upper:]]` matches lowercase letters.',
    ),
    systems: [msg`When case is ignored, ${tools('caseRange', '[A-z]')}`],
    demo: demo('[[:upper:]]+', 'aB', ['aB'], { ignoreCase: true }),
  },
];

const GNU_ONLY: ReferenceEntry[] = [
  {
    id: 'shorthand',
    title: msg`Word and whitespace shorthands`,
    ...both('\\w \\W \\s \\S'),
    portability: 'GNU',
    text: msg(
      '`\\w` means `[[:alnum:]_]`, and `\\s` means `[[:space:]]`. `\\W` and `\\S` are their opposites. None of them works inside a bracket expression.',
    ),
    systems: [tools('wordClass', '\\w')],
    demo: demo('\\w+\\s', 'a_1 b', ['a_1 '], GNU),
  },
  {
    id: 'gnu-boundary',
    title: msg`GNU word boundaries`,
    ...both('\\< \\> \\b \\B'),
    portability: 'GNU',
    text: msg(
      '`\\<` matches at the start of a word, and `\\>` at its end. `\\b` matches at both places, and `\\B` everywhere else.',
    ),
    systems: [tools('wordEdge', '\\<'), awks('backspace', '\\b')],
    demo: demo('\\<in\\b', 'in inn tin', ['in'], GNU),
  },
  {
    id: 'gnu-anchor',
    title: msg`Start and end of the text`,
    ...both("\\` \\'"),
    portability: 'GNU',
    text: msg('These anchors work like `^` and `$`, but no flag changes their meaning.'),
    systems: [tools('textAnchor', "\\'")],
    demo: demo('\\`.', 'a\nb', ['a'], { ...GNU, lines: false, newline: true }),
  },
  {
    id: 'gnu-bre',
    title: msg`ERE operators in a BRE`,
    ere: '+ ? |',
    bre: '\\+ \\? \\|',
    portability: 'GNU',
    text: msg`A GNU BRE supports these three ERE operators, each written with a backslash. POSIX.1-2024 lets each implementation choose whether they are operators or ordinary characters.`,
    systems: [tools('basicSign', '\\+'), tools('basicBar', '\\|')],
    demo: demo('a\\+\\|b', 'aa b', ['aa', 'b'], { ...GNU, ...BRE }),
  },
  {
    id: 'gnu-ere',
    title: msg`Other GNU extensions`,
    ere: '(a)\\1 a{,2}',
    bre: 'a\\{,2\\}',
    portability: 'GNU',
    text: msg`An ERE may contain back references, and an interval may omit its first number.`,
    systems: [msg`In an ERE, ${tools('extendedBackref', '\\1')}`, tools('openBound', '{,2}')],
    demo: demo('(a{,2})-\\1', 'aa-aa', ['aa-aa'], GNU),
  },
];

const TOOLS_ONLY: ReferenceEntry[] = [
  {
    id: 'digit-class',
    title: msg`Digit shorthand`,
    ...both('\\d \\D'),
    portability: 'unportable',
    text: msg(
      'In Perl, `\\d` matches a digit, and `\\D` matches any other character. regex(7) and glibc do not support them. Write `[0-9]` instead.',
    ),
    systems: [tools('digitClass', '\\d')],
    demo: demo('\\d+', 'add 42', ['dd']),
  },
  {
    id: 'control-escape',
    title: msg`Tab and other control characters`,
    ...both('\\t \\n \\r'),
    portability: 'unportable',
    text: msg(
      'regex(7) and glibc read these escapes as ordinary letters. Some tools first turn them into control characters. You need no escape if you write the character itself, or a class such as `[[:blank:]]`.',
    ),
    systems: [tools('controlEscape', '\\t')],
    demo: demo('\\t', 'a\tb tab', ['t']),
  },
  {
    id: 'hex-escape',
    title: msg`A character by its code`,
    ...both('\\x41'),
    portability: 'unportable',
    text: msg('regex(7) and glibc read this escape as an `x` and two digits.'),
    systems: [tools('hexEscape', '\\x41')],
    demo: demo('\\x41', 'A x41', ['x41']),
  },
  {
    id: 'perl-group',
    title: msg`A group that does not capture`,
    ere: '(?:a)',
    bre: null,
    portability: 'unportable',
    text: msg('In POSIX, every group captures, and a `?` after `(` has nothing to repeat.'),
    systems: [tools('perlGroup', '(?:')],
    demo: demo('(?:a)', 'a', { error: 'BADRPT' }),
  },
];

export const REFERENCE: { title: Message; entries: ReferenceEntry[] }[] = [
  { title: msg`Basic syntax`, entries: ATOMS },
  { title: msg`Repetition`, entries: REPETITION },
  { title: msg`Bracket expressions`, entries: BRACKETS },
  { title: msg`Matching rules`, entries: RULES },
  { title: msg`Known problems (BUGS in regex(7))`, entries: QUIRKS },
  { title: msg`GNU extensions`, entries: GNU_ONLY },
  { title: msg`Extensions in some tools`, entries: TOOLS_ONLY },
];
