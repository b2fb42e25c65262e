import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../testing/arbitraries.ts';
import { hasGnuTools, run } from '../../testing/system.ts';
import { worded } from '../../testing/words.ts';
import { describeCommand } from './describe.ts';
import { compareCommand } from './systems/command.ts';
import { readCommand } from '../line/read.ts';
import { rewriteRegex } from '../line/rewrite.ts';
import { quoteWord } from '../shell/quoting.ts';
import { textOf } from '../shell/traced.ts';
import { changedValues } from '../line/values.ts';

const raw = String.raw;
const read = (line, variables = {}) => readCommand({ line, variables }, 'gnu');
const notesOn = (line, variables) => worded(describeCommand(read(line, variables))).notes;
const assignmentsOf = (values) =>
  Object.entries(values)
    .map(([name, value]) => `${name}=${quoteWord(value)}; `)
    .join('');

describe('a value that holds the delimiter', () => {
  const INPUT = '/usr/bin\n/opt/usr/bin\na|b/c\nROOT\n';
  const CASES = [
    ['sed "s/$a/X/"', {}, 'sed "s|$a|X|"', 'X\n/optX\na|b/c\nROOT\n'],
    ['sed -n "s/ROOT/$a/p"', {}, 'sed -n "s|ROOT|$a|p"', '/usr/bin\n'],
    ['sed "/$a/d"', {}, raw`sed "\|$a|d"`, 'a|b/c\nROOT\n'],
    [`sed -n 's/^'"$a"'$/X/p'`, {}, `sed -n 's|^'"$a"'$|X|p'`, 'X\n'],
    ['sed -n s/ROOT/$a/p', {}, 'sed -n s,ROOT,$a,p', '/usr/bin\n'],
    [raw`sed -n "s/\/opt$a/X/p"`, {}, 'sed -n "s|/opt$a|X|p"', 'X\n'],
    ['sed -n "s/ROOT/$a/env/p"', {}, 'sed -n "s|ROOT|$a/env|p"', '/usr/bin/env\n'],
    ['sed -n "s/$b/$a/p"', { b: 'a|b/c' }, 'sed -n "s#$b#$a#p"', '/usr/bin\n'],
    ['sed -n "s|$b|$a|p"', { b: 'a|b' }, 'sed -n "s#$b#$a#p"', '/usr/bin/c\n'],
    ['sed -n "/^$a/,/$b/p"', { b: '|b/' }, raw`sed -n "\|^$a|,\#$b#p"`, '/usr/bin\n/opt/usr/bin\na|b/c\n'],
    ['sed -n "$b s/$a/X/p"', { b: '/opt/' }, 'sed -n "$b s|$a|X|p"', '/optX\n'],
    ['sed -n "s/ROOT/$b/;4p"', { b: 'a/w' }, 'sed -n "s|ROOT|$b|;4p"', 'a/w\n'],
    ['sed -n "y/$b/123/;3p"', { b: 'b/c' }, 'sed -n "y|$b|123|;3p"', 'a|123\n'],
  ].map(([line, more, ...rest]) => [line, { a: '/usr/bin', ...more }, ...rest]);

  it.each(CASES)('in %s, with %j, gets another delimiter', (line, values, mended) => {
    expect(notesOn(line, values)[0].fix.source).toEqual({ line: mended, variables: values });
    const set = assignmentsOf(values);
    expect(notesOn(set + line)[0].fix.source).toEqual({ line: set + mended, variables: {} });
  });

  it.skipIf(!hasGnuTools).each(CASES)('in %s, with %j, then works in bash', (line, values, _, output) => {
    const [{ fix }] = notesOn(assignmentsOf(values) + line);
    expect(run('bash', ['-c', fix.source.line], INPUT)).toMatchObject({ stdout: output, status: 0 });
  });

  it.each([
    ['sed "s/$a/X/"', '[/]'],
    ['sed "s/$a/X/"', raw`a\/b`],
    ['sed "s/$a/"', 'a/b'],
    ['sed "$a"', 's/a/b/'],
    ['sed "s/x/$a/"', raw`a\&b`],
  ])('is no fault in %s, with %j', (line, a) => expect(notesOn(line, { a })).toEqual([]));
});

