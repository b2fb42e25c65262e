import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, diagnose } from '../../index.ts';
import { word } from '../../message.ts';
import { resolveOptions } from '../../options.ts';
import { finish } from '../../reason/task.ts';
import { runs } from '../../testing/arbitraries.ts';
import { untranslated } from '../../testing/pseudoLocale.ts';
import { suggest } from './index.ts';
import { findSuggestions } from './search.ts';
import { SHAPES } from './shapes.ts';

/** `‹…›` is marked as wanted, `⟦…⟧` as unwanted, and `⟨…⟩` is meant but not marked. */
function read(source) {
  const task = { text: '', wanted: [], unwanted: [], meant: [] };
  for (const piece of source.split(/(‹.*?›|⟦.*?⟧|⟨.*?⟩)/s)) {
    const lists = { '‹': [task.wanted, task.meant], '⟦': [task.unwanted], '⟨': [task.meant] }[piece[0]];
    const start = task.text.length;
    task.text += lists ? piece.slice(1, -1) : piece;
    for (const list of lists ?? []) list.push([start, task.text.length]);
  }
  return task;
}

function taken(text, { pattern, group }, options?) {
  const regex = compile(pattern, options);
  let next = 0;
  return text.split('\n').flatMap((line) => {
    const start = (next += line.length + 1) - line.length - 1;
    const spans = [...regex.matchAll(line)].map(({ groups }) => groups[group]);
    return spans.filter((span) => span && span[0] < span[1]).map((span) => span.map((at) => at + start));
  });
}

const find = ({ text, ...marks }, options?) => finish(findSuggestions(text, marks, resolveOptions(options)));

describe('one suggestion takes exactly what was meant', () => {
  test.each([
    ['numbers after a word', 'pid 1 port ‹22›\npid 2 port ‹8080› ok\nport ⟨443⟩'],
    ['numbers with signs and fractions', 'a ‹-3.5› b ‹12›\n⟨7.25⟩ c ⟨-1⟩'],
    ['years', 'in ‹1999› 15 ran 12000 m\nby ‹2004› and ⟨1848⟩, 3'],
    ['dates', 'on ‹2024-01-31› 5\n‹1999-12-01› to ⟨2000-02-02⟩ 12-1'],
    ['times', 'at ‹9:30› or ‹17:05›\nroom 12 ⟨8:15⟩'],
    ['IPv4 addresses', 'from ‹10.0.0.1› v1.2.3\n‹192.168.10.200›:80 to ⟨8.8.8.8⟩'],
    ['IPv6 addresses', 'a ‹fe80::1› 12:30:01\n‹2001:db8::8a2e:370› b ⟨1:2:3:4:5:6:7:8⟩ ⟨::1⟩'],
    ['MAC addresses', '‹52:54:00:ab:cd:0e› 12:30:01\nx ‹00:1A:2B:3C:4D:5E› ⟨ff:ff:ff:ff:ff:ff⟩'],
    ['mail addresses', 'to ‹ann@x.org›, ‹b.c@y.co.uk›\n<⟨d+e@z-z.net⟩> @f'],
    ['URLs', 'see ‹https://a.org/b›.\n"‹http://c.net›" and ⟨https://d.io/?e=1&f=2⟩, too'],
    ['hosts', 'ping ‹a.example.com› 1.5\n‹mail.b.org› and ⟨c-d.net⟩'],
    ['paths', 'open ‹/etc/hosts› now\n‹/var/log/a.log›: gone, ⟨/tmp/x-y_z⟩'],
    [
      'UUIDs',
      '‹b9000564-fe1a-409b-b8cc-1e88b294cd1d› x\ny ‹96abccce-8d1f-4e07-b6d1-4b2ab87e23b4› ab-12\n⟨00000000-0000-0000-0000-000000000000⟩',
    ],
    ['hexadecimal ids', '‹1ec622e› add\nsee ‹fb8c907› and ⟨c38c042⟩ faded'],
    ['versions', 'a ‹1.2.3› 7\n‹10.0.12› b ⟨2.36.9⟩'],
    ['quoted text', 'say "‹a b›" and "‹c›"\n"" or "⟨d, e⟩"'],
    ['curly quotes', 'He said “‹hello there›” and “‹bye›”.\nA “⟨third⟩” one'],
    ['bracketed text', 'a [‹b c›] d\n[‹1›] e [⟨f-g⟩]'],
    ['keys with their values', 'x ‹a=1› ‹bc=d›\n⟨e_f=/g⟩ h'],
    ['the values of one key', 'user=‹ann› id=1\nid=2 user=‹bob›\nsuperuser=root user=⟨c.d⟩'],
    ['a field', '1,a,‹Paris›,x\n2,b,‹Rome›,y\n3,,⟨New York⟩,z'],
    ['a field after quoted commas', '1,"a, b",‹7›,2\n2,c,‹18›,3,4\n3,"d,e,f",⟨9⟩,5'],
    ['a column', 'a  1 ‹x› 5\nbb 22 ‹7› z\nc 3  ⟨y-y⟩ 1 2'],
    ['the last field, before a CR', 'a:b:‹/bin/sh›\r\nc:‹none›\r\nd:e:f:⟨g h⟩\r\n'],
    ['the rest of the line', '1 error: ‹no disk›\n2 ok\n3 error: ‹bad›\n4 error: ⟨a: b, c⟩'],
    ['text between two markers', '<b>‹new›</b> <i>x</i>\n<b>‹very old›</b> <b>⟨3⟩</b>'],
    ['whole lines', '‹1 ERROR a›\n2 INFO a\n‹3 ERROR b c›\n⟨4 x ERROR⟩'],
    ['Cyrillic words', 'user ‹Иван› in\n‹Ольга› left, ⟨Пётр⟩ 3'],
    ['Chinese between two characters', '用户‹张三›于五日登录\n用户‹李小明›于一日退出\n用户⟨王五⟩于三日登录'],
    ['Hindi words', '‹नमस्ते› hello ‹हिन्दी›\nx ⟨भाषा⟩'],
    ['fewer numbers, after an unwanted one', 'a ‹500›\nb ⟦200⟧\nc ‹503›\nd 404\ne ⟨502⟩'],
    [
      'fewer lines, after an unwanted one',
      'Failed x from ‹1.1.1.1›\nAccepted y from ⟦2.2.2.2⟧\nFailed z w from ‹3.3.3.3›\nFailed from ⟨4.4.4.4⟩',
    ],
  ])('%s', (_, source) => {
    const { text, wanted, unwanted, meant } = read(source);
    expect(suggest(text, wanted, unwanted).map((one) => taken(text, one))).toContainEqual(meant);
  });
});

