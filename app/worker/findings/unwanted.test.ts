import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ParseTree } from '../../../engine/explain/tree.ts';
import { finish } from '../../../engine/reason/task.ts';
import { runs, subjects } from '../../../engine/testing/arbitraries.ts';
import { untranslated } from '../../../engine/testing/pseudoLocale.ts';
import { allMatches, programOf, settingsOf } from '../../../engine/testing/run.ts';
import { Analysis } from '../analysis/analysis.ts';
import { leniency } from './unwanted.ts';

const r = String.raw;
const SED = { syntax: 'bre', flavour: 'gnu-sed' };

/** Asks about the first match from the `‸` on. A test is a line that must match, or with a `!` one that must not. */
function ask(pattern, marked, { tests = [], question, ...given } = {}) {
  const options = { ...settingsOf({ dialect: 'gnu', lines: true, ...given }), ...given };
  const analysis = new Analysis({ pattern, options, revision: 0 }, marked.replace('‸', ''), null);
  const { matches } = analysis;
  matches.advance(Infinity, Infinity);
  let index = 0;
  while (index < matches.count - 1 && matches.span(index)[0] < marked.indexOf('‸')) index++;
  const lines = tests.map((line) => ({ text: line.replace(/^!/, ''), mustMatch: line[0] !== '!' }));
  const tree = new ParseTree(matches.runner, matches.part(index));
  const input = {
    tests: lines,
    isWholeLine: false,
    isReplaced: false,
    isTest: false,
    subject: null,
    ...question,
  };
  const { narrowings, isAlone, basis } = finish(leniency.compute({ analysis, matches, tree }, input));
  return { ...narrowings, isAlone, basis, span: matches.span(index) };
}

const NAMES = 'al went home\nthe loc‸al shop\nhi al\nalso this';
const TEST = { question: { isTest: true } };
const STATUSES = 'a "GET /x" 404 12\nb "GET /y" 200‸ 404 \nc "GET /z" 500 77';
const COMMENTS = 'a=1 # note\nurl=http://x/‸#top\n# comment';
const ADDRESS = r`[0-9]+\.[0-9]+\.[0-9]+\.[0-9]+`;
const BYTES = r`[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}\.[0-9]{1,3}`;
const LINE = { question: { isWholeLine: true } };

