import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planOf } from './plan.ts';
import { readCommand } from './read.ts';
import { rerun } from './rerun.ts';
import { PipelineRun } from '../pipeline/run.ts';

function planned(line, system = 'gnu', variables = {}) {
  const command = readCommand({ line, variables }, system);
  const flow = command.flows.at(-1);
  return [command, flow, planOf(flow, command).calls];
}

test('an edit to the last stage runs only that stage again', () => {
  const [before, after] = ['c', 'd'].map((last) =>
    rerun(...planned(`grep a | sed s/a/c/ | grep ${last}`), 'a\n'),
  );
  expect(after.links.map((link, at) => link === before.links[at])).toEqual([true, true, true, false]);
});

test('a stage runs again when its words change, wherever they stand', () => {
  const outputs = ['a', 'b'].map((word) => {
    const run = rerun(...planned(`x='| grep .'; sh -c "grep ${word} $x"`), 'a\nb\n');
    run.finish();
    return run.output;
  });
  expect(outputs).toEqual(['a\n', 'b\n']);
});

test('whatever ran before, and however far, the result is that of a fresh run', () => {
  const stage = fc.constantFrom(
    'grep a',
    'grep -m1 b',
    'grep "$x"',
    'LC_ALL=C grep ^..$',
    "sed 's/a\\+/b/'",
    'sed 1q',
  );
  const edit = fc.record({
    lead: fc.constantFrom('', '', 'grep b; ', 'x=b; '),
    stages: fc.array(stage, { minLength: 1, maxLength: 3 }),
    system: fc.constantFrom('gnu', 'gnu', 'macos'),
    x: fc.constantFrom('a', 'a', 'b'),
    subject: fc.constantFrom('aa\nab\né\nb\n'.repeat(100), 'aa\nab\né\nb\n'.repeat(100), 'b\na'),
    isProbed: fc.boolean(),
    steps: fc.nat(6),
  });
  fc.assert(
    fc.property(fc.array(edit, { minLength: 2, maxLength: 6 }), (edits) => {
      const runs = edits.map(({ lead, stages, system, x, subject, isProbed, steps }) => {
        const [command, flow, calls] = planned(lead + stages.join(' | '), system, { x });
        const [probe, other] = [[], []].map((reached) =>
          isProbed && calls.length > 0
            ? { stage: calls.length - 1, regex: { index: 0, reached } }
            : undefined,
        );
        const run = rerun(command, flow, calls, subject, probe);
        for (let i = 0; i < steps; i++) run.advance();
        return [
          { run, probe },
          { run: new PipelineRun(calls, subject, other), probe: other },
        ];
      });
      for (const pair of runs) {
        const [again, fresh] = pair.map(({ run, probe }) => JSON.stringify([run.finish(), run.lines, probe]));
        expect(again).toBe(fresh);
      }
    }),
    { seed: 16, numRuns: 150 },
  );
});
