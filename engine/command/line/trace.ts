/**
 * Follows one line of the subject through a flow. The first stage shows its steps while it is at that line,
 * and each later stage shows what it does with the lines that the stage before it printed then.
 */
import type { Span } from '../../span.ts';
import { fromBytes } from '../pipeline/bytes.ts';
import type { Runnable } from '../pipeline/call.ts';
import { type Cycle, CycleLog, type ScriptStep } from '../pipeline/cycles.ts';
import { type RecordSteps, RuleLog } from '../pipeline/rules.ts';
import { PipelineRun, type RunningStage } from '../pipeline/run.ts';
import type { Pipe, Stage, StepLog } from '../pipeline/stage.ts';
import type { RunnableTool } from '../pipeline/tool.ts';
import { planOf } from './plan.ts';
import type { Command, Flow } from './read.ts';

export interface StepTrace extends Omit<ScriptStep, 'place'> {
  changesSpace: boolean;
  changesHold: boolean;
}

export interface CycleTrace extends Omit<Cycle, 'steps'> {
  steps: StepTrace[];
}

export interface StageTrace {
  name: string;
  /** sed has cycles, and awk has records. Each is null for any other tool. */
  cycles: CycleTrace[] | null;
  records: RecordSteps[] | null;
  /** Commands or records that are left out, past the limit. */
  moreSteps: number;
  /** The lines that it prints meanwhile, and how many more there are. */
  printed: string[];
  morePrinted: number;
  /**
   * `starved`: the stage before it printed nothing. `unread`: the tool takes no step at the line.
   * `broken`: it fails, or we cannot tell how it goes on, so `printed` may not be all.
   */
  outcome: 'ran' | 'starved' | 'unread' | 'broken';
  /** Where sed keeps the line's text and prints it later, the line of the subject whose steps show that. */
  printedLater: number | null;
}

const MOST_PRINTED = 20;
const LONGEST_TEXT = 1000;

/** One stage, run by itself. The origin of a line that it reads is that line's index in its input. */
interface Watched {
  run: PipelineRun;
  log: StepLog | undefined;
  wanted: Span;
  /** It prints nothing until it has read all, so its lines can come in any order. */
  gathers: boolean;
}

function* relay(from: PipelineRun, { lines }: Pipe): Stage {
  for (;;) {
    while (lines.length < from.lines.length)
      lines.push({ ...from.lines[lines.length], origin: lines.length });
    if (from.ending) return from.ending;
    yield 'busy';
    from.advance();
  }
}

function watch(call: Runnable, tool: RunnableTool, before: PipelineRun, wanted: Span): Watched {
  const [input, output] = [0, 1].map((): Pipe => ({ lines: [], closed: false }));
  const log = tool.hasRules ? new RuleLog(wanted) : tool.hasSteps ? new CycleLog(wanted) : undefined;
  const links: RunningStage[] = [
    { stage: relay(before, input), output: input },
    { stage: call.start({ input, output, probe: { log } }), output },
  ];
  return {
    run: new PipelineRun([call], '', undefined, links),
    log,
    wanted,
    gathers: call.prints === 'at the end',
  };
}

function isPast({ run, log, wanted, gathers }: Watched): boolean {
  return log ? log.isComplete : !gathers && (run.lines.at(-1)?.origin ?? -1) >= wanted[1];
}

const isHeld = (log: StepLog | undefined): log is CycleLog => log instanceof CycleLog && log.isHeld;

const isWithin = ([first, end]: Span, origin: number): boolean => first <= origin && origin < end;

/** The lines of its output that the stage printed for the wanted ones. */
function printedLines({ run: { lines }, log, wanted, gathers }: Watched): Span | null {
  if (log) return log.printed?.lines ?? null;
  const first = lines.findIndex(({ origin }) => isWithin(wanted, origin));
  if (first < 0) return null;
  // After sort, other lines can lie between them, so only the first stretch is followed.
  const other = gathers ? lines.findIndex(({ origin }, at) => at > first && !isWithin(wanted, origin)) : -1;
  return [first, other < 0 ? lines.findLastIndex(({ origin }) => isWithin(wanted, origin)) + 1 : other];
}

function cut(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  // Both ends are kept, because `H`, `G` and `N` add to the end.
  const half = LONGEST_TEXT / 2 - 1;
  return `${text.slice(0, half).replace(/[\ud800-\udbff]$/, '')}…${text.slice(-half).replace(/^[\udc00-\udfff]/, '')}`;
}

