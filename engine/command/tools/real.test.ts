/** The tools that are not run: the lines that the panels match are those that the real tool selects. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compileFor } from '../../systems/matcher.ts';
import { hasCommands, hasGnuTools, run } from '../../testing/system.ts';
import { readCommand } from '../line/read.ts';
import { textOf } from '../shell/traced.ts';

const raw = String.raw;
const NAMES = ['a.c', 'abc', 'aab', 'a+', 'a b', 'a\tb', 'a\\t', 'A.H', 'a{2}', '(a|b)', 'b"', 'ta'].sort();
const hasTools = hasGnuTools && hasCommands('gawk', 'find', 'expr');

function matched(line, texts) {
  const [{ chars, settings }] = readCommand({ line, variables: {} }, 'gnu').regexes;
  const { matcher } = compileFor(textOf(chars), settings);
  return texts.filter((text) => matcher.exec(text));
}

const linesOf = (script, input = '') =>
  run('bash', ['--norc', '-c', script], input).stdout.split('\n').slice(0, -1);

it
  .skipIf(!hasTools)
  .each([
    raw`gawk '/a[ \t]b/'`,
    raw`gawk '/a{2}|\"/'`,
    raw`gawk '/\141\.\y/'`,
    raw`gawk '$0 ~ "a\\.c"'`,
    raw`gawk '$0 ~ "a\.c"'`,
    raw`gawk '$0 ~ "\\\\t"'`,
    raw`gawk -v re='a\\+' '$0 ~ re'`,
    raw`gawk -v p=b 'match($0, "^" p)'`,
    raw`gawk 'BEGIN { IGNORECASE = 1 } /h$/'`,
  ])('%s', (line) => expect(matched(line, NAMES)).toEqual(linesOf(line, NAMES.join('\n'))));

it
  .skipIf(!hasTools)
  .each([
    raw`-regex 'a.*'`,
    raw`-regex '\./a+b'`,
    raw`-regex '.*a\{2\}.*'`,
    raw`-regex '.*(a|b)'`,
    raw`-iregex '.*\.\(c\|h\)'`,
    raw`-regextype posix-extended -regex '.*/(a{2}b|t)'`,
    raw`-regextype sed -regex '.*a+'`,
  ])('find %s', (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'leftmost-'));
  for (const name of NAMES) writeFileSync(join(folder, name), '');
  const line = `find . ${test} -type f`;
  const real = linesOf(`cd '${folder}' && ${line}`).sort();
  rmSync(folder, { recursive: true });
  expect(
    matched(
      line,
      NAMES.map((name) => `./${name}`),
    ),
  ).toEqual(real);
});

it
  .skipIf(!hasTools)
  .each([
    raw`expr "$x" : 'b'`,
    raw`expr "$x" : '^a\+b'`,
    raw`expr match "$x" 't\|a+'`,
    raw`[[ $x =~ ^a"."c|\( ]]`,
    raw`[[ $x =~ "a{2}" ]]`,
    raw`grep -qw a <<< "$x"`,
    raw`grep -qxE 'a|a.c' <<< "$x"`,
  ])('%s', (line) => {
  const loop = `while IFS= read -r x; do ${line} >/dev/null && printf '%s\n' "$x"; done`;
  expect(matched(line, NAMES)).toEqual(linesOf(loop, `${NAMES.join('\n')}\n`));
});
