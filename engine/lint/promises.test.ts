/** Every fix does what its label says. The tests at the end fail for a code or a label that has no promise. */
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { remediesFor } from '../testing/advice.ts';
import { isValid, runs, subjects } from '../testing/arbitraries.ts';
import { LINT_CODES } from './codes.ts';
import { finder, fixesOn, settingsWith } from './testing/fixes.ts';
import { PROMISES, WITHOUT_FIX } from './testing/promises.ts';

/** A function from a line to the text of its first match and of that match's groups. */
function reader(pattern, options) {
  const find = finder(pattern, options);
  return (line) => find(line)?.map((span) => (span ? line.slice(...span) : ''));
}

/** The lines of `subject`, and lines that differ from them by a few characters. */
function linesNear(subject, separator) {
  const lines = separator ? subject.split(separator) : [subject];
  const extra = fc.constantFrom('', '', ...subject.replaceAll('\n', ''), ...'x09 ');
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), extra), { minLength: 1, maxLength: 3 });
  const edited = fc.tuple(fc.constantFrom(...lines), edits).map(([line, edits]) => {
    const chars = [...line];
    for (const [at, length, text] of edits) chars.splice(at % (chars.length + 1), length, text);
    return chars.join('');
  });
  return [...lines, ...fc.sample(edited, runs(80))];
}

test.each(PROMISES)('$code: $pattern: $label', ({ code, label, pattern, subject, meant, options, tests }) => {
  const offered =
    code === 'remedy'
      ? remediesFor(pattern, subject, options)
      : fixesOn(pattern, subject, options, tests).filter((fix) => fix.code === code);
  expect(offered.map((fix) => fix.label)).toContain(label);
  const fix = offered.find((fix) => fix.label === label);
  const after = { ...options, ...fix.options };
  const lines = linesNear(fix.convertLineEnds ? subject.replaceAll('\r', '') : subject, after.lines && '\n');
  expect(lines.some((line) => meant.test(line))).toBe(true);
  const read = reader(fix.pattern ?? pattern, after);
  for (const line of lines) {
    const wanted = meant.exec(line)?.map((text) => text ?? '');
    const groups = read(line)?.slice(0, wanted?.length);
    expect(groups, `${fix.pattern} on ${line}`).toEqual(wanted);
  }
});

const OPTION_WORDS = [
  [/switch to (\w+ (2024 )?)?ERE/i, 'syntax', 'ere'],
  [/switch to (\w+ )?BRE/i, 'syntax', 'bre'],
  [/switch to GNU/i, 'dialect', 'gnu'],
  [/switch to POSIX(?! 2024)/i, 'dialect', 'posix'],
  [/switch to POSIX 2024/i, 'dialect', 'posix2024'],
  [/ignore case/i, 'ignoreCase', true],
  [/stop ignoring case/i, 'ignoreCase', false],
  [/turn newline off/i, 'newline', false],
  [/match the whole text/i, 'lines', false],
  [/match line by line/i, 'lines', true],
  [/turn newline on/i, 'newline', true],
  [/use the Unicode locale/i, 'locale', 'unicode'],
  [/turn notBol off/i, 'notBol', false],
];

