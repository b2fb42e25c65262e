import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../index.ts';
import { adviceOn, matchesAfter, remediesFor } from '../testing/advice.ts';
import { runs, subjects } from '../testing/arbitraries.ts';
import { sharedCases } from '../testing/shared.ts';

const ERE = { dialect: 'gnu' };
const BRE = { dialect: 'gnu', syntax: 'bre' };
const POSIX = {};
const openOn = (...given) => adviceOn(...given).filter(({ isOpen }) => isOpen);

test.each([
  // pattern, options, subject, the first fix of the first advice
  ['^[01-12]$', ERE, '07', '^(0[1-9]|1[0-2])$'],
  ['^[15-20]$', ERE, '17', '^(1[5-9]|20)$'],
  ['^([0-59])$', ERE, '05\n45', '^(0?[0-9]|[1-5][0-9])$'],
  ['^[1-35]$', ERE, '4', '^([1-9]|[12][0-9]|3[0-5])$'],
  ['^on\\|off$', BRE, 'only', '^\\(on\\|off\\)$'],
  ['\\.jpg|png$', ERE, 'a.jpg\nb.png\nxpng', '\\.(jpg|png)$'],
  ['^good day|hello$', ERE, 'good day\nhello\nothello', '^(good day|hello)$'],
  ['[0-9]+.[0-9]+', ERE, '3.14 12345', '[0-9]+\\.[0-9]+'],
  ['os.path', BRE, 'os.path os_path', 'os\\.path'],
  ['file*.log', BRE, 'file1.log', 'file.*\\.log'],
  ['*.{jpg,png}', ERE, 'a.png', '.*\\.(jpg|png)'],
  ['img??.png', BRE, 'img01.png', 'img..\\.png'],
  ['^IMG*[0-9]+', ERE, 'IMG_12', '^IMG.*[0-9]+'],
  ['$HOME/bin', ERE, 'PATH=$HOME/bin', '\\$HOME/bin'],
  ['${HOME}', POSIX, '', '\\$[{]HOME}'],
  ['x^2', ERE, 'x^2', 'x\\^2'],
  ['^US$', ERE, 'US$ 5', '^US\\$'],
  ['^[ERROR] (.*)', ERE, '[ERROR] disk', '^\\[ERROR\\] (.*)'],
  ['C++', POSIX, 'C++ and C', 'C\\+\\+'],
  ['foo(', ERE, 'foo(1)', 'foo\\('],
  ['C:\\Users\\me', ERE, 'C:\\Users\\me\\x', 'C:\\\\Users\\\\me'],
  ['^1\\+1', BRE, '1+1', '^1+1'],
  ['^f\\(x\\)', BRE, 'f(x)', '^f(x)'],
  ['[cat|dog]s', ERE, 'cats', '(cat|dog)s'],
  ['/\\d+/g', ERE, 'a 12', '[0-9]+'],
  ['/\\d+/', ERE, 'a 12', '[0-9]+'],
  ['/\\d+/', ERE, '/12/', '/[0-9]+/'],
  ['#^/user/(\\d+)$#i', ERE, '/User/4', '^/user/([0-9]+)$'],
  ['s/tea/milk/g', BRE, 'tea', 'tea'],
  ['"\\\\d+\\\\.\\\\d+"', ERE, '1.25', '[0-9]+\\.[0-9]+'],
  ['r"\\w+@"', POSIX, 'a@', '[[:alnum:]_]+@'],
  ['oak\r\nelm\r\n', ERE, 'elm', 'oak|elm'],
  ['oak ', ERE, 'an oak', 'oak'],
  ['\u200boak', ERE, 'oak', 'oak'],
  ['error\\n', ERE, 'an error', 'error$'],
  ['\\mcat\\M', ERE, 'cat', '\\<cat\\>'],
  ['\\y\\d+\\y', POSIX, '22', '[[:<:]][0-9]+[[:>:]]'],
  ['\\Q1+(2\\E=', ERE, '1+(2=', '1\\+\\(2='],
  ['\\p{Lu}\\p{Ll}+', ERE, 'Élan', '[[:upper:]][[:lower:]]+'],
  ['[^\\p{L}\\p{N}]', ERE, 'a, 1', '[^[:alpha:][:digit:]]'],
  ['(?x) a + b # a comment', POSIX, 'aab', 'a+b'],
  ['(?:a|b)(c)\\1', ERE, 'acc', '(a|b)(c)\\2'],
  ['(?<=\\[)[^]]+(?=\\])', ERE, '[a]', '\\[([^]]+)\\]'],
  ['(?<=id=)\\d+', BRE, 'id=42', 'id=([0-9]+)'],
  ['(?<!\\d)\\d{4}(?!\\d)', ERE, '2024', '(^|[^0-9])([0-9]{4})([^0-9]|$)'],
  ['user=\\K\\w+', ERE, 'user=ada', 'user=(\\w+)'],
  ['\\d+\\.\\d+', BRE, '1.5', '[0-9]\\{1,\\}\\.[0-9]\\{1,\\}'],
  ['[🇫🇷🇩🇪]', ERE, '🇪🇸', '🇫🇷|🇩🇪'],
  ['[👍🏽x]+', ERE, '👍', '(👍🏽|x)+'],
  ['❤️+', ERE, '❤️❤️', '(❤️)+'],
  ['.*\\([0-9][0-9]*\\)', BRE, 'abc 123', '.*[^0-9]\\([0-9][0-9]*\\)'],
  ['.*([0-9]+)', ERE, '123', '[^0-9]*([0-9]+)'],
  ['.*(-?[0-9]+)', ERE, 't -15', '.*[^0-9-](-?[0-9]+)'],
  ['(\\w+)([0-9]+)', ERE, 'eth10', '(\\w*[[:alpha:]_])([0-9]+)'],
  ['^(.*?),(.*?),(.*)$', POSIX, 'a,b,c,d', '^([^,]*),([^,]*),(.*)$'],
  ['^ *(.*?) *$', POSIX, ' a b ', '^ *(.*[^ ])? *$'],
  ['/\\*.*?\\*/', POSIX, '/* a **/', '/\\*([^*]|\\*+[^*/])*\\**\\*/'],
  ['x{2}{3}(a)\\1', ERE, 'xxxxxxaa', '(x{2}){3}(a)\\2'],
  ['^(ab|)c\\1$', ERE, 'c', '^((ab)?)c\\1$'],
  ['[0-9]*', ERE, 'a12', '[0-9]+'],
  ['^id(a+)|(b+)$', ERE, 'ida\nidb\nxb', '^id((a+)|(b+))$'],
  ['status=200|404', ERE, 'status=404\nsize=404', 'status=(200|404)'],
  ['^(jpg | png)$', ERE, 'png', '^(jpg|png)$'],
  ['^ha{3}$', ERE, 'hahaha', '^(ha){3}$'],
  ['port 22', BRE, 'port 22\nport 2222', 'port 22\\>'],
  ['10\\.0\\.0\\.1', POSIX, '10.0.0.1\n10.0.0.15\n110.0.0.1', '[[:<:]]10\\.0\\.0\\.1[[:>:]]'],
  ['href="\\(.*\\)"', BRE, '<a href="x" id="y">', 'href="\\([^"]*\\)"'],
  ['<.*>', ERE, '<b>x</b>', '<[^>]*>'],
  ['.*([^/]+)$', ERE, '/bin/env', '.*[/]([^/]+)$'],
  ['[0-9]{1, 4}', ERE, '', '[0-9]{1,4}'],
  ['a\\{1-3\\}', BRE, '', 'a\\{1,3\\}'],
  ['[a-z]{3,15]$', POSIX, '', '[a-z]{3,15}$'],
  ['^[a-z]{5,2}$', ERE, 'abc', '^[a-z]{2,5}$'],
  ['^web{1..10}$', ERE, 'web3', '^web([1-9]|10)$'],
  ['\\$\\{HOME\\}', BRE, '${HOME}', '\\${HOME}'],
  ['[[:digit]]+', ERE, '', '[[:digit:]]+'],
  ['[[:word:].]', ERE, '', '[[:alnum:]_.]'],
  ['[:alpha::digit:]', ERE, '', '[[:alpha:][:digit:]]'],
  ['^(0-9)+$', ERE, '12', '^[0-9]+$'],
  ['^[0-9+]$', ERE, '12', '^[0-9]+$'],
  ['[!0-9]+', ERE, 'ab1', '[^0-9]+'],
  ['[[a-z][0-9]]+', ERE, 'a1', '[a-z0-9]+'],
  ['[a-z&&[^aeiou]]', ERE, 'b', '[b-df-hj-np-tv-z]'],
  ['sshd[[0-9]+]', ERE, 'sshd[1]\nsshd1]', 'sshd\\[[0-9]+\\]'],
  ['^(1-12)$', ERE, '7', '^([1-9]|1[0-2])$'],
  ['^[1-9|10]$', ERE, '10', '^([1-9]|10)$'],
  ['^[-5-10]$', ERE, '-3', '^(-[1-5]|[0-9]|10)$'],
  ['^.', BRE, '.vimrc\nnotes', '^\\.'],
  ['wait...', BRE, 'wait...\nwaiting', 'wait\\.\\.\\.'],
  ['10.0.*.*', ERE, '10.0.3.4\n1000', '10\\.0\\..*\\..*'],
  ['$[0-9]*', ERE, 'pay $15', '\\$[0-9]*'],
  ['$(pwd)', ERE, 'cd $(pwd)', '\\$\\(pwd\\)'],
  ['$end^', ERE, 'end', '^end$'],
  ["re.compile(r'^\\d+$')", ERE, '12', '^[0-9]+$'],
  ['new RegExp("^\\\\d{3}$", "i")', ERE, '123', '^[0-9]{3}$'],
  ['\\\\yfern\\\\y', ERE, 'a fern', '\\bfern\\b'],
  ['&lt;b&gt;', ERE, '<b>', '<b>'],
  ['^d{3}-d+$', ERE, '555-12', '^[0-9]{3}-[0-9]+$'],
  ['^%d+%.%a+$', ERE, '1.x', '^[[:digit:]]+\\.[[:alpha:]]+$'],
  ['adm%', BRE, 'admin', '^adm'],
  ['\\v(a|b)+', BRE, 'ab', '(a|b)+'],
  ['<.\\{-}>', BRE, '<a> <b>', '<[^>]*>'],
  ['(\\w+) \\g1', ERE, 'so so', '(\\w+) \\1'],
  ['(a)b$1', ERE, 'aba', '(a)b\\1'],
  ['[^\\x00-\\x7F]', ERE, 'é', '[^[:cntrl:] -~]'],
  ['\\p{Sc}', ERE, '€', '[$¢-¥₠-₿]'],
  ['^(?!#).+', ERE, 'x', '^[^#].*'],
  ['(?<=x)a|(?<=y)b', ERE, 'xa', 'x(a)|y(b)'],
  ['[🇦🇺-🇿🇼]', ERE, '🇩🇪', '[🇦-🇿]{2}'],
  ['caf\u00e9', ERE, 'cafe\u0301', 'caf(\u00e9|e\u0301)'],
])('%j %j on %j is mended as %j', (pattern, options, subject, fixed) => {
  expect(openOn(pattern, subject, options)[0]?.fixes[0]?.pattern).toBe(fixed);
});

