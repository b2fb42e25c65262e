/** Compares our reading and writing of words with the real bash. The only command that it is given is printf. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hasGnuTools, run } from '../../testing/system.ts';
import { regexOfTest } from '../tools/bash.ts';
import { printedBy } from './printing.ts';
import { readScript } from './script.ts';
import { applyChanges, changeArgument } from './writing.ts';

const RUNS = Number(process.env.RUNS ?? 400);
const sample = (arbitrary) => fc.sample(arbitrary, { seed: 12, numRuns: RUNS });
const joined = (pieces, maxLength = 4) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));
const list = (text) => text.split(' ');

/** A restricted shell with no path can start nothing and write no file, however wrongly a line is quoted. */
const SAFELY = 'PATH=/dev/null; set -r\n';
const PRELUDE = `set -f; v='p  q'; w='\\.*'; e=; `;
const bare = fc.constantFrom(
  ...list(String.raw`a 1 . * [a-z] \. \\ \' \" \$ {x,y} {1..3} {a} {,z} ^ % = é $v $w ${'${v}'} $e`),
  '\\ ',
  '\\\n',
);
const single = joined([...list(String.raw`a \ " $v { } , *`), ' ', '\n']).map((text) => `'${text}'`);
const double = joined([
  ...list(String.raw`a \\ \. \" \$ ' $v ${'${w}'} $e $/ {1,2}`),
  ' ',
  '\\\n',
  '\\`',
]).map((text) => `"${text}"`);
const ansi = joined(
  list(String.raw`g \t \n \\ \' \" \? \e \x41 \x7 \101 \7 \u00e9 \U0001F600 \xc3\xa9 \cA \c? \q \0`),
).map((text) => `$'${text}'`);
const word = fc
  .array(fc.oneof(bare, single, double, ansi), { minLength: 1, maxLength: 4 })
  .map((all) => `k${all.join('')}`);

/** What each line prints. */
function inBash(lines) {
  const { stdout, stderr } = run(
    'bash',
    [],
    SAFELY + PRELUDE + lines.map((line) => `${line}\nprintf '\\0\\0\\0'\n`).join(''),
  );
  expect(stderr).toBe('');
  return stdout.split('\0\0\0').slice(0, -1);
}

const lastProgram = (line) => readScript(PRELUDE + line, {}).pipelines.at(-1).stages[0].programs[0];
const printing = (words) => `printf '<%s>' ${words}`;
const bracketed = (args) => args.map(({ text }) => `<${text}>`).join('');

describe.skipIf(!hasGnuTools)('as bash does', () => {
  it('expands words', () => {
    // A name that a brace expansion completes, as in `$v{x,y}`, is beyond us.
    const lines = sample(word)
      .filter((text) => !/\$\w+(\\\n)*[\w{]{2}|\$\w(\\\n)*[\w{]/.test(text))
      .map(printing);
    expect(lines.map((line) => [line, bracketed(lastProgram(line).args.slice(1))])).toEqual(
      inBash(lines).map((printed, at) => [lines[at], printed]),
    );
  });

  it('writes any text in place of an argument, also for a shell within the shell', () => {
    const text = joined(
      [...list(String.raw`a \ \\ ' " $ $v $(x) ! * { , } ; & # ~ é`), '`', ' ', '\n', '\t', '\r'],
      6,
    );
    const places = list(String.raw`a 'a' "a" $'a' a'b'"c" "a$e" a$e "${'${e}'}a"'b' "$w"'a'`);
    const around = [
      (line) => line,
      (line) => `eval '${line.replaceAll("'", "'\\''")}'`,
      (line) => `eval "${line.replace(/[$"\\]/g, '\\$&')}"`,
    ];
    const cases = sample(fc.tuple(fc.constantFrom(...places), fc.constantFrom(...around), text)).map(
      ([place, wrap, added]) => {
        const line = PRELUDE + wrap(printing(place));
        const programs = readScript(line, {}).pipelines.flatMap(({ stages }) => stages[0].programs);
        const argument = programs.find(({ name }) => name === 'printf').args[1];
        const wanted = argument.text.replace('a', () => added);
        const changes = changeArgument(argument, wanted, line);
        return [applyChanges({ line, variables: {} }, changes).line, `<${wanted}>`];
      },
    );
    expect(inBash(cases.map(([line]) => line)).map((printed, at) => [cases[at][0], printed])).toEqual(cases);
  });

  it('prints with echo and printf', () => {
    const text = joined([
      ...list(String.raw`a \n \t \\ \c \0101 \101 \x41 \u00e9 \" \q %s %% %b %-3s %4s -n`),
      ' ',
    ]).map((text) => `'${text}'`);
    const lines = sample(
      fc.tuple(
        fc.constantFrom('echo', 'echo -n', 'echo -e', 'echo -ne', 'echo -eE', 'printf', 'printf --'),
        fc.array(text, { maxLength: 3 }),
      ),
    )
      .map(([name, args]) => [name, ...args].join(' '))
      .filter((line) => printedBy(lastProgram(line)) !== null);
    expect(lines.length).toBeGreaterThan(RUNS / 2);
    expect(lines.map((line) => [line, printedBy(lastProgram(line))])).toEqual(
      inBash(lines).map((printed, at) => [lines[at], printed]),
    );
  });

  it('reads the right side of =~', () => {
    const piece = list(String.raw`a . a* (a|b) [ab] [\.] ["."a] \. \* \a "." 'a*' "$w" $w [^"a"] \\ b+`);
    const subjects = ['a', 'ab', '.', '\\', 'a*', '\\.*', 'b.', '..'];
    const test = (right) =>
      subjects.map((text) => `[[ '${text}' =~ ${right} ]]; printf '%s ' $? "$BASH_REMATCH"`).join('; ');
    const rights = sample(
      fc
        .array(fc.constantFrom(...piece), { minLength: 1, maxLength: 3 })
        .map((all) => all.join('').replace(/\$w(?=\w)/g, '${w}')),
    );
    const patterns = rights.map(
      (right) => regexOfTest(readScript(`${PRELUDE}[[ x =~ ${right} ]]`, {}).tests[0], 'gnu', {}).pattern,
    );
    expect(
      inBash(patterns.map((pattern) => `re='${pattern}'; ${test('$re')}`)).map((printed, at) => [
        rights[at],
        printed,
      ]),
    ).toEqual(inBash(rights.map(test)).map((printed, at) => [rights[at], printed]));
  });
});
