import { describe, expect, test } from 'vitest';
import { diagnose } from '../index.ts';
import { adviceOn, matchesAfter } from '../testing/advice.ts';

const r = String.raw;
const noteOn = (code, ...given) => adviceOn(...given).find((advice) => advice.code === code);

describe('full-width operators', () => {
  test.each([
    ['（猫｜狗）＋', '', '(猫|狗)+'],
    ['（猫｜狗）＋', '猫（大）', '(猫|狗)+'],
    ['（猫|狗)', '猫', '(猫|狗)'],
    ['（[0-9]＋）', '（12）', '（[0-9]+）'],
    ['＾［０－９］｛３，４｝＄', '123', '^[0-9]{3,4}$'],
    ['［０－９］＋', '１２３', '[０-９]+'],
    ['[a－z]+', '', '[a-z]+'],
    ['a．＊b＼．c', '', r`a.*b\.c`],
    ['（？：ab）＋', '', '(ab)+'],
    ['猫｜狗', '狗', '猫|狗'],
    ['¥d+', '', '[0-9]+'],
    ['【0-9】+', '12', '[0-9]+'],
    ['错误。*失败', '错误了失败', '错误.*失败'],
    ['（猫、狗）', '狗', '(猫|狗)'],
    ['……a「2」￥', 'aa', '^a{2}$'],
  ])('%s on %j becomes %s', (pattern, subject, fixed) => {
    expect(noteOn('full-width', pattern, subject).fixes[0].pattern).toBe(fixed);
  });

  test.each([
    ['猫｜狗', '猫｜狗'],
    ['（猫｜狗）＋', '（猫｜狗）＋'],
    ['（[0-9]+）', ''],
    ['（[0-9]+）元', '（a）\n12元'],
    ['【0-9】+', ''],
    ['【重要】', '很重'],
    ['好吗？', '好的'],
    ['完了。', '完了した'],
    ['[，。？（）｜＋]', 'a'],
    ['[０-９]+', '12'],
    ['¥[0-9]+', '12'],
    ['（＾＿＾）', ''],
    ['ユーザー.*', 'x'],
  ])('%s on %j is left alone', (pattern, subject) => {
    expect(noteOn('full-width', pattern, subject)).toBeUndefined();
  });

  test('a BRE gets its own operators', () => {
    const { fixes } = noteOn('full-width', '（猫｜狗）＋', '', { syntax: 'bre', dialect: 'gnu' });
    expect(fixes[0].pattern).toBe(r`\(猫\|狗\)\{1,\}`);
  });
});

describe('SQL', () => {
  const CASE = { ignoreCase: true };
  test.each([
    [r`WHERE name ~* '^o''b\d+$'`, ["^o'b[0-9]+$"], CASE],
    [r`x !~ E'\\d\\.\t'`, ['[0-9]\\.\t']],
    ["c ~ $re$a'b$re$ AND d = 1", ["a'b"]],
    ["c ~ 'a' || 'b'", ['ab']],
    [r`c ~ '\(a\|b\)\<'`, [r`\(a\|b\)<`]],
    [r`c REGEXP '^\\d\\.$'`, [r`^[0-9]\.$`, r`^\\d\\.$`], CASE],
    [r`c RLIKE BINARY 'a\.b'`, ['a.b', r`a\.b`]],
    [r`c REGEXP 'it\'s'`, ["it's"], CASE],
    [r`REGEXP_LIKE(concat(a, ','), '^a\s', 'ci')`, ['^a[[:space:]]', '^as'], CASE],
    ["regexp_replace(c, 'a+', 'i')", ['a+']],
    ["regexp_replace(c, 'a+', '', 'gi')", ['a+'], CASE],
    ["c SIMILAR TO 'a.%|_[.]'", [r`^(a\..*|.[.])$`]],
    ["c ILIKE '%a!%_' ESCAPE '!'", ['a%.$'], CASE],
  ])('%s', (code, patterns, options) => {
    const { fixes } = noteOn('wrapped-pattern', code, '');
    expect(fixes.map(({ pattern }) => pattern)).toEqual(patterns);
    expect(fixes[0].options).toEqual(options);
  });

  test.each([
    ["c NOT REGEXP 'a'", 'negated'],
    ["c LIKE 'a%'", 'does not use regex syntax'],
    ["c SIMILAR TO 'a'", 'does not use regex syntax'],
    [r`c ~ '\ba'`, 'is a backspace'],
    ["a ~ 'x' OR b ~ 'y'", 'keeps the first'],
    ["c ~ '^' || name", 'cannot read its whole string'],
  ])('the note on %s says %j', (code, words) => {
    expect(noteOn('wrapped-pattern', code, '').message).toContain(words);
  });

  test.each([
    ["I like 'tea'", ''],
    ['$1 ~ "a"', ''],
    ["^.* LIKE '[a-z]+'", ''],
    ["name LIKE 'a.*'", "WHERE id LIKE 'b'"],
    ["name LIKE 'a%'", '', { flavour: 'gnu-grep' }],
  ])('%s on %j is a pattern', (...given) => expect(noteOn('wrapped-pattern', ...given)).toBeUndefined());
});

describe('fail2ban', () => {
  const log = 'Jan 1 10:00:00 box door[7]: bad key for <bo> from 10.0.0.1\n[1 Jan] ::1 knocked';
  test.each([
    [
      r`failregex = ^%(__prefix_line)sbad \S+ for \<<F-USER>\w+</F-USER>\> from <HOST>$`,
      ['bad key for <bo> from 10.0.0.1'],
    ],
    [r`^\[\] <ADDR> knocked`, ['[1 Jan] ::1 knocked']],
    [
      '[Definition]\n_what = knocked\nfailregex = from <IP4>$\n  # or\n  <IP6> %(_what)s\nignoreregex =',
      ['from 10.0.0.1', '::1 knocked'],
    ],
    ['a = %(a)s%(a)s\nfailregex = key%(a)s<IP4>', ['key for <bo> from 10.0.0.1']],
  ])('%s', (filter, matches) => {
    const { fixes, message } = noteOn('fail2ban-filter', filter, log);
    expect(message).toContain("Python's syntax");
    expect(matchesAfter(fixes[0], filter, log)).toEqual(matches);
  });

  test.each([
    ['<HOST>[a-z]+', '<HOST>1</HOST>'],
    ['(?P<HOST>a)', ''],
    ['%(name)s', ''],
    ['<HOST>', '', { flavour: 'gnu-grep' }],
  ])('%s on %j is no filter', (...given) => expect(noteOn('fail2ban-filter', ...given)).toBeUndefined());

  test('diagnose gives the fix, and names how it differs', () => {
    const [{ code, fix, fixes }] = diagnose('^%(__prefix_line)sport <CIDR>');
    expect([code, fix]).toEqual(['fail2ban-filter', 'port ([0-9]+)']);
    expect(fixes[0].label).toBe('Rewrite as a regex (the result is less strict than the filter)');
  });
});