test.each([
  ['colou\\?r', BRE, 'color colour'],
  ['colou*r', ERE, 'color colour'],
  ['rice \\(raw\\)', ERE, 'rice (raw)\nrice raw'],
  ['(pam|ssh)\\(x\\)', ERE, 'no'],
  ['1+1', BRE, '1+1\n11'],
  ['/usr/', ERE, '/usr/bin\nusr'],
  ['"[^"]*"', ERE, 'say "hi"'],
  ['"([^"\\\\]|\\\\.)*"', ERE, 'none'],
  ['C:\\\\data\\\\src', ERE, 'C:\\data\\src'],
  ['^ +| +$', ERE, ' a '],
  ['^#|^$', ERE, '# a\n\nb'],
  ['^[1-35]$', ERE, '1\n5'],
  ['h.llo', ERE, 'hello hallo'],
  ['.*([0-9]+)', ERE, 'one digit: 7'],
  ['don’t', ERE, 'don’t'],
  ['what.*?', BRE, 'what now?'],
  ['\\(.*\\)', ERE, 'f(g(x))'],
  ['.*/', BRE, '/usr/bin/env'],
  ['cat', ERE, 'cat concatenate'],
  ['^2024-01', BRE, '2024-011'],
  ['ab*', ERE, 'abab'],
  ['^(b|ab*a)*$', ERE, 'babab\nabaaba'],
  ['out of memory|panic', ERE, 'out of memory\npanic'],
  ['[0-9+]', ERE, '+1'],
  ['[^aeiou]', ERE, 'x'],
  ['x{a}', BRE, 'x{a}'],
  ['100%', ERE, '100%'],
])('%j %j is left in peace on %j', (pattern, options, subject) => {
  expect(openOn(pattern, subject, options)).toEqual([]);
});

