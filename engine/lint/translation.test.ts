/** A pattern from another language finds, after its fix, what that language finds. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { diagnose } from '../index.ts';
import { runs, subjects } from '../testing/arbitraries.ts';
import { outputsOf, perl, quote } from '../testing/oracles.ts';
import { matchedTexts } from '../testing/run.ts';
import { hasCommands } from '../testing/system.ts';
import { finder, fixesOn } from './testing/fixes.ts';

const options = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      syntax: fc.constantFrom('ere', 'ere', 'bre'),
      dialect: fc.constantFrom('gnu', 'posix'),
    }),
  },
  { weight: 1, arbitrary: fc.constantFrom({ flavour: 'gnu-sed', dialect: 'gnu' }, { flavour: 'macos-sed' }) },
);

describe.skipIf(!hasCommands('perl'))('beside perl', () => {
  const atom = fc.constantFrom(
    ...[
      'a',
      'b',
      '-',
      ' ',
      '.',
      '.',
      '\\d',
      '\\d',
      '\\w',
      '\\s',
      '\\h',
      '\\D',
      '\\W',
      '\\S',
      '\\.',
      '\\x61',
      '\\x2b',
    ],
    ...[
      '[ab]',
      '[\\d-]',
      '[^\\s]',
      '[\\w.]',
      '[\\s\\S]',
      '[a\\]]',
      '[+-1]',
      '\\p{L}',
      '\\Qa+\\E',
      '\\Q(a|b)\\E',
    ],
    ...['(a)', '(\\d+)', '(?:ab)', '(?:a|1)', '(?<n>\\w)', '(.*?)', '(?>a*)', '(\\w)\\g1', '(?:a)(.)\\1'],
  );
  const repeat = fc.constantFrom(
    ...['', '', '', '', '', '', '', '*', '+', '+', '?', '{2}', '{1,2}', '{2,}'],
    ...['*?', '*?', '+?', '??', '{2}?', '{1,2}?', '{2,}?', '{0,2}?', '++', '{2}+'],
  );
  const piece = fc.oneof(
    { weight: 9, arbitrary: fc.tuple(atom, repeat).map((parts) => parts.join('')) },
    { weight: 1, arbitrary: fc.constant('\\b') },
  );
  const patterns = fc
    .tuple(
      fc.constantFrom(
        '',
        '',
        '',
        '',
        '^',
        '\\A',
        '\\b',
        '(?i)',
        '(?<=a)',
        '(?<!\\d)',
        '\\b(?<!-)',
        '^(?!a)',
        'a\\K',
      ),
      fc.array(piece, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', '', '', '$', '\\z', '\\b', '(?=b)', '(?!\\d)', '(?!-)\\b', '(?=1|-)'),
    )
    .map((parts) => parts.flat().join(''));
  const lines = fc.array(subjects([...'aab11- .+A]', 'ab', '(a|b)'], 7), { minLength: 30, maxLength: 30 });

  /** How the lines with a match stand to Perl's, under each aside that a label may have. */
  const ASIDES = {
    ...Object.fromEntries(['*?', '+?', '??'].map((lazy) => [`\`${lazy}\` becomes greedy`, 'same'])),
    'the repetition becomes greedy': 'same',
    "the match includes the lookaround's text": 'same',
    "sed also replaces the lookaround's text": 'same',
    'each Unicode property becomes the closest bracket expression': 'same',
    'the repetition always stops at the first delimiter': 'fewer',
    'text that is only whitespace no longer matches': 'fewer',
    '`\\b` then matches only one end of a word': 'fewer',
    'the repetition is no longer possessive': 'more',
    'the group is no longer atomic': 'more',
    '`\\x2b` is an operator here': 'other',
    'the range `+-1` changes': 'other',
    '`\\+` keeps its BRE meaning': 'other',
    ...Object.fromEntries([...'(|+?{'].map((sign) => [`\`${sign}\` stays plain text`, 'other'])),
  };

  test(
    'a rewrite of the whole pattern finds what Perl finds, or says how it differs',
    { tags: ['long'] },
    () => {
      const cases = fc
        .sample(fc.tuple(patterns, options, lines), runs(500))
        .flatMap(([pattern, options, lines]) => {
          const fix = fixesOn(pattern, '', options).find(({ label }) => /^Rewrite(,| and| for) /.test(label));
          // perl reads `\Q` in a program's text, and not in a variable.
          const forPerl = pattern.replace(/\\Q(.*?)\\E/g, (_, text) => text.replace(/\W/g, '\\$&'));
          return fix ? [{ pattern, forPerl, fix, lines, options }] : [];
        });
      const answers = perl(
        cases.flatMap(({ forPerl, lines }) => lines.map((subject) => ({ pattern: forPerl, subject }))),
      );
      let exact = 0;
      for (const { pattern, fix, lines, options } of cases) {
        const find = finder(fix.pattern, { ...options, ...fix.options });
        const asides = / \((.*)\)$/.exec(fix.label)?.[1].split('; ') ?? [];
        expect(Object.keys(ASIDES), pattern).toEqual(expect.arrayContaining(asides));
        const allows = (relation) => asides.some((aside) => [relation, 'other'].includes(ASIDES[aside]));
        if (asides.length === 0) exact++;
        for (const line of lines) {
          const wanted = /^\((\d+),(\d+)/.exec(answers.shift())?.slice(1).map(Number);
          const span = find(line)?.[0];
          const about = `${fix.label}: ${pattern} to ${fix.pattern} on "${line}" in ${JSON.stringify(options)}`;
          if (wanted && !allows('fewer')) expect.soft(span, about).toBeDefined();
          if (!wanted && !allows('more')) expect.soft(span, about).toBeUndefined();
          if (asides.length === 0) expect.soft(span, about).toEqual(wanted);
        }
      }
      expect(exact).toBeGreaterThan(40);
    },
  );
});

