import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasGnuTools } from '../../testing/system.ts';
import { runCommand } from '../index.ts';
import { readCommand } from '../line/read.ts';
import { runReal } from '../testing/realTools.ts';

const WORDS =
  '-2 -0 -n -n -c -c -n1 -c3 -n-1 -c-2 -q -v -x -- - 0 1 2 02 -1 -9 +2 -0 x 1k 1.5 --lines=1 --by'.split(' ');
const INPUTS = ['', 'a\nbc\n\ndef\n', 'ab\ncd', 'aé\nü\n'];
const cases = fc
  .sample(fc.tuple(fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }), fc.constantFrom(...INPUTS)), {
    seed: 1,
    numRuns: 500,
  })
  .map(([words, input]) => ({ command: `head ${words.join(' ')}`, input }));

test.skipIf(!hasGnuTools)('generated calls do what they do in GNU head', () => {
  const known = cases.flatMap((each) => {
    const ours = runCommand(each.command, each.input, 'gnu');
    // The input stands for a file that is named, and the real head would not find that file.
    const namesFile = readCommand({ line: each.command, variables: {} }, 'gnu').calls[0].files.some(
      ({ text }) => text !== '-',
    );
    return 'unknown' in ours || namesFile
      ? []
      : [{ ...each, result: 'error' in ours ? { error: true } : ours }];
  });
  const real = runReal(known, 'gnu');
  expect(known).toEqual(known.map((each, at) => ({ ...each, result: real[at] })));
  expect(real.filter(({ output }) => output).length).toBeGreaterThan(80);
});

test.each(['head a b', 'head *.log', 'xargs head', 'head -v', 'head -c 1k', 'head -c 1 <<< é'])(
  'what %s prints is not known',
  (line) => expect(runCommand(line, 'a\n', 'gnu')).toHaveProperty('unknown'),
);