function cycleTrace(cycle: Cycle, shown: (text: string) => string): CycleTrace {
  const steps = cycle.steps.map(({ name, source, outcome, read, space, hold, printed, queued }, at) => {
    const before = cycle.steps[at - 1] ?? cycle;
    return {
      ...{ name, source, outcome, read },
      ...{ space: shown(space), hold: shown(hold), printed: shown(printed), queued: shown(queued) },
      changesSpace: space !== before.space,
      changesHold: hold !== before.hold,
    };
  });
  return {
    ...cycle,
    steps,
    space: shown(cycle.space),
    hold: shown(cycle.hold),
    printed: shown(cycle.printed),
  };
}

function recordTrace(record: RecordSteps, shown: (text: string) => string): RecordSteps {
  const rules = record.rules.map((rule) => ({
    ...rule,
    ...{ pattern: shown(rule.pattern), action: shown(rule.action), printed: shown(rule.printed) },
    changes: rule.changes.map(({ name, before, after }) => ({
      name: shown(name),
      before: before && shown(before),
      after: after && shown(after),
    })),
  }));
  return { ...record, text: shown(record.text), fields: record.fields.map(shown), rules };
}

function stageTrace(name: string, watched: Watched, holdsBytes: boolean): StageTrace {
  const { run, log } = watched;
  const shown = (text: string): string => cut((holdsBytes ? fromBytes(text) : null) ?? text);
  const printed = log
    ? (log.printed?.text.match(/[^\n]*\n|[^\n]+/g) ?? [])
    : run.lines.slice(...(printedLines(watched) ?? [0, 0])).map(({ text }) => text);
  const isBroken = !isPast(watched) && !('status' in run.ending!);
  const cycles = log instanceof CycleLog ? log.cycles.map((cycle) => cycleTrace(cycle, shown)) : null;
  const records = log instanceof RuleLog ? log.records.map((record) => recordTrace(record, shown)) : null;
  return {
    name,
    cycles,
    records,
    moreSteps: log?.moreSteps ?? 0,
    printed: printed.slice(0, MOST_PRINTED).map((text) => (log ? shown : cut)(text.replace(/\n$/, ''))),
    morePrinted: Math.max(0, printed.length - MOST_PRINTED),
    outcome: isBroken ? 'broken' : (cycles ?? records)?.length === 0 ? 'unread' : 'ran',
    printedLater: null,
  };
}

/** The first line of its output in which sed prints held text of the wanted lines, if it has not printed that yet. */
function* heldUntil({ run, log, wanted }: Watched): Generator<undefined, number | null> {
  if (!isHeld(log)) return null;
  const [first, end] = log.printed?.lines ?? [0, 0];
  for (let at = first; ; yield) {
    for (; at < run.lines.length; at++)
      if (isWithin(wanted, run.lines[at].origin)) return at < end ? null : at;
    if (run.ending) return null;
    run.advance();
  }
}

/** `line` counts from 0. It yields the stages once they are known, while it still looks for `printedLater`. */
export function* traceOf(
  command: Command,
  flow: Flow,
  subject: string,
  line: number,
): Generator<StageTrace[] | undefined, StageTrace[]> {
  const stages: StageTrace[] = [];
  const all: Watched[] = [];
  let wanted: Span | null = [line, line + 1];
  for (const [at, call] of planOf(flow, command).calls.entries()) {
    const { program, invocation, tool } = flow.calls[at];
    if (!wanted) {
      const nothing = {
        cycles: null,
        records: null,
        moreSteps: 0,
        printed: [],
        morePrinted: 0,
        printedLater: null,
      };
      stages.push({ ...nothing, name: program.name, outcome: 'starved' });
      continue;
    }
    const watched = watch(call, tool, all.at(-1)?.run ?? new PipelineRun([], subject), wanted);
    while (!isPast(watched) && watched.run.advance()) yield;
    all.push(watched);
    stages.push(stageTrace(program.name, watched, Boolean(invocation.bytes)));
    if (stages[at].outcome === 'broken') break;
    wanted = printedLines(watched);
  }

  for (const [at, watched] of all.entries()) {
    if (isHeld(watched.log)) yield [...stages];
    const held = yield* heldUntil(watched);
    if (held === null) continue;
    const origin = all
      .slice(0, at + 1)
      .reduceRight(
        (index, { run, log }) =>
          (log instanceof CycleLog ? log.printedAt[index] : run.lines[index]?.origin) ?? -1,
        held,
      );
    if (origin > line) stages[at] = { ...stages[at], printedLater: origin };
  }
  return stages;
}