test('the likeliest is first, and says what it takes', () => {
  const [first] = find(read('pid 1 port ‹22›\npid 2 port ‹8080› ok\nport 443 pid 3'));
  expect(first).toMatchObject({ pattern: 'port ([0-9]+)', group: 1 });
  expect(word(first.description)).toBe('Matches an integer. It comes after `port`.');
});

test('the dialect posix2024 gets the same suggestions, which every tool can run', () => {
  const task = read('<a href="‹/x›">1</a> <a href="‹/y/z›">2</a>');
  expect(find(task)).not.toEqual([]);
  expect(find(task, { dialect: 'posix2024' })).toEqual(find(task));
});

test('for one mark, its shape alone is offered', () => {
  const { text, wanted } = read('1 GET took ‹250›ms\n2 GET took 38ms\n3 failed after 4s, retry in 500ms');
  expect(suggest(text, wanted)).toContainEqual({ pattern: '[0-9]+', group: 0 });
});

test('marks that no match can be get no suggestion', () => {
  for (const wanted of [
    [],
    [[1, 1]],
    [[0, 4]],
    [[5, 99]],
    [[6, 7]],
    [
      [0, 2],
      [1, 2],
    ],
  ])
    expect(suggest('ab\ncd 😀', wanted)).toEqual([]);
});

test('a rare kind of text is found at the end of megabytes, or far into one line', () => {
  for (const separator of ['\n', '; ']) {
    const { text, wanted, meant } = read(
      `${`the id 7 is idle${separator}`.repeat(200_000)}port ‹22› up${separator}port ‹8080›${separator}port ⟨443⟩`,
    );
    expect(taken(text, suggest(text, wanted)[0])).toEqual(meant);
  }
});

test('no named shape has a warning', () => {
  const warned = SHAPES.filter(({ source }) => diagnose(source).some(({ severity }) => severity !== 'info'));
  expect(warned).toEqual([]);
});

test('every suggestion obeys the marks, has no warning, is short, and can be translated', () => {
  const pieces = fc.constantFrom(
    ...'ab Ab x1 7 42 1.5 é 猫 😀 “ ’ \t \r \x1b'.split(' '),
    ...' ,:=/"\'[](){}.*+?|^$\\-',
  );
  const marked = fc.tuple(
    fc.array(pieces, { maxLength: 4 }),
    fc.array(pieces, { minLength: 1, maxLength: 3 }),
  );
  const lines = fc.array(fc.tuple(marked, fc.constantFrom('‹›', '⟨⟩', '⟦⟧'), pieces), {
    minLength: 1,
    maxLength: 3,
  });
  let count = 0;
  fc.assert(
    fc.property(lines, fc.constantFrom('ere', 'bre'), (rows, syntax) => {
      const source = rows.map(([[before, text], signs, after], at) => {
        const [open, close] = at === 0 ? '‹›' : signs;
        return before.join('') + open + text.join('') + close + after;
      });
      const task = read(source.join('\n'));
      const found = find(task, { syntax });
      expect(found.length).toBeLessThanOrEqual(3);
      expect(untranslated(found, task.text)).toEqual([]);
      for (const one of found) {
        count++;
        const spans = taken(task.text, one, { syntax });
        expect(spans).toEqual(expect.arrayContaining(task.wanted));
        expect(spans.filter(([from, to]) => task.unwanted.some(([a, b]) => from < b && a < to))).toEqual([]);
        expect(diagnose(one.pattern, { syntax }).filter(({ severity }) => severity !== 'info')).toEqual([]);
        expect(one.pattern.length).toBeLessThanOrEqual(100);
      }
    }),
    runs(80),
  );
  expect(count).toBeGreaterThan(100);
});

test('one marked word that the text has again is also offered as itself', () => {
  const text = '10:00 startup all\n10:01 upgrade libc 1\n10:02 status half libc 1\n10:03 upgrade udev 2';
  const at = text.indexOf('upgrade');
  expect(suggest(text, [[at, at + 7]])).toContainEqual({ pattern: 'upgrade', group: 0 });
});
