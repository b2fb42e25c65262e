/**
 * Grades a command by what it prints. It must print what the solution does, on the file that is shown and on
 * made-up files that the task allows. Those are written around what the two commands look for, so an answer
 * that is fitted to the lines in sight gets nowhere.
 */
import type { CommandSource } from '../../../engine/command/line/read.ts';
import type { Task } from '../../../engine/reason/task.ts';
import { containsMatch } from '../../../engine/reason/verify.ts';
import type { System } from '../../../engine/systems/tools.ts';
import { fileOf, linesOfText } from '../../lineEnds.ts';
import { cluesIn, namedBy, programOf } from './files/clues.ts';
import { type FileDescription, type Variables } from './files/description.ts';
import { filesOf } from './files/generate.ts';
import { Grammar } from './files/grammar.ts';
import { inferDescription } from './files/infer.ts';
import { CUT_LINES, KEEP_LINES, linesLike, shrink } from './files/shrink.ts';
import { type Outcome, Printer } from './printer.ts';

export interface TrialInput {
  text: string;
  variables: Variables;
}

export interface CommandGoal {
  solution: string;
  /** Where the solution prints what is wanted. The default is GNU. */
  solutionSystem?: System;
  /** The name that the inputs go by. */
  file: string;
  shown: TrialInput;
  /** Without one, it is inferred from the file that is shown. */
  description?: FileDescription;
  /** Where it must work. Null for the system that the playground is set to. */
  systems: System[] | null;
}

export type CommandFault = Outcome & {
  system: System;
  /** Null for the whole file that is shown. */
  hidden: TrialInput | null;
  /** The answer is right for the file that is shown. Otherwise `hidden` holds some of that file's lines. */
  isMadeUp: boolean;
  wanted: string;
};

export interface CommandGrade {
  /** On the smallest file that was found. Null for a right answer. */
  fault: CommandFault | null;
}

/** So many files with a fault are shrunk, and the smallest is shown. */
const MOST_WITNESSES = 3;
/** After so many files for which we cannot tell, no more are tried. Each may have run into a limit. */
const MOST_DOUBTS = 5;

const unpadded = (text: string): string => text.replace(/^ +(?=\d)/gm, '');

const modelOf = ({ solution, solutionSystem = 'gnu' }: CommandGoal, variables: Variables): Printer =>
  new Printer({ line: solution, variables, system: solutionSystem });

/** The answer beside the solution, on one system and with one set of variables. */
class Trial {
  private readonly model: Printer;
  readonly answer: Printer;
  private readonly guard: Printer | null;

  constructor(
    private readonly source: CommandSource,
    private readonly goal: CommandGoal,
    private readonly grammar: Grammar,
    private readonly variables: Variables,
  ) {
    const unfairIf = goal.description?.unfairIf;
    this.source = { ...source, variables: { ...source.variables, ...variables } };
    this.model = modelOf(goal, variables);
    this.answer = new Printer(this.source);
    this.guard = unfairIf ? new Printer({ line: unfairIf, variables, system: 'gnu' }) : null;
  }

  *inSight(): Task<CommandFault | null> {
    const { text } = this.goal.shown;
    if ((yield* this.model.output(text)) === null)
      throw new Error(`The solution ${this.goal.solution} does not run.`);
    const fault = yield* this.faultOn(text);
    if (!fault) return null;
    const lines = linesOfText(text);
    const part = fault.kind === 'printed' && (yield* this.smallest(lines, fault, true));
    const isPart = part && linesOfText(part.hidden!.text).length < lines.length;
    return { ...(isPart ? part : { ...fault, hidden: null }), isMadeUp: false };
  }

  *madeUp(): Task<CommandFault | null> {
    const clues = yield* cluesIn(this.answer.command, this.model.command);
    const faults: CommandFault[] = [];
    const doubts: CommandFault[] = [];
    for (const lines of filesOf(this.grammar, clues, linesOfText(this.goal.shown.text))) {
      const fault = yield* this.faultOn(fileOf(lines));
      if (fault?.kind === 'unknown') doubts.push(fault);
      else if (fault) faults.push(yield* this.smallest(lines, fault));
      // Another long witness would cost as much to shrink, and be no better.
      const isLong = faults.some(({ hidden }) => hidden!.text.length > this.goal.shown.text.length);
      if (faults.length === MOST_WITNESSES || doubts.length === MOST_DOUBTS || isLong) break;
      yield;
    }
    const [smallest] = (faults.length > 0 ? faults : doubts).sort(
      (a, b) => a.hidden!.text.length - b.hidden!.text.length,
    );
    return smallest ?? null;
  }

