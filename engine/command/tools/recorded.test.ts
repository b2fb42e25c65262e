/** What the real tools of three systems were recorded to print. */
import { describe, expect, test } from 'vitest';
import { sharedCases } from '../../testing/shared.ts';
import { runCommand } from '../index.ts';
import { recording } from '../testing/recordings.ts';

const constructs = sharedCases('commands/constructs.jsonl');
const oneLiners = sharedCases('commands/one-liners.jsonl');

/** A result is exact, or it says that it is not known. Anything else is wrong. */
function expectExact(all, system, share) {
  const cases = all.filter((each) => !each[system]?.unrecorded);
  const wrong = [];
  let exact = 0;
  for (const { command, input, gnu, [system]: real = gnu } of cases) {
    const ours = runCommand(command, input, system);
    if ('unknown' in ours) continue;
    if (real.error ? 'error' in ours : ours.output === real.output && ours.status === real.status) exact++;
    else wrong.push({ command, ours, real });
  }
  expect(wrong).toEqual([]);
  expect(exact / cases.length).toBeGreaterThanOrEqual(share);
}

describe.skipIf(!constructs || !oneLiners)('the recordings', () => {
  test('of constructs on gnu', () => expectExact(constructs, 'gnu', 0.99));
  test('of one-liners on gnu', () => expectExact(oneLiners, 'gnu', 0.99));

  describe.each(['macos', 'alpine'])('on %s', (system) => {
    const part = (differs) => oneLiners.filter((each) => system in each === differs);
    test('of constructs', () => expectExact(constructs, system, 0.95));
    test('of one-liners that differ from gnu', () => expectExact(part(true), system, 0.9));
    test('of the other one-liners', () => expectExact(part(false), system, 0.97));
  });
});

test.each([
  ['gnu', 0.75],
  ['macos', 0.8],
  ['alpine', 0.9],
])('the cases that are easy to get wrong on %s', (system, share) =>
  expectExact([...recording('corrections'), ...recording('differences')], system, share),
);