/** A label without its quotations, numbers, options and asides. */
function shapeOf(label) {
  const action = label
    .replace(/`.+?`(?!`)/gs, '_')
    .replace(/ \(.*\)$|, and fix the rest|, which is enough for this subject/g, '')
    .replace(
      /(^|, | and )(switch to|ignore case|stop ignoring|match the whole text|match line by|turn \w+ o).*/i,
      '',
    );
  return action
    .replace(/^Match (exactly )?(-?\d+ to \d+|those numbers).*/, 'Match numbers')
    .replace(/\d+|a space|a tab|space$|_ and _/g, '_')
    .replace(/(start|end) of a \w+|whole (word|number)s|slashes|delimiters/, '…');
}

/** What holds for a label whatever the rule is. */
function expectAsLabelled(pattern, options, fix, lines) {
  const { label, pattern: fixed = pattern } = fix;
  const about = `${label}: ${pattern} to ${fixed} in ${JSON.stringify(options)}`;
  const after = { ...options, ...fix.options };
  const named = OPTION_WORDS.filter(([words]) => words.test(label)).map(([, ...option]) => option);
  expect(fix.options ?? {}, about).toEqual(Object.fromEntries(named));
  for (const [name, value] of named) expect(settingsWith(options)[name], about).not.toBe(value);
  expect(parse(fixed, settingsWith(after)).faults, about).toEqual([]);
  const isOnlyOptions = shapeOf(label) === '' && !label.includes('fix the rest');
  expect(fixed === pattern, about).toBe(isOnlyOptions || Boolean(fix.convertLineEnds));

  const isAlone = !fix.options && !label.includes('fix the rest');
  const [, written] = /^Write `(.+?)`(?!`)/s.exec(label) ?? [];
  if (written && isAlone && !fix.groups) expect(fixed, about).toContain(written);
  if (/for POSIX(?! 2024)/.test(label)) {
    const posix = { ...after, dialect: 'posix', flavour: undefined };
    expect([fix.options?.dialect, isValid(fixed, posix)], about).toEqual([undefined, true]);
    const [inPosix, asItIs] = [posix, after].map((options) =>
      lines.map(finder(fixed, options)).map((groups) => groups?.[0]),
    );
    expect(inPosix, about).toEqual(asItIs);
  }
  const widens = /^(Allow|Add|Make (_|that part) optional|Repeat the group|Match both)/.test(shapeOf(label));
  const narrows = /^(Match whole|Match only|Stop at the first)/.test(label) && fix.code !== 'lazy-repetition';
  if (!isAlone || !(widens || narrows) || parse(pattern, settingsWith(options)).faults.length > 0) return;
  const [was, is] = [finder(pattern, options), finder(fixed, after)];
  expect(
    lines.filter((line) => (widens ? was(line) && !is(line) : is(line) && !was(line))),
    about,
  ).toEqual([]);
}

describe('on random patterns', () => {
  const isTranslation = (shape) => /^(Rewrite( for |$)|Rewrite part of|$)/.test(shape);
  const promised = new Set(PROMISES.map(({ code, label }) => `${code}: ${shapeOf(label)}`));
  const flavours = ['gnu-sed', 'gnu-grep', 'gawk', 'mawk', 'macos-sed', 'musl'];
  const options = fc.oneof(
    fc.record({ syntax: fc.constantFrom('ere', 'bre'), dialect: fc.constantFrom('gnu', 'posix') }),
    fc
      .constantFrom(...flavours)
      .map((flavour) => ({ flavour, dialect: /^g/.test(flavour) ? 'gnu' : 'posix' })),
  );
  const short = PROMISES.filter(({ pattern }) => pattern.length < 14);

  test('each fix compiles, sets the options that it names and no others, and has a promise', () => {
    const rows = fc.array(fc.constantFrom(...short), { minLength: 1, maxLength: 2 });
    const seen = new Set();
    const glue = fc.constantFrom('', '', '', '|', ' ', '*', '.*');
    fc.assert(
      fc.property(rows, glue, options, (rows, glue, options) => {
        const pattern = rows.map((row) => row.pattern).join(glue);
        const parts = rows.map((row) => row.subject);
        const subject = [parts.join(''), ...parts].join('\n');
        for (const fix of fixesOn(pattern, subject, options)) {
          expectAsLabelled(pattern, options, fix, subject.split('\n'));
          const shape = shapeOf(fix.label);
          if (!isTranslation(shape)) seen.add(`${fix.code}: ${shape}`);
        }
      }),
      runs(400),
    );
    expect([...seen].filter((shape) => !promised.has(shape))).toEqual([]);
  });

  test(
    'each remedy makes its line match, and one that allows something loses no line',
    { tags: ['long'] },
    () => {
      const pieces = [
        'a',
        'ab',
        '-',
        ' ',
        '[0-9]+',
        '[a-z]{2}',
        '[^ ,]+',
        '(ab|cd)',
        '\\.',
        '\\w',
        '\\<',
        'a?',
      ];
      const pattern = fc.tuple(fc.constantFrom('', '^'), subjects(pieces, 4), fc.constantFrom('', '$'));
      const lines = fc.array(subjects([...'ab1- ,.\\]^A', 'ab', 'cd'], 5), { minLength: 15, maxLength: 15 });
      const shapes = new Set(PROMISES.map(({ label }) => shapeOf(label)));
      let count = 0;
      fc.assert(
        fc.property(pattern, options, lines, (parts, options, lines) => {
          const pattern = parts.join('');
          if (parse(pattern, settingsWith(options)).faults.length > 0) return;
          for (const line of lines.slice(0, 3).filter((line) => line && !finder(pattern, options)(line))) {
            for (const remedy of remediesFor(pattern, line, options)) {
              count++;
              expect(
                finder(remedy.pattern ?? pattern, { ...options, ...remedy.options })(line),
              ).toBeDefined();
              expectAsLabelled(pattern, options, remedy, lines);
              expect(shapes).toContain(shapeOf(remedy.label));
            }
          }
        }),
        runs(300),
      );
      expect(count).toBeGreaterThan(100);
    },
  );
});

test('each code has a promise, or is known to have no fix', () => {
  const codes = new Set([...PROMISES.map(({ code }) => code), ...WITHOUT_FIX]);
  expect([...codes].sort()).toEqual([...LINT_CODES, 'remedy'].sort());
});

test('each label in the source has a promise', () => {
  const files = ['./', '../explain/', '../explain/miss/'].flatMap((folder) =>
    readdirSync(new URL(folder, import.meta.url))
      .filter((name) => /^\w+\.ts$/.test(name))
      .map((name) => new URL(folder + name, import.meta.url)),
  );
  const texts = [];
  const visit = (node) => {
    if (ts.isStringLiteralLike(node)) texts.push([node.text]);
    if (ts.isTemplateExpression(node))
      texts.push([node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text));
    ts.forEachChild(node, visit);
  };
  for (const file of files)
    visit(ts.createSourceFile('', readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));

  // A message is a sentence, or begins one. A label is a command, and has no full stop.
  const labels = texts.filter(
    (parts) =>
      /^(?!(The|This|These|It|In|For|Leftmost) )[A-Z][a-z]+[ ,]/.test(parts[0]) &&
      !/\.( |$)/.test(parts.join('_')),
  );
  expect(labels.length).toBeGreaterThan(80);
  const unpromised = labels.filter((parts) => {
    const start = parts.map((part) => part.replace(/\W/g, '\\$&')).join('.+');
    return !PROMISES.some(({ label }) => RegExp(`^${start}($|, | and | \\()`).test(label));
  });
  expect(unpromised.map((parts) => parts.join('…'))).toEqual([]);
});