test.each([
  ['al', NAMES, r`\<al\>`, SED],
  ['al', NAMES, '[[:<:]]al[[:>:]]', { ...SED, flavour: 'macos-sed', dialect: 'posix' }],
  ['al', NAMES, '(^|[^[:alnum:]_])al([^[:alnum:]_]|$)', { flavour: 'mawk', awkWants: 'test' }],
  ['al', 'loc‸al', r`\<al\>`],
  ['^id=.*?;', 'id=12;\n‸id=ab;\nid=7;', '^id=[0-9]*?;', { dialect: 'posix2024' }],
  ['<[a-z]*?>', '<ab>\n‸<>\n<c>', '<[a-z]+?>', { dialect: 'posix2024' }],
  ['=[0-9]+?;', '=12;\n‸=1234;\n=56;', '=[0-9]{2};', { dialect: 'posix2024' }],
  ['ing', 'walking s‸inger talking', r`ing\>`],
  ['cat|dog', 'cat\n‸category\nhot dog', r`\<(cat|dog)\>`],
  ['(cat)s|dog', 'cats\n‸dogma\nhot dog', r`\<(cat)s\>|\<dog\>`],
  ['^.*port 22.*$', 'a port 22 b\n‸a port 2222 b', r`^.*\<port 22\>.*$`],
  ['[0-9]{3}', '200 ‸123456 404', r`\<[0-9]{3}\>`],
  ['error', 'error: x\nno ‸error\nerror: y', '^error'],
  ['al', '1,al,x\n2,‸al-x,y\n3,al,z', '(^|,)al(,|$)'],
  ['al', '1,al,x\n2,bo,‸al\n3,al,z', '^[^,]*,al'],
  ['10.0.0.1', '10.0.0.1\n‸10a0b0c1', r`10\.0\.0\.1`],
  ['".*"', 'say "a"\n‸"a" and "b"', '"[^"]*"'],
  ['^id=.*$', 'id=12\n‸id=abc\nid=7', '^id=[0-9]*$'],
  ['[0-9]+', '12 200 ‸123456 404', r`\<[0-9]{1,3}\>`],
  [' 404 | 500 ', STATUSES, '"( 404 | 500 )', TEST],
  ['#.*', COMMENTS, r`\(^\|[[:blank:]]\)#.*`, SED],
  [ADDRESS, 'from 10.0.0.1\nv ‸6.1.7601.23505\nto 192.168.1.20', BYTES],
  [ADDRESS, 'from 10.0.0.1\nv ‸6.1.7601.23505\nto 10.0.0.2', BYTES],
  [ADDRESS, 'from 10.0.0.1\nv ‸6.1.2.23505\nto 192.168.1.20', r`\<${BYTES}\>`],
  ['^[0-9]+$', '1234\n123456\n‸123456789', '^[0-9]{1,8}$'],
  ['[0-9]*', '‸ab 12', '[0-9]+'],
  ['INFO|DEBUG', 'INFO a\n‸DEBUG b\nDEBUG c', 'INFO'],
  ['colou?r', 'color ‸colour color', 'color'],
  ['[0-9]+', '12a', '^[0-9]+$', { ...LINE, tests: ['12', '!12a'] }],
  ['^[a-z0-9]+$', 'abc1', '^[a-z]+$', { ...LINE, tests: ['abc', '!abc1'] }],
  ['^.+@.+$', 'a b@c', '^[^ ]+@.+$', { ...LINE, tests: ['a@b.c', 'x.y@z'] }],
])('%s on %j becomes %s', (pattern, subject, fixed, options = {}) => {
  const { fixes } = ask(pattern, subject, options);
  expect(fixes[0].pattern).toBe(fixed);
  expect(untranslated(fixes, pattern + fixed)).toEqual([]);
});

test.each([
  ['root', 'root:x:0:0:root:/root:/bin/sh\nop:x:11:0:op:/‸root:/bin/no', '^root', TEST],
  [r`\.js`, 'a.js\nb‸.json\nlib/c.js', r`\.js\>`, TEST],
  ['[0-9]+-[0-9]+-[0-9]+', 'on 2024-01-05\ncall ‸555-123-4567\n2023-11-30 x', '[0-9]{4}-[0-9]{2}-[0-9]{2}'],
  ['TODO', '// TODO fix\nx(); // TODO later\nprint("‸TODO list")', '/ TODO', TEST],
  ['[0-9]+:[0-9]+', 'at 10:30\nhost1 ‸8080:80\nuntil 23:59', r`\<[0-9]{2}:[0-9]{2}\>`],
  ['@[a-z]+', 'hi @bob\n@ann look\nmail joe‸@site.org', '(^|[[:blank:]])@[a-z]+'],
  ['//.*', 'a(); // one\nu = "http:‸//x"\n// two', r`\(^\|[[:blank:]]\)//.*`, SED],
  ['failed', 'login failed\n0 ‸failed\nlogin failed again', 'login failed', TEST],
  ['==', 'a == b\na ‸=== b\nc == d', '(^| )==( |$)', TEST],
  ['22', 'port 22 open\nat 10:‸22 up\nport 22 shut', 'port 22', TEST],
  ['/dev/sda', '/dev/sda 10G\n‸/dev/sda1 9G\ndisk /dev/sda', r`/dev/sda\>`, TEST],
  ['#[0-9a-f]+', 'color: #ff0000;\nsee ‸#12\nfill: #00aa11;', '#[0-9a-f]{6}'],
  ['<.*>', '<b>\n‸<i>x</i>\n<p>', '<[^>]*>'],
  ['PermitRootLogin', 'PermitRootLogin no\n#‸PermitRootLogin yes', '^PermitRootLogin', { ...SED, ...TEST }],
  ['DE', '1;Ann;DE;x\n2;‸DE;FR;y\n3;Bo;DE;z', '^[^;]*;[^;]*;DE', { ...SED, ...TEST }],
  ['WARN', '[WARN] disk\n[INFO] no ‸WARN today\n[WARN] fan', r`\[WARN`, TEST],
  ['id=[0-9]+', 'id=4 x\na ‸pid=77\nb id=12', r`\<id=[0-9]+\>`],
  ['[0-9]{5}', 'NY 10001\ntel ‸5551234567\nCA 94105', r`\<[0-9]{5}\>`],
  [r`\.log`, 'a.log\nb‸.log.gz\nc/d.log', r`\.log$`, TEST],
  ['[A-Z]+-[0-9]+', 'fix ABC-12\nin ‸UTF-8\nsee ABC-345', '[A-Z]+-[0-9]{2,}'],
  ['name', 'name: a\n  name: b\nfirst-‸name: c', '(^|[[:blank:]])name', TEST],
  [';.*', 'a=1 ; x\npath=a‸;b\n; y', r`\(^\|[[:blank:]]\);.*`, SED],
  ['500', 'GET / 500 12\nGET /a 200 ‸500\nPUT /b 500 7', '^[^ ]* [^ ]* 500', TEST],
  ['=.*;', 'a=1;\nb‸=2; c=3;\nd=4;', '=[^;]*;'],
  ['v[0-9.]+', 'tag v1.2\nin de‸v2\nv3.0 out', r`\<v[0-9.]+\>`],
])('everyday: %s on %j becomes %s', (pattern, subject, fixed, options = {}) => {
  expect(ask(pattern, subject, options).fixes[0].pattern).toBe(fixed);
});

