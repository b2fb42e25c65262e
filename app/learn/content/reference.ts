/** Every construct and rule of regex(7), and what POSIX.1-2024 and the tools add. What each system does comes from the table of features. */
import type { Feature } from '../../../engine/syntax/features.ts';
import { supportInWords } from '../../../engine/systems/words.ts';
import { inWords } from '../../locales/words.ts';
import type { Demo } from './types.ts';

export interface ReferenceEntry {
  id: string;
  title: string;
  /** Null when that syntax lacks it. Both are left out for a rule that has no spelling. */
  ere?: string | null;
  bre?: string | null;
  /** POSIX, if it is left out. */
  portability?: 'POSIX' | 'POSIX 2024' | 'Not portable' | 'BSD' | 'GNU';
  text: string;
  /** What the real tools make of it, where they differ. */
  systems?: string[];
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

const tools = (feature: Feature, spelling: string): string => inWords(supportInWords(feature, spelling));
const awks = (feature: Feature, spelling: string): string =>
  inWords(supportInWords(feature, spelling, 'awk'));

const ATOMS: ReferenceEntry[] = [
  {
    id: 'char',
    title: 'Ordinary character',
    ...both('a'),
    text: 'A character with no special meaning matches itself. Pieces that follow each other match one after another, and make up a branch.',
    demo: demo('on', 'one onion', ['on', 'on', 'on']),
  },
  {
    id: 'any',
    title: 'Any character',
    ...both('.'),
    text: 'The dot matches any one character. With REG_NEWLINE it leaves out the newline.',
    demo: demo('b.d', 'bad b d bd', ['bad', 'b d']),
  },
  {
    id: 'escape',
    title: 'Escaped special character',
    ...both('\\.'),
    text: 'A backslash makes a special character ordinary. In an ERE those are `^ . [ $ ( ) | * + ? { \\`, and in a BRE `^ . [ $ * \\`.',
    demo: demo('\\$5\\.00', '$5.00 $5x00', ['$5.00']),
  },
  {
    id: 'stray-escape',
    title: 'Escaped ordinary character',
    ...both('\\d'),
    portability: 'Not portable',
    text: 'Before any other character, regex(7) ignores the backslash: `\\d` is a `d`. Most tools give some of these a meaning, as the last two sections list.',
    demo: demo('\\d', 'd 1', ['d']),
  },
  {
    id: 'trailing-backslash',
    title: 'Backslash at the end',
    ...both('a\\'),
    text: 'A pattern cannot end in a lone backslash. Double it to match one.',
    demo: demo('a\\', 'a\\', { error: 'EESCAPE' }),
  },
  {
    id: 'lineStart',
    title: 'Start anchor',
    ...both('^'),
    text: 'Matches the empty string at the start of a line. In an ERE it is an anchor everywhere. In a BRE it is one only at the start of the pattern, and ordinary elsewhere.',
    demo: demo('^a^', 'a^ a^', ['a^'], BRE),
  },
  {
    id: 'lineEnd',
    title: 'End anchor',
    ...both('$'),
    text: 'Matches the empty string at the end of a line. In an ERE it is an anchor everywhere. In a BRE it is one only at the end of the pattern, and ordinary elsewhere.',
    demo: demo('$5$', '$5 $5', ['$5'], BRE),
  },
  {
    id: 'inner-anchor',
    title: 'Anchor inside a BRE group',
    ere: '(^a$)',
    bre: '\\(^a$\\)',
    portability: 'Not portable',
    text: 'regex(7) also takes `^` at the start of a BRE group and `$` at its end as anchors. POSIX lets them be ordinary there.',
    demo: demo('\\(^a$\\)', 'a\n^a$', ['a'], BRE),
  },
  {
    id: 'group',
    title: 'Group',
    ere: '(ab)',
    bre: '\\(ab\\)',
    text: 'Makes one atom of what is inside, and captures its text. Groups are numbered by their opening parentheses, from the left. In a BRE, bare parentheses are ordinary.',
    demo: demo('((a)b)+', 'abab', ['abab'], {}, ['ab', 'a']),
  },
  {
    id: 'empty-group',
    title: 'Empty group',
    ere: '()',
    bre: '\\(\\)',
    portability: 'Not portable',
    text: 'Matches the empty string.',
    demo: demo('a()b', 'ab', ['ab'], {}, ['']),
  },
  {
    id: 'alternation',
    title: 'Alternation',
    ere: 'a|b',
    bre: null,
    text: 'Matches what any of its branches matches. It binds more loosely than anything else. In a BRE the bar is ordinary.',
    demo: demo('cat|dog', 'dog cat', ['dog', 'cat']),
  },
  {
    id: 'empty-branch',
    title: 'Empty branch or pattern',
    ere: 'a|',
    bre: null,
    portability: 'Not portable',
    text: 'regex(7) wants at least one branch, and at least one piece in each. Write `(a)?` for an optional part.',
    systems: [tools('emptyBranch', '(a|)')],
    demo: demo('(a|)b', 'ab', { error: 'EMPTY' }),
  },
  {
    id: 'backref',
    title: 'Back reference',
    ere: null,
    bre: '\\1',
    text: '`\\1` to `\\9` match the same characters that the group with that number took. A reference to an unset group fails.',
    demo: demo('\\([bc]\\)\\1', 'bb bc cc', ['bb', 'cc'], BRE),
  },
  {
    id: 'word-boundary',
    title: 'Word boundaries',
    ...both('[[:<:]] [[:>:]]'),
    portability: 'BSD',
    text: 'Match the empty string at the start and at the end of a word: a run of letters, digits and underscores.',
    systems: [tools('bsdWordEdge', '[[:<:]]')],
    demo: demo('[[:<:]]in[[:>:]]', 'in inn tin in_', ['in']),
  },
];

const REPETITION: ReferenceEntry[] = [
  {
    id: 'star',
    title: 'Zero or more',
    ...both('a*'),
    text: 'Repeats the atom before it any number of times, or not at all. An atom with its operator is a piece.',
    demo: demo('ab*', 'a abb', ['a', 'abb']),
  },
  {
    id: 'plus',
    title: 'One or more',
    ere: 'a+',
    bre: 'a\\{1,\\}',
    text: 'Repeats the atom at least once. In a BRE, `+` is ordinary.',
    demo: demo('ab+', 'a abb', ['abb']),
  },
  {
    id: 'optional',
    title: 'Optional',
    ere: 'a?',
    bre: 'a\\{0,1\\}',
    text: 'Takes the atom once or not at all. In a BRE, `?` is ordinary.',
    demo: demo('colou?r', 'color colour', ['color', 'colour']),
  },
  {
    id: 'bound',
    title: 'Bound',
    ere: 'a{2,5}',
    bre: 'a\\{2,5\\}',
    text: '`{i}` is exactly i times, `{i,}` at least i, and `{i,j}` from i to j. The first number may not exceed the second. In a BRE, bare braces are ordinary.',
    systems: [awks('bound', '{2,5}')],
    demo: demo('a{2,3}', 'a aa aaaa', ['aa', 'aaa']),
  },
  {
    id: 'largest-bound',
    title: 'The largest bound',
    ere: 'a{255}',
    bre: 'a\\{255\\}',
    portability: 'Not portable',
    text: 'The numbers run from 0 to RE_DUP_MAX. That is 255 in regex(7), and 32767 in glibc.',
    systems: [tools('largeBound', '{256}')],
    demo: demo('a{256}', 'a', { error: 'BADBR' }),
  },
  {
    id: 'stacked',
    title: 'Two repetitions in a row',
    ...both('a**'),
    portability: 'Not portable',
    text: 'An atom takes a single operator. Use a group to repeat a repetition. POSIX 2024 has one exception: a `?` after the operator makes it lazy.',
    systems: [tools('stacked', 'a+*')],
    demo: demo('a+*', 'aa', { error: 'BADRPT' }),
  },
  {
    id: 'minimal',
    title: 'Lazy (minimal) repetition',
    ere: 'a*? a+? a?? a{2,5}?',
    bre: null,
    portability: 'POSIX 2024',
    text: 'Takes the shortest text that still lets the whole pattern match. It is new in POSIX.1-2024, so regex(7), glibc and musl do not have it. Choose POSIX 2024 under Options. To stop at one character everywhere, write `<[^>]*>`.',
    systems: [tools('lazy', '*?'), `${awks('lazy', '*?')} From version 5.4 on, gawk reads it as lazy.`],
    demo: demo('<.*?>', '<b>bold</b>', ['<b>', '</b>'], POSIX_2024),
  },
  {
    id: 'plain-brace',
    title: 'A brace that begins no bound',
    ere: 'a{x',
    bre: 'a{x',
    portability: 'Not portable',
    text: 'In an ERE, `{` is ordinary unless a digit follows. Write `[{]` to be safe.',
    systems: [`In an ERE, ${tools('loneBrace', 'a{x')}`],
    demo: demo('a{x}', 'a{x}', ['a{x}']),
  },
  {
    id: 'plain-star',
    title: 'A star with nothing to repeat',
    ere: null,
    bre: '*a',
    text: 'In a BRE, `*` is ordinary at the start of the pattern or of a group, also after a leading `^`. In an ERE it is an error.',
    systems: [`In an ERE, ${tools('strayRepeat', '*')}`],
    demo: demo('^*a', '*a\na', ['*a'], BRE),
  },
];

const BRACKETS: ReferenceEntry[] = [
  {
    id: 'bracket',
    title: 'Bracket expression',
    ...both('[abc]'),
    text: 'Matches one character from the list. Special characters lose their meaning inside it, and so does the backslash.',
    systems: [tools('listControl', '[\\t]')],
    demo: demo('[.*\\]', 'a.b*c\\', ['.', '*', '\\']),
  },
  {
    id: 'negated',
    title: 'Negated list',
    ...both('[^abc]'),
    text: 'Matches one character that is not in the list. With REG_NEWLINE it leaves out the newline.',
    demo: demo('[^ ,]+', 'ab, c', ['ab', 'c']),
  },
  {
    id: 'range',
    title: 'Range',
    ...both('[0-9]'),
    portability: 'Not portable',
    text: 'Every character from the first to the last, in the collating order. Here that is code point order. Tools may go by the locale, so prefer a class to a range of letters.',
    systems: [tools('wideRange', '[а-я]')],
    demo: demo('[a-c]+', 'abcd Bé', ['abc']),
  },
  {
    id: 'shared-end',
    title: 'Ranges that share an end',
    ...both('[a-c-e]'),
    portability: 'Not portable',
    text: 'The end of one range cannot begin another.',
    demo: demo('[a-c-e]', 'd', { error: 'ERANGE' }),
  },
  {
    id: 'plain-bracket',
    title: 'A closing bracket in a list',
    ...both('[]a]'),
    text: 'A `]` is a member when it comes first, after the `^` if there is one.',
    demo: demo('[^]]+', 'a]b', ['a', 'b']),
  },
  {
    id: 'plain-hyphen',
    title: 'A hyphen in a list',
    ...both('[a-]'),
    text: 'A `-` is a member when it is first or last, or the end of a range. To begin a range with it, write `[.-.]`.',
    demo: demo('[[.-.]-/]+', 'a-./0', ['-./']),
  },
  {
    id: 'class',
    title: 'Character class',
    ...both('[[:alpha:]]'),
    text: 'All characters of a kind, as the locale defines it: alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper or xdigit. A locale may add more; those here do not. A class cannot be an end of a range.',
    systems: [tools('bareClass', '[:alpha:]')],
    demo: demo('[[:upper:][:digit:]]+', 'aÉ1b', ['É1']),
  },
  {
    id: 'collating',
    title: 'Collating element',
    ...both('[[.hyphen.]]'),
    text: 'One member of a list, given as a character or by its name.',
    systems: [tools('collating', '[[.a.]]'), tools('elementName', '[[.hyphen.]]')],
    demo: demo('[[.tab.][.comma.]]', 'a\tb,c', ['\t', ',']),
  },
  {
    id: 'digraph',
    title: 'Element of several characters',
    ...both('[[.ch.]]'),
    text: 'Where a locale sorts several characters as one letter, a bracket expression can take them all. Czech has ch, between h and i.',
    demo: demo('[[.ch.]]*c', 'chchcc', ['chchc', 'c'], { locale: 'czech' }),
  },
  {
    id: 'equivalence',
    title: 'Equivalence class',
    ...both('[[=o=]]'),
    text: 'Every element that sorts alike, itself included: here, the letter with any accent. Any member names the same class. With no relatives, as in glibc’s `C.UTF-8`, it is just `[.o.]`.',
    systems: [tools('collating', '[[=o=]]')],
    demo: demo('[[=ô=]]', 'o ô ö a', ['o', 'ô', 'ö']),
  },
  {
    id: 'equivalence-range',
    title: 'Equivalence class in a range',
    ...both('[[=a=]-z]'),
    portability: 'Not portable',
    text: 'An equivalence class cannot be an end of a range.',
    demo: demo('[[=a=]-z]', 'm', { error: 'ERANGE' }),
  },
];

const RULES: ReferenceEntry[] = [
  {
    id: 'leftmost',
    title: 'Leftmost, then longest',
    text: 'The match that starts earliest wins. Among those that start there, the longest wins, unless the pattern has a lazy repetition. Length counts characters, not collating elements.',
    demo: demo('bb*', 'abbbc', ['bbb']),
  },
  {
    id: 'shortest',
    title: 'The shortest match',
    portability: 'POSIX 2024',
    text: 'A lazy repetition is settled first, by the length of its text. The rest of the pattern is still as long as it can be. Perl takes the first path that works, so it finds only `aa` in this example.',
    demo: demo('a+?(a|aa)', 'aaa', ['aaa'], POSIX_2024, ['aa']),
  },
  {
    id: 'disputed',
    title: 'A lazy repetition inside a greedy one',
    portability: 'Not portable',
    text: 'The standard does not say which one wins, and implementations differ. The first match of `(a+?)+` in `aaa` is `a` in gawk 5.4, `aa` on macOS and `aaa` in Perl. Leftmost follows gawk.',
    demo: demo('(a+?)+', 'aaa', ['a', 'a', 'a'], POSIX_2024),
  },
  {
    id: 'priority',
    title: 'Earlier and outer groups first',
    text: 'Within the whole match, each subexpression is as long as it can be. One that starts earlier in the pattern goes first, so an outer one goes before those inside it.',
    demo: demo('(.*).*', 'abc', ['abc'], {}, ['abc']),
  },
  {
    id: 'null',
    title: 'Empty is longer than no match',
    text: 'A group that can match the empty string does so, rather than stay unset.',
    demo: demo('^(a*)*', 'bc', [''], {}, ['']),
  },
  {
    id: 'case',
    title: 'Ignoring case',
    text: 'Each letter stands for all its cases. In a list they are added before any negation, so `[^x]` is `[^xX]`.',
    demo: demo('[^x]', 'xXy', ['y'], { ignoreCase: true }),
  },
  {
    id: 'newline',
    title: 'Newlines and the flags',
    text: 'A newline is an ordinary character, unless REG_NEWLINE makes `^` and `$` match around it. REG_NOTBOL and REG_NOTEOL keep them from matching at the ends of the text.',
    demo: demo('^.', 'a\nb', ['b'], { lines: false, newline: true, notBol: true }),
  },
  {
    id: 'length',
    title: 'The length of a pattern',
    portability: 'Not portable',
    text: 'regex(7) sets no limit, but POSIX lets an implementation refuse a pattern of more than 256 bytes.',
    demo: demo(`${'[0-9]'.repeat(52)}|x`, 'x', ['x']),
  },
];

const QUIRKS: ReferenceEntry[] = [
  {
    id: 'two-syntaxes',
    title: 'Two syntaxes',
    text: 'EREs come from egrep, and BREs from ed. BREs are kept for old programs, and regex(7) counts having both as a mistake. The same text can mean different things in each. `grep -E` reads an ERE, and so does `sed -E`, which is standard since POSIX.1-2024.',
    demo: demo('(a)+', 'aa (a)+', ['(a)+'], BRE),
  },
  {
    id: 'plain-paren',
    title: 'An unmatched closing parenthesis',
    ere: 'a)',
    bre: null,
    portability: 'Not portable',
    text: 'In an ERE, `)` is ordinary when no group is open. That comes from a slip in the standard’s wording, and may change. Write `\\)`.',
    systems: [tools('loneParen', ')')],
    demo: demo(':)', 'ok :)', [':)']),
  },
  {
    id: 'vague-backrefs',
    title: 'Back references are slow and vague',
    portability: 'Not portable',
    text: 'They cannot be matched efficiently, and the standard leaves open how they work in loops. Here a reference sees its group as it is in the current iteration, so this example matches.',
    demo: demo('a\\(\\(b\\)*\\2\\)*d', 'abbbd', ['abbbd'], BRE),
  },
  {
    id: 'vague-case',
    title: 'Ignoring case is loosely defined',
    portability: 'Not portable',
    text: 'The standard says little about it. Implementers agree that one case implies all cases, so even `[[:upper:]]` takes small letters.',
    systems: [`When case is ignored, ${tools('caseRange', '[A-z]')}`],
    demo: demo('[[:upper:]]+', 'aB', ['aB'], { ignoreCase: true }),
  },
];

const GNU_ONLY: ReferenceEntry[] = [
  {
    id: 'shorthand',
    title: 'Word and space shorthands',
    ...both('\\w \\W \\s \\S'),
    portability: 'GNU',
    text: '`\\w` is `[[:alnum:]_]` and `\\s` is `[[:space:]]`. The capitals are their opposites. None of them works inside brackets.',
    systems: [tools('wordClass', '\\w')],
    demo: demo('\\w+\\s', 'a_1 b', ['a_1 '], GNU),
  },
  {
    id: 'gnu-boundary',
    title: 'GNU word boundaries',
    ...both('\\< \\> \\b \\B'),
    portability: 'GNU',
    text: 'The start of a word, its end, either, and neither.',
    systems: [tools('wordEdge', '\\<'), awks('backspace', '\\b')],
    demo: demo('\\<in\\b', 'in inn tin', ['in'], GNU),
  },
  {
    id: 'gnu-anchor',
    title: 'Start and end of the text',
    ...both("\\` \\'"),
    portability: 'GNU',
    text: 'Like `^` and `$`, but no flag changes them.',
    systems: [tools('textAnchor', "\\'")],
    demo: demo('\\`.', 'a\nb', ['a'], { ...GNU, lines: false, newline: true }),
  },
  {
    id: 'gnu-bre',
    title: 'ERE operators in a BRE',
    ere: '+ ? |',
    bre: '\\+ \\? \\|',
    portability: 'GNU',
    text: 'With a backslash, a GNU BRE has the three operators that it otherwise lacks. POSIX.1-2024 makes them implementation-defined: each is either the operator or the plain character.',
    systems: [tools('basicSign', '\\+'), tools('basicBar', '\\|')],
    demo: demo('a\\+\\|b', 'aa b', ['aa', 'b'], { ...GNU, ...BRE }),
  },
  {
    id: 'gnu-ere',
    title: 'Other GNU freedoms',
    ere: '(a)\\1 a{,2}',
    bre: 'a\\{,2\\}',
    portability: 'GNU',
    text: 'An ERE may have back references, and a bound may leave out its first number.',
    systems: [`In an ERE, ${tools('extendedBackref', '\\1')}`, tools('openBound', '{,2}')],
    demo: demo('(a{,2})-\\1', 'aa-aa', ['aa-aa'], GNU),
  },
];

const TOOLS_ONLY: ReferenceEntry[] = [
  {
    id: 'digit-class',
    title: 'Digit shorthand',
    ...both('\\d \\D'),
    portability: 'Not portable',
    text: 'Perl’s digit and its opposite. Neither regex(7) nor glibc has them. Write `[0-9]`.',
    systems: [tools('digitClass', '\\d')],
    demo: demo('\\d+', 'add 42', ['dd']),
  },
  {
    id: 'control-escape',
    title: 'Tab and other control characters',
    ...both('\\t \\n \\r'),
    portability: 'Not portable',
    text: 'Plain letters to regex(7) and glibc. Some tools turn them into characters first. The character itself, or a class such as `[[:blank:]]`, needs no escape.',
    systems: [tools('controlEscape', '\\t')],
    demo: demo('\\t', 'a\tb tab', ['t']),
  },
  {
    id: 'hex-escape',
    title: 'A character by its code',
    ...both('\\x41'),
    portability: 'Not portable',
    text: 'To regex(7) and glibc this is an `x` and two digits.',
    systems: [tools('hexEscape', '\\x41')],
    demo: demo('\\x41', 'A x41', ['x41']),
  },
  {
    id: 'perl-group',
    title: 'A group that does not capture',
    ere: '(?:a)',
    bre: null,
    portability: 'Not portable',
    text: 'In POSIX every group captures, and a `?` after `(` has nothing to repeat.',
    systems: [tools('perlGroup', '(?:')],
    demo: demo('(?:a)', 'a', { error: 'BADRPT' }),
  },
];

export const REFERENCE: { title: string; entries: ReferenceEntry[] }[] = [
  { title: 'Atoms and branches', entries: ATOMS },
  { title: 'Repetition', entries: REPETITION },
  { title: 'Bracket expressions', entries: BRACKETS },
  { title: 'Matching rules', entries: RULES },
  { title: 'Quirks (the BUGS of regex(7))', entries: QUIRKS },
  { title: 'GNU extensions', entries: GNU_ONLY },
  { title: 'What only some tools add', entries: TOOLS_ONLY },
];