test.each([
  ['cost $5', 'This pattern can never match'],
  ['a|b$c', 'The alternative `b$c` can never match'],
  ['a\\bb', 'no text satisfies its anchors'],
  ['[^[:alpha:][:cntrl:][:print:]]x\\<y', 'can never match'],
  ['a\\>b*c?', 'can never match: no text satisfies the anchors around it'],
  ['x?', 'matches every line'],
  ['^$|.', 'matches every line'],
])('%j: %s', (pattern, words) => {
  expect(openOn(pattern, '', ERE)[0].message).toContain(words);
  expect(diagnose(pattern, ERE)[0].message).toContain(words);
});

test.each(["grep -E '^a|b$' f.txt", "cat f | sed 's/\\d//'", 'grep foo.bar *.log', "$ find . -regex '.*.c'"])(
  '%s gets no advice as a pattern',
  (line) => expect(adviceOn(line, 'a', ERE)).toMatchObject([{ code: 'command-line', fixes: [] }]),
);

test.each([
  ['[\\p{Emoji}]', 'p'],
  ['a\\q', 'aq'],
  ['(?<=a)b(?=c)d', 'abcd'],
])('%j has no fix, rather than a wrong one', (pattern, subject) => {
  expect(openOn(pattern, subject, ERE)[0].fixes).toEqual([]);
});