test('a match with the same fault is no loss, and one that differs is', () => {
  const { fixes, word } = ask('al', NAMES, SED);
  expect(word).toBe('local');
  expect(fixes).toMatchObject([
    { kept: 2, alike: { count: 1, example: 'also' }, lost: null, effect: null },
    { pattern: r`\<al`, kept: 3, alike: null, lost: null },
    { pattern: '^al', kept: 2, alike: null, lost: { count: 1, example: 'hi al' } },
  ]);
});

test('only word edges and plain dots remove another match for the same reason', () => {
  const lost = (example) => ({ alike: null, lost: { count: 1, example } });
  expect(ask('INFO|DEBUG', 'INFO a\n‸DEBUG b\nDEBUG c').fixes[0]).toMatchObject(lost('DEBUG c'));
  expect(ask('error', 'error: x\nno ‸error\nan error').fixes[0]).toMatchObject(lost('an error'));
  expect(ask('1.2', '1.2\n‸1a2\n1b2').fixes[0]).toMatchObject({ alike: { count: 1 }, lost: null });
});

test('a match is not set against the others if one of them has the same text', () => {
  expect(ask(' 404 | 500 ', STATUSES).basis).toBeNull();
  expect(ask('INFO|DEBUG', 'INFO a\n‸DEBUG b').basis).toBe('matches');
});

test('a substitution may take in a blank only beside a match that runs to an end of the line', () => {
  expect(ask('#.*', COMMENTS, SED).fixes[0]).toMatchObject({ takesIn: 'blank', kept: 2, lost: null });
  expect(ask('#[a-z]*', 'a #b c\nx/‸#top\nd #e f', SED).fixes.filter(({ takesIn }) => takesIn)).toEqual([]);
});

test('a fix that takes in its neighbours says so, and is left out where the match is replaced', () => {
  const csv = '1,al,x\n2,‸al-x,y\n3,al,z';
  expect(ask('al', csv).fixes).toMatchObject([{ takesIn: 'text' }]);
  expect(ask('al', csv, { flavour: 'gawk', awkWants: 'test' }).fixes).toMatchObject([{ takesIn: null }]);
  expect(ask('al', csv, { ...SED, ...TEST }).fixes).toMatchObject([
    { pattern: r`\(^\|,\)al\(,\|$\)`, takesIn: null },
  ]);
  for (const options of [SED, { flavour: 'gawk', awkWants: 'match' }, { question: { isReplaced: true } }])
    expect(ask('al', csv, options).fixes).toEqual([]);
});