it.each([
  ['sed "s/$a/X/"', '/|#,@%:~', 'error'],
  ['sed "s/x/$a/"', 'a=1&b=2', 'warning'],
  ['sed "s/x/$a/"', '[&]', 'info'],
  ['sed "s/x/$a/"', raw`\1`, 'error'],
])('in %s, only the value %j can be mended', (line, a, severity) => {
  const [note] = notesOn(line, { a });
  expect(note).toMatchObject({
    severity,
    message: expect.stringMatching(/[Cc]hange (the|that) variable in your script/),
  });
  expect(note.fix).toBeUndefined();
});

it('a value that ends a regex of awk is named', () =>
  expect(notesOn('awk "/$a/"', { a: 'usr/bin' })[0].message).toContain('The value of `$a` contains a `/`'));

describe('a change to a regex', () => {
  it.each([
    ['grep -E "$x"', 'a|b', { pattern: '^(a|b)$' }, 'grep -E "^($x)$"'],
    ['grep "$x"', 'a', { pattern: 'ab' }, 'grep "$x""b"'],
    ['grep "$x"', 'a', { pattern: 'a[0-9]' }, 'grep "$x""[0-9]"'],
    ['grep "^$x\\s"', 'a', { pattern: '^a[[:space:]]' }, 'grep "^$x""[[:space:]]"'],
    ['grep "$x$x"', 'a', { pattern: 'a.*a' }, 'grep "$x.*$x"'],
    ['grep "a$x"', 'a', { pattern: 'a' }, 'grep "$x"'],
    [`sh -c "grep '$x' f"`, 'a', { pattern: '^a' }, `sh -c "grep '^$x' f"`],
    ['grep $x a', '-v', { syntax: 'ere' }, 'grep -E $x a'],
  ])('in %s goes beside the value %j', (line, x, change, expected) => {
    const command = read(line, { x });
    expect(rewriteRegex(command, command.regexes[0], change)).toEqual({ line: expected, variables: { x } });
  });

  it.each([
    ['grep "^$x"', '.txt', raw`^\.txt`, raw`\.txt`],
    ['grep "^$x"', '.txt', '^[.]txt', '[.]txt'],
    [raw`grep "$x-\d"`, raw`\d`, raw`[0-9]-\d`, '[0-9]'],
  ])('in %s goes into the value %j, where its fault is', (line, x, pattern, mended) => {
    const command = read(line, { x });
    const source = rewriteRegex(command, command.regexes[0], { pattern });
    expect(source).toEqual({ line, variables: { x: mended } });
    expect(changedValues(command, readCommand(source, 'gnu'))).toMatchObject([{ from: x, to: mended }]);
  });

  it.each([
    [raw`grep "$x-\d"`, raw`\d`, '[0-9]-[0-9]', 'grep "$x-[0-9]"', '[0-9]'],
    [raw`grep "\d$x"`, raw`\s`, '[[:digit:]][[:space:]]', 'grep "[[:digit:]]$x"', '[[:space:]]'],
    [raw`grep "\d$x"`, '9', '[0-9]9', 'grep "[0-9]$x"', '9'],
    ['grep "[$x]"', 'a-z', '[^a-z_]', 'grep "[^$x""_]"', 'a-z'],
    [raw`grep -E "$x+"`, raw`\w`, raw`[[:alnum:]_]{1,}`, 'grep -E "$x{1,}"', '[[:alnum:]_]'],
  ])('in %s, with %j, is split where the value ends', (line, x, pattern, mended, value) => {
    const command = read(line, { x });
    const source = rewriteRegex(command, command.regexes[0], { pattern });
    expect(source).toEqual({ line: mended, variables: { x: value } });
  });
});

