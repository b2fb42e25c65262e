import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runs } from '../../testing/arbitraries.ts';
import { hasGnuTools, run } from '../../testing/system.ts';
import { runCommand } from '../index.ts';
import { planOf } from './plan.ts';
import { readCommand } from './read.ts';
import { PipelineRun } from '../pipeline/run.ts';
import { traceOf } from './trace.ts';

const INPUT = 'one\ntwo\nthree\n';
const read = (line) => readCommand({ line, variables: {} }, 'gnu');

/** `number` counts from 1, as on the page. */
function trace(line, number, input = INPUT) {
  const command = read(line);
  for (const tracing = traceOf(command, command.flows[0], input, number - 1); ;) {
    const { done, value } = tracing.next();
    if (done) return value;
  }
}

describe('the steps of a line', () => {
  it('follow it through sort, wherever it comes out', () => {
    const printed = (line) => trace(line, 1).map((stage) => stage.printed);
    expect(printed('sort -r | sed s/o/0/')).toEqual([['one'], ['0ne']]);
    expect(printed(`sed '1a z' | sort | sed s/o/0/`)).toEqual([['one', 'z'], ['one'], ['0ne']]);
  });

  const TAC = `sed -n '1!G;h;$p'`;

  it('have what its cycle prints, and lead to the cycle that prints its text', () => {
    expect(trace(TAC, 1)).toMatchObject([{ printed: [], printedLater: 2 }]);
    expect(trace(TAC, 3)).toMatchObject([{ printed: ['three', 'two', 'one'], printedLater: null }]);
  });

  it('begin with the hold space that earlier cycles left, and have each change to it', () => {
    const [{ cycles }] = trace(`sed '2z;h'`, 2);
    expect(cycles).toMatchObject([
      { hold: 'one', steps: [{ changesHold: false }, { hold: '', changesHold: true }] },
    ]);
  });

  it('show a change at the end of a long hold space', () => {
    const [{ cycles }] = trace('sed H', 2, `${'x'.repeat(5000)}\nend\n`);
    expect(cycles[0].steps[0]).toMatchObject({ changesHold: true, hold: expect.stringMatching(/…x+\nend$/) });
  });

  it('give a later stage what the one before it printed in those cycles', () => {
    const line = `${TAC} | grep o | sed s/o/0/`;
    expect(trace(line, 1).map(({ outcome }) => outcome)).toEqual(['ran', 'starved', 'starved']);
    expect(trace(line, 3).map(({ printed }) => printed)).toEqual([
      ['three', 'two', 'one'],
      ['two', 'one'],
      ['tw0', '0ne'],
    ]);
  });

  it('name the line of the subject at which a later stage prints held text', () =>
    expect(trace(`grep t | sed 1i_ | ${TAC}`, 2)[2]).toMatchObject({ printed: [], printedLater: 2 }));

  it('begin at the line, in a cycle that reads the whole input', () => {
    const input = Array.from({ length: 500 }, (_, at) => `${at + 1}\n`).join('');
    const [{ cycles, printed }] = trace(`sed ':a;n;$!ba'`, 499, input);
    expect(cycles[0]).toMatchObject({ earlierSteps: 994, space: '498' });
    expect(cycles[0].steps.map(({ read }) => read)).toEqual([499, null, 500, null]);
    expect(printed).toEqual(['498', '499', '500']);
  });

  it.each([
    ['sed 1q', 2, 'unread'],
    [`sed '2r file'`, 2, 'broken'],
    [`sed '2r file'`, 3, 'broken'],
    [`sed '3r file'`, 1, 'ran'],
  ])('in %j, of line %i, end as %s', (line, number, outcome) =>
    expect(trace(line, number)[0].outcome).toBe(outcome),
  );

  it.each([
    ['sed p | sed s/b/X/', 2, 'a\nb', ['X', 'X']],
    [String.raw`sed -z 's/\n/,/g'`, 2, 'a\nb\n', ['a,b,']],
    ['LC_ALL=C sed s/a/b/', 1, 'aé\n', ['bé']],
  ])('in %j, of line %i of %j, print %j', (line, number, input, printed) =>
    expect(trace(line, number, input).at(-1).printed).toEqual(printed),
  );
});