test('a lazy repetition that must pass its delimiter gets only the dialect that has it', () => {
  const [{ fixes }] = openOn('x.*?,[0-9]+y', 'x,a,1y', ERE);
  expect(fixes.map(({ label }) => label)).toEqual(['Switch to POSIX 2024']);
});

test('a note that applies many times is given once, with all its places', () => {
  expect(openOn('\\d\\d-\\h', '', ERE)).toMatchObject([
    {
      spans: [
        [0, 2],
        [2, 4],
        [5, 7],
      ],
    },
  ]);
});

test('the note that explains the subject comes before one that does not', () => {
  const codes = (subject) => openOn('“[1-31]|log*txt$', subject, ERE).map(({ code }) => code);
  expect(codes('"2')[0]).toBe('typographic-character');
  expect(codes('“25')[0]).toBe('number-range');
});

test('both readings are offered, and the tests decide between them', () => {
  const fixes = (tests) => openOn('^a1|b2c-$', '', ERE, tests)[0].fixes.map(({ pattern }) => pattern);
  expect(fixes([])).toEqual(['^(a1|b2c)-$', '^(a1|b2c-)$']);
  expect(fixes(['a1'])).toEqual(['^(a1|b2c-)$', '^(a1|b2c)-$']);
});

test.each([
  ['^(.*)=(.*)$', 'url=a?b=c', '^([^=]*)=(.*)$'],
  ['^([0-9])+$', '123', '^([0-9]+)$'],
  ['cat', 'cat concat', '\\<cat'],
])('%j may be meant, so on %j its other reading is only listed', (pattern, subject, fixed) => {
  expect(adviceOn(pattern, subject, ERE)).toMatchObject([{ isOpen: false, fixes: [{ pattern: fixed }] }]);
});

test('a line that must not match brings up the anchors', () => {
  expect(openOn('a|b', 'ab', ERE)).toEqual([]);
  expect(openOn('a|b', '', ERE, ['a', '!ab'])[0].fixes[0].pattern).toBe('^(a|b)$');
});

test('notes on other systems are left out, unless the subject shows that they matter here', () => {
  expect(adviceOn('\\<\\w[a-z]{2}', 'oak', ERE)).toEqual([]);
  expect(openOn('[a-z]+', 'tuvi õun', ERE)[0].fixes[0].pattern).toBe('[[:lower:]]+');
});

test('where the subject shows no difference, the automata give a line that does', () => {
  expect(openOn('^yes|no$', 'yes\nno', ERE)[0].fixes[0].witness).toMatchObject({ isGained: false });
  expect(openOn('^[1-31]$', '', ERE)[0].fixes[0].witness).toEqual({ line: '4', isGained: true });
});