test('the fix for the operators of an ERE in a BRE finds what RegExp finds', () => {
  const piece = fc.tuple(
    fc.constantFrom('a', 'b', ' ', '[ab]', '(a|b)', '(a b)', '(^a)', '(a+)'),
    fc.constantFrom('', '', '*', '+', '?', '{2}', '{1,}'),
  );
  const patterns = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.flat().join(''));
  const lines = fc.array(subjects([...'aab +?|'], 6), { minLength: 20, maxLength: 20 });
  let count = 0;
  fc.assert(
    fc.property(patterns, lines, (pattern, lines) => {
      const bre = { syntax: 'bre', dialect: 'gnu' };
      const fix = fixesOn(pattern, '', bre).find(({ label }) => label === 'Rewrite as a BRE');
      if (!fix) return;
      count++;
      const find = finder(fix.pattern, bre);
      for (const line of lines)
        expect(find(line)?.[0][0], fix.pattern).toBe(RegExp(pattern).exec(line)?.index);
    }),
    runs(200),
  );
  expect(count).toBeGreaterThan(100);
});

test('a fix for plain text finds that text and no other', () => {
  const texts = subjects([...'ab.*+?|(){}[]^$', '{2}', '(a)'], 5).filter(Boolean);
  let count = 0;
  fc.assert(
    fc.property(texts, fc.boolean(), options, fc.array(texts), (text, isQuoted, options, others) => {
      const code = isQuoted ? 'perl-quote' : 'plain-text';
      const fix = fixesOn(isQuoted ? `\\Q${text}\\E` : text, isQuoted ? '' : text, options).find(
        (fix) => fix.code === code && !fix.options,
      );
      if (!fix) return;
      count++;
      const find = finder(fix.pattern, options);
      for (const line of [text, `a${text}b`, text.slice(1), ...others]) {
        const at = line.indexOf(text);
        expect(find(line)?.[0], fix.pattern).toEqual(at < 0 ? undefined : [at, at + text.length]);
      }
    }),
    runs(400),
  );
  expect(count).toBeGreaterThan(200);
});

