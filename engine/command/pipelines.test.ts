/** Generated pipelines beside the real bash, grep and sed, as they are written and after a change is written back. */
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { hasGnuTools, run } from '../testing/system.ts';
import { convert } from '../translate/convert.ts';
import { runCommand } from './index.ts';
import { readCommand } from './line/read.ts';
import { rewriteRegex } from './line/rewrite.ts';
import { textOf } from './shell/traced.ts';

const RUNS = Number(process.env.RUNS ?? 60);
const INPUT = 'ab a.b\n\nit\'s $x "b"\nA\\b (a|b)\na+ aab/b\n\tb! é\n';
const list = (text) => fc.constantFrom(...text.split(' '));

const pattern = fc
  .array(
    fc.oneof(
      list(String.raw`a b . a* [ab] \. \\ \$ ^ $ ' " ! a+ b\+ (a|b) \(a\|b\) a{2} é \w x`),
      fc.constant(' '),
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((all) => all.join(''));

const QUOTINGS = [
  (text) => `'${text.replaceAll("'", "'\\''")}'`,
  (text) => `"${text.replace(/["$\\]/g, '\\$&')}"`,
  (text) => `$'${text.replace(/['\\]/g, '\\$&')}'`,
  (text) => text.replace(/[^\w/]/gu, '\\$&'),
];
const quoted = (text) => fc.tuple(text, fc.constantFrom(...QUOTINGS)).map(([text, quote]) => quote(text));
const words = (...all) => fc.tuple(...all).map((all) => all.join(' '));

const script = fc
  .tuple(list('s/P/<&>/ s/P/\\n/g s,P,,2 /P/d /P/!s/$/!/ /P/,$p /P/{N;s/\\n/+/} 1,/P/c\\X /P/q3'), pattern)
  .map(([script, pattern]) => script.replace('P', () => pattern));
const stage = fc.oneof(
  words(fc.constant('grep'), list('-e -Ee -ve -iEe -oe -ce -ne -we -xve -Fe -A1 -m1'), quoted(pattern)),
  words(fc.constant('sed'), list('-e -E -n -se'), quoted(script)),
);
const pipeline = fc
  .tuple(fc.array(stage, { minLength: 1, maxLength: 3 }), fc.constantFrom(' | ', '|', ' \\\n  | ', ' |\n'))
  .map(([stages, bar]) => stages.join(bar));
const lines = fc.sample(pipeline, { seed: 12, numRuns: RUNS });

/** In a restricted shell that can start only grep and sed. */
function inBash(lines) {
  const prelude =
    'g=$(type -P grep) s=$(type -P sed) PATH=/dev/null; hash -p $g grep; hash -p $s sed; set -rf\n';
  const each = lines.map((line) => `printf %s "$1" | {\n${line}\n}; printf '\\0%d\\0' $?\n`);
  const parts = run('bash', ['-s', INPUT], prelude + each.join('')).stdout.split('\0');
  return lines.map((_, at) => ({ output: parts[2 * at], status: Number(parts[2 * at + 1]) }));
}

describe.skipIf(!hasGnuTools)('generated pipelines', () => {
  const cases = lines
    .map((line) => ({ line, ours: runCommand(line, INPUT, 'gnu') }))
    .filter(({ ours }) => 'output' in ours);

  it('print what they print in bash', () => {
    expect(cases.length).toBeGreaterThan(RUNS * 0.7);
    const real = inBash(cases.map(({ line }) => line));
    expect(cases).toEqual(cases.map(({ line }, at) => ({ line, ours: real[at] })));
  });

  it('print the same once a regex is converted to the other syntax', () => {
    const converted = cases.flatMap(({ line, ours }) => {
      const command = readCommand({ line, variables: {} }, 'gnu');
      const regex = command.regexes.at(-1);
      const syntax = regex.settings.syntax === 'ere' ? 'bre' : 'ere';
      const { pattern } = convert(parse(textOf(regex.chars), regex.settings), {
        syntax,
        readers: [regex.settings.flavour],
      });
      const source = pattern !== undefined && rewriteRegex(command, regex, { pattern, syntax });
      return source ? [{ line: source.line, ours }] : [];
    });
    expect(converted.length).toBeGreaterThan(cases.length * 0.8);
    const real = inBash(converted.map(({ line }) => line));
    expect(converted).toEqual(converted.map(({ line }, at) => ({ line, ours: real[at] })));
  });
});
