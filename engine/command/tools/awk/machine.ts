/**
 * Runs a program: `BEGIN`, the rules for each record, and `END`. Compiled code cannot pause, so the run pauses
 * between records, and a program with `getline` waits for all of its input first.
 */
import { msg } from '../../../message.ts';
import { fromBytes } from '../../pipeline/bytes.ts';
import { OVERHEAD, SLICE } from '../../pipeline/limits.ts';
import { doubt, type Problem } from '../../pipeline/problem.ts';
import { RuleLog } from '../../pipeline/rules.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import { type StatementCode, type Jump, Leap } from './compile/compiler.ts';
import { VariableScope } from './compile/scope.ts';
import type { AwkProgram } from './program.ts';
import { Runtime } from './runtime/runtime.ts';
import { RunState } from './runtime/state.ts';
import type { Phase, AwkRule } from './syntax/ast.ts';
import { Watcher } from './watch.ts';
import { lazyNote } from './versions.ts';

/** Gives undefined if the rule does not fire. */
type Trial = () => Jump | undefined;

function trialOf(scope: VariableScope, { patterns, action: node }: AwkRule): Trial {
  const action = scope.action(node);
  const [first, last] = patterns.map((pattern) => scope.test(pattern));
  if (!first) return action;
  if (!last) return () => (first() ? action() : undefined);
  let isInside = false;
  return () => {
    if (!isInside && !first()) return undefined;
    isInside = !last();
    return action();
  };
}

class Machine {
  private readonly state: RunState;
  private readonly runtime: Runtime;
  private readonly phases: Record<Phase, StatementCode[]>;
  private readonly trials: Trial[];
  private readonly watcher: Watcher | null;

  constructor(
    private readonly program: AwkProgram,
    private readonly streams: Streams,
  ) {
    const { phases, rules, functions } = program.tree;
    const { log } = streams.probe;
    this.state = new RunState(program);
    this.runtime = new Runtime(this.state, streams);
    const scope = new VariableScope(this.runtime);
    for (const name of functions.keys()) scope.function(name);
    const compiled = (phase: Phase): StatementCode[] => phases[phase].map((node) => scope.action(node));
    this.phases = {
      BEGIN: compiled('BEGIN'),
      BEGINFILE: compiled('BEGINFILE'),
      ENDFILE: compiled('ENDFILE'),
      END: compiled('END'),
    };
    this.trials = rules.map((rule) => trialOf(scope, rule));
    this.watcher = log instanceof RuleLog ? new Watcher(this.runtime, log) : null;
  }

  *run(): Stage {
    const { runtime, program, phases, state } = this;
    const hasEdges = phases.BEGINFILE.length + phases.ENDFILE.length > 0;
    if (hasEdges && program.hasManyFiles)
      throw doubt(
        msg`\`${phases.BEGINFILE.length > 0 ? 'BEGINFILE' : 'ENDFILE'}\` depends on which files awk reads, but Leftmost has only one subject.`,
      );
    if (program.nodes.some(({ type }) => type === 'getline'))
      while (!this.streams.input.closed) yield 'hungry';
    runtime.assignAll('option');
    this.runPhase('BEGIN', 'begin');
    if (!runtime.hasExited && (hasEdges || this.trials.length + phases.END.length > 0)) {
      runtime.open();
      this.runPhase('BEGINFILE', 'file edge');
      yield* this.readRecords();
      if (!runtime.hasExited) this.runPhase('ENDFILE', 'file edge');
      if (!runtime.hasExited) runtime.assignAll('after');
    } else if (program.isInPlace) throw state.unknown('-i inplace');
    this.runPhase('END', 'end');
    runtime.output.close();
    const note = runtime.orderNote ?? this.errorNote() ?? state.versionNote ?? lazyNote(program);
    return note ? { status: runtime.status, note } : { status: runtime.status };
  }

  private errorNote(): Problem | null {
    const { errors } = this.runtime.output;
    if (errors === '') return null;
    const text = ((this.state.isBytes ? fromBytes(errors) : null) ?? errors)
      .trimEnd()
      .replaceAll('\n', '\\n');
    return {
      code: 'standard-error',
      message: msg`awk also prints \`${text}\` on standard error.`,
      place: null,
    };
  }

  private runPhase(phase: Phase, name: Runtime['phase']): void {
    const { runtime, state } = this;
    runtime.phase = name;
    state.origin = -1;
    state.work = 0;
    for (const action of this.phases[phase]) {
      if (this.attempt(action) !== 'exit') continue;
      runtime.hasExited = true;
      return;
    }
  }

  private *readRecords(): Stage<void> {
    const { runtime, state } = this;
    const { input, record } = runtime;
    runtime.phase = 'rules';
    for (let done = 0; !runtime.hasExited;) {
      while (!input.isReady) yield 'hungry';
      const text = runtime.takeRecord();
      if (text === null) return runtime.loseRecord();
      record.read(text);
      state.work = 0;
      const jump = this.watcher?.begin() ? this.watchRules(this.watcher) : this.runRules();
      if (jump === 'nextfile') input.abandon();
      runtime.hasExited = jump === 'exit';
      if ((done += state.work + OVERHEAD) < SLICE) continue;
      done = 0;
      yield 'busy';
    }
  }

  private runRules(): Jump {
    for (const trial of this.trials) {
      const jump = this.attempt(trial);
      if (jump) return jump;
    }
    return null;
  }

  private watchRules(watcher: Watcher): Jump {
    let jump: Jump | undefined;
    for (const [at, rule] of this.program.tree.rules.entries())
      jump ??= watcher.rule(rule, () => this.attempt(this.trials[at]));
    watcher.end();
    return jump ?? null;
  }

  private attempt(trial: Trial): Jump | undefined {
    try {
      return trial();
    } catch (error) {
      if (error instanceof Leap) return error.jump;
      throw error;
    }
  }
}

export function* runAwk(program: AwkProgram, streams: Streams): Stage {
  try {
    return yield* new Machine(program, streams).run();
  } catch (error) {
    // The browser's stack can end before our limit on calls does. Firefox has a name of its own for that.
    const isTooDeep =
      error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
    throw isTooDeep ? doubt(msg`The program needs more memory than Leftmost can give it.`) : error;
  }
}
