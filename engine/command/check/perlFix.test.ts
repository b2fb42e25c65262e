import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { word } from '../../message.ts';
import { runs } from '../../testing/arbitraries.ts';
import { hasGnuTools } from '../../testing/system.ts';
import { readCommand } from '../line/read.ts';
import { quoteWord } from '../shell/quoting.ts';
import { runReal } from '../testing/realTools.ts';
import { isPerlCall, perlFixOf } from './perlFix.ts';

function fixOf(line, subject, variables = {}) {
  const command = readCommand({ line, variables }, 'gnu');
  for (const steps = perlFixOf(command, command.calls.findIndex(isPerlCall), subject); ;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

const r = String.raw;
const SUBJECT = 'id=1 id=22, a "x" /a/b\nID=3 id= 10.0.0.1\n# the the end\n"k": "v" <b>c</b>\n';

const FIXES = [
  [r`grep -P '\d{2}\.\d'`, r`grep -E '[0-9]{2}\.[0-9]'`],
  [r`grep --perl-regexp -c '(?i)id=\K\w'`, r`grep -iE -c 'id=[A-Za-z0-9_]'`],
  [r`grep -Po '(?:\d+\.){3}\d++'`, r`grep -oE '([0-9]+\.){3}[0-9]+'`],
  [r`grep -oP '<.+?>'`, r`grep -oE '<.[^>]*>'`],
  [r`grep -oP '<b>.*?</b>'`, r`grep -oE '<b>[^<]*</b>'`],
  [r`grep -cP '[^\x00-\x7F]'`, r`grep -cE '[^ -~[:cntrl:]]'`],
  [r`grep -P '^(?!#)'`, r`grep -vE '^#'`],
  [r`grep -P '(?<!\d)\d(?=,| )'`, r`grep -E '(^|[^0-9])[0-9](,| )'`],
  [r`grep -P '(?:#|;) (?<w>\w+) \k<w>'`, r`grep -E '(#|;) ([A-Za-z0-9_]+) \2'`],
  [r`grep -oP 'id=\K\d+'`, r`grep -oE 'id=[0-9]+' | sed -nE 's/^id=(.+)$/\1/p'`],
  [r`grep -oP '(?<=<b>).*?(?=<)'`, r`grep -oE '<b>[^<]*<' | sed -nE 's/^<b>(.+)<$/\1/p'`],
  [
    r`grep -oiP '\bid=\s*\K\d*' | head`,
    r`grep -oiE '\bid=[[:space:]]*[0-9]*' | sed -nE 's/^id=[[:space:]]*([0-9]*)$/\1/I;/./p' | head`,
  ],
  [r`grep -oP '/a/\K.' 2>/dev/null`, r`grep -oE '/a/.' 2>/dev/null | sed -nE 's/^\/a\/(.+)$/\1/p'`],
  [r`grep -oP 'z\K.' >out; cat out`, r`grep -oE 'z.' | sed -nE 's/^z(.+)$/\1/p' >out; cat out`],
  [r`grep -oP 'z\K.' || echo none`, r`grep -oE 'z.' | sed -nE 's/^z(.+)$/\1/p' | grep . || echo none`],
  [r`x=$(grep -oP '#\K.*'); echo "$x"`, r`x=$(grep -oE '#.*' | sed -nE 's/^#(.+)$/\1/p'); echo "$x"`],
];

describe('the fix for grep -P', () => {
  test.each(FIXES)('of %s is %s', (line, fixed) => expect(fixOf(line, SUBJECT)?.source.line).toBe(fixed));

  test.skipIf(!hasGnuTools)('prints the same with the real tools', () => {
    const [meant, got] = [0, 1].map((side) =>
      runReal(
        FIXES.map((pair) => ({ command: pair[side], input: SUBJECT })),
        'gnu',
      ),
    );
    expect(got).toEqual(meant);
  });

  test.each([
    ['Perl takes the first branch', r`grep -oP 'http|https'`],
    ['no list can stand for the lazy repetition in the subject', r`grep -oP 'ID.*? 10'`],
    ['the matches overlap in the subject', r`grep -oP '(?<=")[^"]*(?=")'`],
    ['sed would see the names of the files', r`grep -oP 'id=\K\d+' a b`],
    ['sed would see the numbers of the lines', r`grep -noP 'id=\K\d+'`],
    ['sed would have the value written into it', r`k=id; grep -oP "$k=\K\d+"`],
    ['the repetition gives nothing back', r`grep -P '\d++1'`],
    ['-i does not hold for all of it', r`grep -iP '(?-i)q'`],
  ])('is not offered where %s', (_, line) => expect(fixOf(line, SUBJECT)).toBeNull());

  test('says where it can differ', () => {
    const said = word(fixOf(r`grep -oP '(?<=\s)\d'`, SUBJECT).message);
    expect(said).toMatch(/outside ASCII.*overlaps.*exit status/);
    expect(word(fixOf(r`grep -oP '<b>.*?</b>'`, SUBJECT).message)).toContain(
      'can miss matches in other text',
    );
  });

  const pick = (words) => fc.constantFrom(...words.split(' '));
  const item = fc
    .tuple(
      pick(r`a a b = = 1 . \d \w \s [^a] [ab] (a|b1) (a|ab) (?:ab) (?i:a) (b|)`),
      fc.constantFrom('', '', '', '', '*', '+', '?', '*?', '+?', '++', '{1,2}'),
    )
    .map((parts) => parts.join(''));
  const items = (maxLength) =>
    fc
      .array(fc.oneof({ weight: 9, arbitrary: item }, { weight: 1, arbitrary: pick(r`\b ^ $`) }), {
        minLength: 1,
        maxLength,
      })
      .map((all) => all.join(''));
  const none = fc.constant('');
  const lines = fc
    .tuple(
      pick('-oP -oP -oP -oiP -P -cP -wP -owP -oxP -vP'),
      fc.oneof(
        none,
        none,
        items(2).map((text) => r`${text}\K`),
        items(2).map((text) => r`${text}\K`),
        pick('(?<=a) (?<!b) ^(?!a)'),
      ),
      items(3),
      fc.oneof(
        none,
        none,
        none,
        items(1).map((text) => `(?=${text})`),
        pick('(?!a)'),
      ),
    )
    .map(([options, ...parts]) => `grep ${options} ${quoteWord(parts.join(''))}`);
  const text = fc
    .array(fc.string({ unit: fc.constantFrom(...'aaabbA11= '), maxLength: 9 }), {
      minLength: 40,
      maxLength: 40,
    })
    .map((all) => `${all.join('\n')}\n`);

  test.skipIf(!hasGnuTools)('of a generated call prints the same on text that it was not tried on', () => {
    const sample = fc.sample(fc.tuple(lines, text), runs(200));
    const cases = sample.flatMap(([line, input]) => {
      const fix = fixOf(line, '');
      return fix && !/overlaps|an empty one|find less/.test(word(fix.message))
        ? [{ line, fixed: fix.source.line, input }]
        : [];
    });
    const [meant, got] = ['line', 'fixed'].map((key) =>
      runReal(
        cases.map((each) => ({ command: each[key], input: each.input })),
        'gnu',
      ),
    );
    const wrong = cases.filter((_, at) => meant[at].output !== got[at].output);
    expect(wrong.slice(0, 8)).toEqual([]);
    expect(cases.length / sample.length).toBeGreaterThan(0.3);
  });
});