test.each([
  ['^ERROR|WARN: (.*)$', [0, 2]],
  ['(?:a|b)(\\d)', [0, 2]],
  ['(?<=a)(b)', undefined],
  ['(a)[1-31](b)', [0, 1, 3]],
  ['(a)\\d(b)', undefined],
])('the fix for %j says where its groups go', (pattern, groups) => {
  expect(openOn(pattern, '', ERE)[0].fixes[0].groups).toEqual(groups);
});

test('a negated list is no negated word', () => {
  expect(openOn('^[^http]', '', ERE)).toMatchObject([{ code: 'negated-word', fixes: [] }]);
});

test('a fix that changes the meaning says what it gains and loses', () => {
  const [{ fixes }] = openOn('^[1-31]', '2\n7\n25\n0', ERE, ['9', '1', '!8']);
  expect(fixes[0]).toMatchObject({
    keeps: false,
    effect: {
      gained: { count: 1, example: '7' },
      lost: null,
      changed: { count: 1, group: 0, before: '2', after: '25' },
      mended: { count: 1, example: '9' },
      broken: { count: 1, example: '8' },
      partOnly: null,
    },
  });
});

test('of a large subject only the beginning is read, and the effect says so', () => {
  const effectOn = (subject) => openOn('\\d', subject, ERE)[0].fixes[0].effect;
  expect(effectOn('7\n'.repeat(5e6))).toMatchObject({ gained: { count: 1000 }, partOnly: { lines: 1000 } });
  expect(effectOn('7'.repeat(1e7)).partOnly).toEqual({ characters: 50_000 });
});

test('after a fix, no advice leads back', { tags: ['long'] }, () => {
  const parts = [
    ...'ab1. |?+*()$^',
    '\\(',
    '\\)',
    '\\?',
    '\\|',
    '\\+',
    '\\.',
    '\\\\',
    '[ab]',
    '{2}',
    '(a)',
    'abb',
  ];
  fc.assert(
    fc.property(
      subjects(parts, 4),
      subjects([...parts, '\n']),
      fc.constantFrom(ERE, BRE, POSIX),
      (pattern, noise, options) => {
        const subject = `${pattern.replaceAll('\\', '')}\n${noise}`;
        const [fix] = openOn(pattern, subject, options)[0]?.fixes ?? [];
        if (!fix?.pattern || fix.options) return;
        const offered = openOn(fix.pattern, subject, options).flatMap(({ fixes }) => fixes);
        expect(offered.filter((next) => !next.options).map((next) => next.pattern)).not.toContain(pattern);
      },
    ),
    runs(1500),
  );
});

test('a fix that mends more than its own place still says which it is', () => {
  const labels = (...given) => adviceOn(...given)[1].fixes.map(({ label, pattern }) => [label, pattern]);
  expect(labels('(?:a)x{2}?', 'axx')).toEqual([
    ['Write `(x{2})?`, and fix the rest', '(a)(x{2})?'],
    ['Make it required, and fix the rest', '(a)x{2}'],
  ]);
  expect(labels('\\d{2}?x', '12x')).toEqual([['Rewrite for POSIX', '[0-9]{2}x']]);
});

test('a test that must not match is no reason to put a guess before the fixes of an error', () => {
  const [{ fixes }] = adviceOn('^$[0-9]+(,[0-9]{3})*.[0-9]{2}?$', '$5', POSIX, ['$12.50', '!$12x50']);
  expect(fixes.map(({ label }) => label)).toEqual(['Write `([0-9]{2})?`', 'Make it required']);
});

const intents = sharedCases('intent.jsonl');

describe.skipIf(!intents).each(['gnu', 'posix'])(
  'what the writers of public reports meant, in %s',
  (dialect) => {
    test.each(intents ?? [])('$kind: $pattern', ({ syntax, pattern, subject, want }) => {
      const options = { syntax, dialect };
      const [fix] = openOn(pattern, subject, options)[0]?.fixes ?? remediesFor(pattern, subject, options);
      expect(matchesAfter(fix, pattern, subject, options)).toEqual(want);
    });
  },
);

test.each([
  ['22', POSIX, 'GNU and Alpine reject [[:<:]]'],
  ['port 22', POSIX, 'GNU and Alpine reject [[:>:]]'],
  ['22', ERE, undefined],
])('a fix that writes BSD’s word boundary says who rejects it: %s in %j', (pattern, options, caution) => {
  const advice = adviceOn(pattern, 'port 22\nport 2222', options).find(({ code }) => code === 'partial-word');
  expect(advice.fixes[0].caution).toBe(caution);
});