  private *faultOn(text: string): Task<CommandFault | null> {
    const { source, variables } = this;
    const wanted = yield* this.model.output(text);
    if (wanted === null) return null;
    const outcome = yield* this.answer.print(text);
    if (outcome.kind === 'printed' && (yield* this.isAsWanted(outcome.output, wanted, text))) return null;
    if (this.guard && (yield* this.guard.output(text)) !== '') return null;
    return { ...outcome, system: source.system, hidden: { text, variables }, isMadeUp: true, wanted };
  }

  /** Each system pads the counts of `wc` and `uniq -c` in its own way, and that is not the answer's fault. */
  private *isAsWanted(output: string, wanted: string, text: string): Task<boolean> {
    if (output === wanted) return true;
    const { system } = this.model.command;
    if (system === this.source.system || unpadded(output) !== unpadded(wanted)) return false;
    return (yield* new Printer({ ...this.source, system }).output(text)) === wanted;
  }

  private *smallest(lines: string[], fault: CommandFault, keepsLines = false): Task<CommandFault> {
    const showsFault = function* (this: Trial, smaller: string[]): Task<boolean> {
      if (!this.grammar.allows(smaller)) return false;
      const found = yield* this.faultOn(fileOf(smaller));
      yield;
      if (found?.kind !== fault.kind) return false;
      fault = found;
      return true;
    };
    const { description, shown } = this.goal;
    const changes = keepsLines ? KEEP_LINES : description ? CUT_LINES : linesLike(linesOfText(shown.text));
    yield* shrink(lines, showsFault.bind(this), changes);
    return fault;
  }
}

export function* descriptionOf(goal: CommandGoal, answer?: CommandSource): Task<FileDescription> {
  if (goal.description) return goal.description;
  const model = modelOf(goal, goal.shown.variables);
  const tests = model.command.regexes.flatMap((regex) => (regex.isTest && programOf(regex)) || []);
  return yield* inferDescription(
    linesOfText(goal.shown.text),
    {
      print: (lines) => model.output(fileOf(lines)),
      picks: (line) => tests.some((program) => containsMatch(program, line, {})),
    },
    namedBy(model.command, answer ? new Printer(answer).command : model.command),
  );
}

/** Some of the lines that answers are tested with and that are not in sight, for the author of an exercise. */
export function* madeUpLines(goal: CommandGoal, count: number): Task<string[]> {
  const grammar = new Grammar((yield* descriptionOf(goal)).lines);
  const { command } = modelOf(goal, goal.shown.variables);
  const shown = linesOfText(goal.shown.text);
  const found = new Set<string>();
  for (const lines of filesOf(grammar, yield* cluesIn(command, command), shown)) {
    for (const line of lines) if (!shown.includes(line)) found.add(line);
    if (found.size >= count) break;
    yield;
  }
  return [...found].slice(0, count);
}

export function* gradeCommand(answer: CommandSource, goal: CommandGoal): Task<CommandGrade> {
  const { lines, variables: others = [] } = yield* descriptionOf(goal, answer);
  const grammar = new Grammar(lines);
  // The playground's system comes first, since a fault there can be seen at once.
  const trials = [...new Set([answer.system, ...(goal.systems ?? [])])].map((system) =>
    [goal.shown.variables, ...others].map(
      (variables) => new Trial({ ...answer, system }, goal, grammar, variables),
    ),
  );
  for (const onSystem of trials) {
    let fault = yield* onSystem[0].inSight();
    for (const trial of onSystem) fault ??= yield* trial.madeUp();
    if (fault) return { fault };
  }
  // The input stands for whatever file is named, so no run can show a wrong name.
  const name = trials[0][0].answer.strayFile(goal.file);
  if (name === undefined) return { fault: null };
  const { system } = answer;
  // eslint-disable-next-line local/no-bare-text -- It is the name of a kind of fault.
  return { fault: { kind: 'other file', name, system, hidden: null, isMadeUp: false, wanted: '' } };
}