test('new groups are announced, and back references follow them', () => {
  const [fix] = ask(r`(a)\1`, '1,aa,x\n2,‸aa-x,y').fixes;
  expect(fix).toMatchObject({ pattern: r`(^|,)(a)\2(,|$)`, groups: [0, 2], effect: null });
});

test('mawk gets no bound', () => {
  const subject = '12\n200\n‸123456';
  expect(ask('^[0-9]+$', subject).fixes[0].pattern).toBe('^[0-9]{1,3}$');
  expect(ask('^[0-9]+$', subject, { flavour: 'mawk', awkWants: 'test' }).fixes).toEqual([]);
});

test('it says why there is no fix', () => {
  expect(ask('abc', 'abc\n‸abc').obstacle).toBe('nothing');
  expect(ask('abc', 'x abc y\nx ‸abc y').obstacle).toBe('others');
  expect(ask('al', 'loc‸al', { tests: ['local'] }).obstacle).toBe('tests');
});

test('the subject behind a test line counts too', () => {
  const question = { isWholeLine: true, subject: { text: 'walking\ntalking', isAll: true } };
  expect(ask('ing', 'singer', { question }).fixes[0]).toMatchObject({ pattern: r`ing\>`, kept: 2 });
});

test('a match far into a large subject is tried, and the answer owns to the part that was not', () => {
  const answer = ask('al', `${'hi al\n'.repeat(20_000)}loc‸al`);
  expect([answer.fixes[0].pattern, answer.fixes[0].kept, answer.isPartial]).toEqual([r`\<al\>`, 1000, true]);
  expect(ask('al', NAMES).isPartial).toBe(false);
});

test('a line can be a test only if it has no other match', () => {
  expect([NAMES, 'al loc‸al'].map((subject) => ask('al', subject).isAlone)).toEqual([true, false]);
});

test('on random patterns, each fix removes the match, finds no new line and counts what it keeps', () => {
  const pieces = [
    'a',
    'ab',
    '.',
    '.*',
    '[a-z]+',
    '[0-9]*',
    '(a|1)',
    'b?',
    ',',
    '[^ ]+',
    'a|',
    '(.)',
    '^',
    '$',
    r`\w{1,3}`,
  ];
  const lines = fc.array(subjects([...'ab1, .', 'ab'], 7), { minLength: 3, maxLength: 6 });
  const options = fc.record({ lines: fc.boolean(), ignoreCase: fc.boolean() });
  let count = 0;
  fc.assert(
    fc.property(subjects(pieces, 3), lines, fc.nat(20), options, (pattern, lines, at, options) => {
      const subject = lines.join('\n');
      const run = (pattern, text, more) =>
        allMatches(programOf(pattern, { dialect: 'gnu', ...options, ...more }), text).map(
          ({ groups }) => groups[0],
        );
      const before = run(pattern, subject);
      if (before.length === 0 || lines.includes('')) return;
      const { fixes, span } = ask(pattern, `${subject.slice(0, at)}‸${subject.slice(at)}`, options);
      for (const fix of fixes) {
        count++;
        const after = run(fix.pattern ?? pattern, subject, fix.options);
        expect(after).not.toContainEqual(span);
        if (fix.remains === null)
          expect(after.filter(([start, end]) => Math.max(start, span[0]) < Math.min(end, span[1]))).toEqual(
            [],
          );
        const gained = lines.filter(
          (line) =>
            run(fix.pattern ?? pattern, line, fix.options).length > 0 && run(pattern, line).length === 0,
        );
        expect(gained).toEqual([]);
        const same = before.filter((old) => after.some((fresh) => String(fresh) === String(old)));
        if (!fix.takesIn && !fix.effect) expect(fix.kept).toBe(same.length);
      }
    }),
    runs(150),
  );
  expect(count).toBeGreaterThan(40);
});
