import { expect, test } from 'vitest';
import { FIRST_MATCH, lineWork } from '../../state/work.ts';
import { Analysis } from './analysis.ts';
import { Job } from './job.ts';

function start(pattern, subject, more = {}, options = {}) {
  const query = {
    revision: 1,
    pattern,
    options: lineWork('', '', options).options,
    viewport: [[0, 100]],
    focus: FIRST_MATCH,
    stopped: false,
    step: null,
    why: false,
    page: null,
    substitution: null,
    tests: null,
    ...more,
  };
  const messages = [];
  const job = new Job(new Analysis(query, subject, null), query, (reply) => messages.push(reply));
  return {
    job,
    messages,
    done: job.run().then(() => Object.assign({}, ...messages.map(({ findings }) => findings))),
  };
}

test.each([
  [0, { kind: 'match', index: 0 }],
  [2, { kind: 'match', index: 1 }],
  [5, { kind: 'match', index: 1 }],
  [7, { kind: 'line', line: [6, 8], index: 2 }],
  [9, { kind: 'match', index: 2 }],
  [99, { kind: 'match', index: 2 }],
])('the cursor at %i selects %j', async (at, selection) => {
  const findings = await start('ab', 'abab \nxx\n ab\n', { focus: { kind: 'cursor', at } }).done;
  expect(findings.selection).toMatchObject(selection);
});

test('the visible matches come before the count, even at the end of a long subject', async () => {
  const subject = 'a b\n'.repeat(500_000);
  const { messages, done } = start('(b)', subject, { viewport: [[subject.length - 4, subject.length]] });
  expect((await done).tally).toMatchObject({ count: 500_000, state: 'done' });
  const [first] = messages;
  expect([...first.findings.marks.data]).toEqual(
    [0, 1].flatMap((group) => [group, subject.length - 2, subject.length - 1]),
  );
  expect(first.findings.tally?.state).not.toBe('done');
});

test('where a match can cross lines, the visible ones are those of a search from the start', async () => {
  const findings = await start('a.a', 'a\na\na\na', { viewport: [[4, 7]] }, { lines: false }).done;
  expect([...findings.marks.data]).toEqual([0, 4, 7]);
});

test('a cancelled job goes quiet', async () => {
  const { job, messages, done } = start('.', 'x'.repeat(5_000_000));
  job.cancel();
  await done;
  expect(messages.filter(({ isLast }) => isLast)).toEqual([]);
});

test('a limit is reported with the matches before it, and is never "no match"', async () => {
  const subject = `b\n${'a'.repeat(300)}b${'a'.repeat(301)}`;
  const findings = await start(
    '^\\(a*\\)*\\(a*\\)*\\(a*\\)*b\\1\\2\\3$',
    subject,
    { focus: { kind: 'cursor', at: 5 } },
    { syntax: 'bre' },
  ).done;
  expect([findings.tally.state, findings.tally.count, findings.selection.kind]).toEqual([
    'refused',
    1,
    'none',
  ]);
});