describe('every rewrite of a generated command', () => {
  const pick = (words) => fc.constantFrom(...words.split(' '));
  const value = fc
    .array(pick(raw`a b / / . | & + \d \s \+ # (a) $1 '`), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join(''));
  const side = fc
    .array(pick(raw`$x $x $y a . \d \+`), { minLength: 1, maxLength: 3 })
    .map((parts) => parts.join('').replaceAll(/\$(\w)/g, '$${$1}'));
  const commands = fc
    .record({
      values: fc.record({ x: value, y: value }, { noNullPrototype: true }),
      isAssigned: fc.boolean(),
      namesFile: fc.boolean(),
      template: fc.constantFrom(
        'sed "s/A/B/"',
        'sed -E "s|A|B|g"',
        'sed "/A/d;s/B/z/"',
        'grep "A"',
        'grep -E -e "A" -e "B"',
        'grep "A" | sed "s/B//"',
        'awk "/A/"',
      ),
      a: side,
      b: side,
    })
    .map(({ values, isAssigned, namesFile, template, a, b }) => {
      const use = template.replace('A', () => a).replace('B', () => b) + (namesFile ? '; : "$x"' : '');
      const source = isAssigned
        ? { line: assignmentsOf(values) + use, variables: {} }
        : { line: use, variables: values };
      return { source, values, namesFile };
    });

  /** The values as bash has them, or as they are in their fields. */
  function valuesOf({ line, variables }) {
    if ('x' in variables) return variables;
    const printed = run('bash', ['-c', `${line.replace(/(sed|grep|awk) .*/s, '')} printf '%s\\0' "$x" "$y"`]);
    const [x, y] = printed.stdout.split('\0');
    return { x, y };
  }

  /** Each with whether it has a cause to touch a value. */
  function* rewritesOf(command) {
    const { notes } = worded(describeCommand(command));
    for (const { fix } of notes)
      if (fix) yield [fix.source, !command.calls.some(({ call }) => call.kind === 'refused')];
    const [regex] = command.regexes;
    if (regex && notes.every(({ severity }) => severity !== 'error')) {
      const pattern = textOf(regex.chars);
      const changed = (change) => rewriteRegex(command, regex, change);
      yield [changed({ pattern: `^${pattern}` }), false];
      yield [changed({ pattern: `${pattern}z*` }), false];
      yield [changed({ ignoreCase: true }), false];
      yield [changed({ pattern: pattern.replace(raw`\d`, '[0-9]').replace('.', '[.]') }), true];
      yield [changed({ syntax: regex.settings.syntax === 'ere' ? 'bre' : 'ere' }), true];
    }
    const comparing = compareCommand(command, 'gnu', 'a/b\na+ 1\n');
    let step;
    while (!(step = comparing.next()).done);
    yield [step.value.portable?.rewrite, true];
  }

  it.skipIf(!hasGnuTools)('keeps each value, or reports it, and keeps one that is used elsewhere', () => {
    const counts = { kept: 0, changed: 0 };
    fc.assert(
      fc.property(commands, ({ source, values, namesFile }) => {
        const command = readCommand(source, 'gnu');
        for (const [rewritten, mayChange] of rewritesOf(command)) {
          if (!rewritten) continue;
          const after = valuesOf(rewritten);
          const differing = ['x', 'y'].filter((name) => after[name] !== values[name]);
          const reported = changedValues(command, readCommand(rewritten, 'gnu'));
          expect(
            reported.map(({ name, to }) => [name, to]),
            rewritten.line,
          ).toEqual(differing.map((name) => [name, after[name]]));
          if (!mayChange) expect(differing, rewritten.line).toEqual([]);
          if (namesFile) expect(after.x, rewritten.line).toBe(values.x);
          counts[differing.length > 0 ? 'changed' : 'kept']++;
        }
      }),
      runs(80),
    );
    expect(counts.kept).toBeGreaterThan(100);
    expect(counts.changed).toBeGreaterThan(10);
  });
});