it('numbers a line that `H` gathered by the first line in it', () => {
  const command = read(String.raw`sed -n '2,$H;$!d;x;s/\n/,/gp'`);
  const running = new PipelineRun(planOf(command.flows[0], command).calls, INPUT);
  running.finish();
  expect(running.lines).toMatchObject([{ text: ',two,three\n', origin: 1 }]);
});

describe.skipIf(!hasGnuTools)('generated scripts', () => {
  const pick = (words) => fc.constantFrom(...words.split('|'));
  const address = pick('||||1|2|$|1!|$!|/a/|/b/!|2,3|/a/,/b/');
  const action = pick(
    String.raw`p|P|d|D|D|n|N|N|g|G|h|H|x|=|z|q|Q|a x|i y|c z|b|bx|tx|Tx|s/a/c/|s/b/&b/p|s/\n/-/|y/ab/ba/`,
  );
  const simple = fc.tuple(address, action).map((parts) => parts.join('').replace(/,.*([qQ])$/, '$1'));
  const block = fc
    .tuple(address, simple, simple)
    .map(([first, ...inner]) => `${first}{\n${inner.join('\n')}\n}`);
  const commands = fc.array(fc.oneof(simple, simple, simple, block), { minLength: 1, maxLength: 4 });
  const seds = fc
    .tuple(
      fc.subarray(['-n']),
      commands,
      fc.array(
        simple.filter((text) => !/[btT]x/.test(text)),
        { maxLength: 1 },
      ),
    )
    .map(([options, before, after]) => [...options, [...before, ':x', ...after].join('\n')]);
  const inputs = fc.array(pick('a|b|ab|ba|c|'), { minLength: 1, maxLength: 5, size: 'max' });
  const lineOf = (args) => `sed ${args.map((text) => `'${text}'`).join(' ')}`;

  /**
   * The cycles that `sed --debug` lists, each with the input lines that sed is at in it. It lists the commands
   * whose address does not select the line too, and a space only after a command that may change it.
   */
  function debugged(args, input) {
    const listing = run('sed', ['--debug', ...args], input).stdout;
    const rows = listing
      .slice(listing.indexOf('INPUT:'))
      .replace(/^MATCHED REGEX.*\n( {2}regex\[[^']*'[^']*'\n)*/gm, '')
      .replace(/^(COMMAND: .*[aic]\\.\n)\n/gm, '$1');
    const cycles = [];
    const state = { space: '', hold: '' };
    let target;
    const begin = () => cycles.push({ ...state, steps: [], printed: '' }) && (target = cycles.at(-1));
    const [plain, isD] = [(text) => text.replaceAll('\\n', '\n'), () => /D$/.test(target.source)];
    for (const row of rows.split('\n').slice(0, -1)) {
      const [, label, text] = /^(INPUT|PATTERN|HOLD|COMMAND|END-OF-CYCLE): *(.*)$/.exec(row) ?? [];
      if (label === 'INPUT') begin();
      else if (label === 'END-OF-CYCLE') target = cycles.at(-1);
      else if (label === 'COMMAND')
        cycles.at(-1).steps.push((target = { source: text, ...state, printed: '' }));
      // After `g`, sed 4.9 lists the hold space in place of the pattern space, which is now the same.
      else if (label === 'HOLD' && /g$/.test(target.source)) target.space = state.space = plain(text);
      else if (label === 'HOLD') target.hold = state.hold = plain(text);
      else if (label === 'PATTERN') {
        target.space = state.space = plain(text);
        if (isD()) begin();
      } else target.printed += `${row}\n`;
    }
    return cycles;
  }

  const bare = (source) => source.replace(/[\s\\]/g, '');

  /**
   * `sed --debug` has no end for a cycle that `D`, `q` or a last `n` cuts short, so it counts what is printed
   * then to that command. It also lists a `}` and a label, which do nothing.
   */
  function comparable({ space, hold, steps, printed }) {
    const rows = steps
      .filter(({ source }) => !/^[}:]/.test(source))
      .map((step) => ({
        source: bare(step.source),
        space: step.space,
        hold: step.hold,
        printed: step.printed,
      }));
    if (/[DqQnN]$/.test(rows.at(-1).source))
      [rows.at(-1).printed, printed] = [rows.at(-1).printed + printed, ''];
    return { space, hold, rows, printed };
  }

  /** Each cycle once, from the steps of all lines. One that reads several lines is among the steps of each. */
  function cyclesOfAll(stages) {
    const cycles = [];
    for (const [at, { cycles: own }] of stages.entries()) {
      const first = own[0];
      const isRepeated = first && first.read !== at + 1 && cycles.length > 0;
      cycles.push(...own.slice(Number(Boolean(isRepeated))));
    }
    return cycles;
  }

  const printedIn = (cycles) =>
    cycles.flatMap(({ steps, printed }) => [...steps.map((step) => step.printed), printed]).join('');

  it('have the cycles of `sed --debug`', () => {
    const sample = fc.sample(fc.tuple(seds, inputs), runs(150));
    let compared = 0;
    for (const [args, lines] of sample) {
      const [line, input] = [lineOf(args), `${lines.join('\n')}\n`];
      // That leaves out the scripts that never end.
      if (!('output' in runCommand(line, input, 'gnu'))) continue;
      const stages = lines.map((_, at) => trace(line, at + 1, input)[0]);
      if (stages.some(({ moreSteps }) => moreSteps > 0)) continue;
      const about = JSON.stringify([line, input]);
      expect(cyclesOfAll(stages).map(comparable), about).toEqual(debugged(args, input).map(comparable));
      for (const [at, { cycles, printed, morePrinted }] of stages.entries()) {
        const all = printedIn(cycles).split('\n').slice(0, -1);
        expect([printed, morePrinted], about).toEqual([all.slice(0, 20), all.slice(20).length]);
        const reads = cycles.slice(0, 1).flatMap((cycle) => [cycle, ...cycle.steps].map(({ read }) => read));
        if (cycles.length > 0) expect(reads, about).toContain(at + 1);
      }
      compared++;
    }
    expect(compared / sample.length).toBeGreaterThan(0.9);
  });

  it('have, in a second stage, the cycles of `sed --debug` on the lines that the first has just printed', () => {
    let compared = 0;
    for (const [first, second, lines, at] of fc.sample(fc.tuple(seds, seds, inputs, fc.nat()), runs(80))) {
      const [line, input] = [`${lineOf(first)} | ${lineOf(second)}`, `${lines.join('\n')}\n`];
      if (![line, lineOf(first)].every((each) => 'output' in runCommand(each, input, 'gnu'))) continue;
      const [before, stage] = trace(line, (at % lines.length) + 1, input);
      expect(stage.outcome === 'starved').toBe(before.printed.length === 0);
      if (stage.outcome !== 'ran' || stage.moreSteps > 0 || stage.cycles[0].earlierSteps > 0) continue;
      const about = JSON.stringify([line, input, at]);
      const real = debugged(second, run('sed', first, input).stdout).map(comparable);
      const [ours, theirs] = [stage.cycles.map(comparable), real].map((cycles) => JSON.stringify(cycles));
      expect(theirs, about).toContain(ours.slice(1, -1));
      const [cycle] = stage.cycles;
      const taken = [cycle, ...cycle.steps].filter(({ read }) => read !== null);
      expect(
        taken.map(({ space }) => space.split('\n').at(-1)),
        about,
      ).toContain(before.printed[0]);
      compared++;
    }
    expect(compared).toBeGreaterThan(20);
  });
});