test.skipIf(!hasCommands('bash'))('the fix for a file name pattern takes the names that bash takes', () => {
  const globs = subjects([...'ab.*?-', '[ab]', '[!a]', '{a,bb}'], 4).map((rest) => `*.${rest}`);
  const names = fc.sample(subjects([...'ab..-'], 5), runs(150));
  const cases = fc.sample(fc.tuple(globs, options), runs(40)).flatMap(([glob, options]) => {
    const fix = fixesOn(glob, '', options).find(({ code }) => code === 'shell-glob');
    return fix ? [{ glob, fix, options }] : [];
  });
  const script = ({ glob }) => {
    const pattern = glob.replace(/\{a,bb\}/g, '@(a|bb)');
    return `(glob=${quote(pattern)}; while IFS= read -r name; do [[ $name == $glob ]] && echo "$name"; done)`;
  };
  const outputs = outputsOf(cases.map(script), names.join('\n'));
  expect(cases.length).toBeGreaterThan(30);
  for (const [i, { fix, options }] of cases.entries()) {
    const find = finder(`^${fix.pattern}$`, { ...options, ...fix.options });
    expect(names.filter(find), fix.pattern).toEqual(outputs[i].output.split('\n').slice(0, -1));
  }
});

test('the fix for a lazy repetition finds what a backtracking engine finds', () => {
  const word = subjects([...'abc'], 4).filter(Boolean);
  let fixed = 0;
  fc.assert(
    fc.property(
      fc.constantFrom('', 'c', '^'),
      fc.constantFrom('.*?', '(.*?)', '[^c]*?', '[ab]*?'),
      word,
      fc.constantFrom('', '', '.*', '[ab]', 'c*$'),
      fc.array(subjects([...'abc'], 12), { minLength: 20, maxLength: 20 }),
      (head, lazy, delimiter, tail, lines) => {
        const pattern = head + lazy + delimiter + tail;
        const [{ fix }] = diagnose(pattern);
        if (fix === undefined) return;
        fixed++;
        for (const line of lines)
          expect(matchedTexts(fix, line), fix).toEqual(line.match(new RegExp(pattern, 'g')) ?? []);
      },
    ),
    runs(250),
  );
  expect(fixed).toBeGreaterThan(100);
});

test('the fix for a negative lookaround finds the lines that a backtracking engine finds', () => {
  const word = subjects([...'ab', '[ab]', '.'], 3).filter(Boolean);
  const shapes = ['c(?!X)', '(?<!X)c', '^(?!X)', '^(?!X).*$', '^(?!X).+'];
  const lines = fc.array(subjects([...'abc'], 5).filter(Boolean), { minLength: 20, maxLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(...shapes), word, lines, (shape, body, lines) => {
      const pattern = shape.replace('X', body);
      const [{ fix }] = diagnose(pattern);
      // `^(?!.).+` has no line to match.
      if (fix === undefined) return void expect(pattern).toBe('^(?!.).+');
      for (const line of lines)
        expect(matchedTexts(fix, line).length > 0, fix).toBe(new RegExp(pattern).test(line));
    }),
    runs(150),
  );
});

test.each([
  ['^(.+?),(.*)$', 'a,b,c\n,a,b', '^(.[^,]*),(.*)$'],
  ['^/?(.+?)/', '/usr/bin/\n//a/', '^/?(.[^/]*)/'],
  ['^(.+?)/', '/usr/bin', '^(.[^/]*)/'],
  ['^(.+?),(.*)$', 'a,b,c', '^([^,]+),(.*)$'],
])('the fix for %s keeps the lines of %j that begin with the delimiter', (pattern, subject, fixed) => {
  expect(fixesOn(pattern, subject, {})[0].pattern).toBe(fixed);
  for (const line of subject.split('\n')) expect(matchedTexts(fixed, line)[0]).toBe(line.match(pattern)[0]);
});

test.each(['foo(?!bar)', '(?<=id=)[0-9]+', String.raw`(?<=id=)\d+`])(
  'in sed, the fix for %s says that more text is replaced',
  (pattern) => {
    const [{ label }] = fixesOn(pattern, 'foobaz id=12', { flavour: 'gnu-sed', dialect: 'gnu' });
    expect(label).toContain("sed also replaces the lookaround's text");
  },
);
