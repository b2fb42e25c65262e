/** Rewrites of generated commands, run by the real shell and tools. No script holds `e`, `r` or `w` as a command. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runs } from '../../../testing/arbitraries.ts';
import { hasCommands, hasGnuTools, run } from '../../../testing/system.ts';
import { compareCommand } from './command.ts';

const pick = (words) => fc.constantFrom(...words.split(' '));
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const some = (part, maxLength, gap = '') =>
  fc.array(part, { minLength: 1, maxLength }).map((parts) => parts.join(gap));

const pattern = some(
  fc.oneof(
    pick(
      String.raw`a b* . \s \S\+ \w a\? b\+ a\|b \(a\|b\) [a\t] [^\t] \t \x61 a\{,2\} ( + { | \. \/ [/] ^ $ ' "`,
    ),
    fc.constant(String.raw`[ \t]`),
  ),
  3,
);
const address = fc.oneof(
  fc.constant(''),
  fc.constant(''),
  pick('2 $ $! 1,2 2,+1'),
  joined(fc.constant('/'), pattern, pick('/ / /! /I /,$')),
);
const action = fc.oneof(
  joined(
    fc.constant('s/'),
    pattern,
    fc.constant('/'),
    some(pick(String.raw`X & \0 \& \n \t \x41 \o046 \\ \/ $`), 2),
    pick('/ /g /2 /p'),
  ),
  pick('p d N G h x z t T b bx tx P D'),
  joined(pick('a i c'), fc.constantFrom(' X\n', '\\  X\n', ' X\\tY\n')),
);
const command = joined(address, action);
const script = joined(
  some(fc.oneof(command, command, joined(address, fc.constant('{'), command, fc.constant('}'))), 3, ';'),
  fc.constantFrom('', ';:x', ';:x;p'),
);
const quoted = (text) =>
  fc
    .tuple(text, fc.boolean())
    .map(([text, isSingle]) =>
      isSingle ? `'${text.replaceAll("'", `'\\''`)}'` : `"${text.replace(/["$\\]/g, '\\$&')}"`,
    );
const sed = joined(fc.constantFrom('sed ', 'sed -n ', 'sed -e ', 'sed --quiet '), quoted(script));
const grep = joined(fc.constantFrom('grep -e ', 'grep -oe ', 'grep --count -e '), quoted(pattern));
const line = fc.oneof(sed, sed, joined(grep, fc.constant(' | '), sed));
const input = some(fc.string({ unit: fc.constantFrom(...'aabbA \t/.+('), maxLength: 6 }), 5, '\n').map(
  (text) => `${text}\n`,
);

function compare(line, input) {
  for (const steps = compareCommand({ line, variables: {} }, 'gnu', input); ;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** What each line prints, from one shell. */
function printed(prelude, trials) {
  const script = trials.map(([line, input]) => `{ ${line}\n} <<'END'\n${input}END\nprintf '\\0'\n`);
  return run('bash', [], prelude + script.join('')).stdout.split('\0');
}

const busybox = process.env.BUSYBOX ?? 'busybox';

test.skipIf(!hasGnuTools || !hasCommands(busybox))(
  'a rewrite prints in GNU and in BusyBox what the original did',
  () => {
    const sample = fc.sample(fc.tuple(line, input), runs(100));
    const offers = sample.flatMap(([line, input]) => {
      const { portable } = compare(line, input);
      return portable?.keeps === 'GNU' ? [{ line, input, rewrite: portable.rewrite.line }] : [];
    });
    const [originals, rewrites] = ['line', 'rewrite'].map((key) =>
      offers.map((offer) => [offer[key], offer.input]),
    );
    const expected = printed('', originals);
    for (const prelude of ['', `sed() { ${busybox} sed "$@"; }\n`]) {
      const actual = printed(prelude, rewrites);
      expect(offers.filter((_, at) => actual[at] !== expected[at])).toEqual([]);
    }
    expect(expected.filter((output) => output !== '').length).toBeGreaterThan(sample.length / 3);
  },
);
