/** The problems of a line on its own system: those of the shell, of each call, and of each regex. */
import { msg, sentences } from '../../message.ts';
import type { Span } from '../../span.ts';
import { lineAround } from '../../text.ts';
import { shellProblem } from '../line/plan.ts';
import { type Command, type PlacedRegex, readCommand } from '../line/read.ts';
import { editCalls } from '../line/rewrite.ts';
import { sharedValueIn } from '../line/values.ts';
import type { ArgumentEdit, LineProblem, Place, Problem } from '../pipeline/problem.ts';
import type { CallEditor, ToolCall } from '../pipeline/tool.ts';
import { usage } from '../pipeline/written.ts';
import { type Traced, variableOf } from '../shell/traced.ts';
import { spanOf } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import type { CommandText } from '../shell/writing.ts';
import { Allowance } from './allowance.ts';
import { damageIn } from './damage.ts';
import { editsBetween } from './edits.ts';
import { fixOfOverwrite } from './overwriteFixes.ts';
import { trapsIn } from './traps.ts';

export interface CommandProblem extends LineProblem {
  /** Set when it matters only while that regex is at the cursor. */
  only?: number;
  /** Set when it may say no more than the advice on that regex does. */
  repeats?: number;
}

export function spanOfPlace(
  { program }: { program: Pick<ShellProgram, 'args' | 'nameArgument'> },
  place: Problem['place'],
): Span {
  const argument = (place && program.args[place.argument]) ?? program.nameArgument;
  const chars = place ? argument.chars.slice(...place.span) : [];
  return spanOf(chars.length > 0 ? chars : argument.word.source);
}

/** For an empty span, the characters on both sides of it. */
function charsAt({ args }: ShellProgram, place: Place | ArgumentEdit): Traced {
  if ('at' in place) return args.slice(place.at, place.at + place.remove).flatMap(({ chars }) => chars);
  const [start, end] = place.span;
  const reach = Number(start === end);
  return args[place.argument]?.chars.slice(Math.max(0, start - reach), end + reach) ?? [];
}

/** False only where it is plain, without reading `source`, that no variable has another value there. */
function mayChangeValue(command: Command, source: CommandText): boolean {
  return editsBetween(command, source).some(
    ({ variable, span: [start, end] }) =>
      variable !== undefined ||
      command.script.assignments.some(({ value, source }) => {
        const [from, to] = spanOf(source);
        return from <= end && start <= to && value.some(({ site }) => !site);
      }),
  );
}

export function notesOfCall(command: Command, toolCall: ToolCall, allowance: Allowance): CommandProblem[] {
  const { tool, call, doubt, program } = toolCall;
  const editCall: CallEditor = (meant, edits) => {
    const source = allowance.take()
      ? editCalls(command, [{ program: meant, edits }], { keepsValues: true })
      : null;
    return (
      source && {
        source,
        call: readCommand(source, command.system).calls[
          command.calls.findIndex((each) => each.program === program)
        ]?.call,
      }
    );
  };
  const { cause, others = [] } = tool.check?.(toolCall, editCall) ?? {};
  if (cause) return [cause, ...others];
  if (doubt || call.kind === 'unknown') return others;
  const problems = call.kind === 'runs' ? call.notes : [call.problem];
  const notes = problems.map(({ code, message, place, fix }): CommandProblem => {
    // A value is changed only by a fix that is inside it.
    const keepsValues = !fix?.edits.some((edit) => variableOf(charsAt(program, edit)));
    const source =
      fix && allowance.take() && editCalls(command, [{ program, edits: fix.edits }], { keepsValues });
    const variable = !source && call.kind === 'refused' && place && variableOf(charsAt(program, place));
    const holder =
      source || call.kind !== 'refused'
        ? -1
        : command.regexes.findIndex(
            ({ argument, span }) =>
              place &&
              argument === program.args[place.argument] &&
              span[0] <= place.span[0] &&
              place.span[1] <= span[1],
          );
    return {
      code,
      severity: call.kind === 'runs' ? 'info' : 'error',
      message: sentences(
        message,
        variable
          ? msg`The problem is in the value of \`${variable}\`, so you must change that variable in your script.`
          : null,
      ),
      span: spanOfPlace(toolCall, place),
      ...(source ? { fix: { label: fix.label, source } } : call.kind === 'refused' && { repeats: holder }),
    };
  });
  return [...notes, ...others];
}

/** Takes away a fix that would change a value which the line also uses for something else. */
function sparingValues(command: Command, { fix, ...note }: LineProblem, allowance: Allowance): LineProblem {
  if (!fix || !mayChangeValue(command, fix.source)) return { ...note, fix };
  if (!allowance.take()) return note;
  const value = sharedValueIn(command, fix.source);
  if (!value) return { ...note, fix };
  const advice = msg`To fix this, you must change \`${value.label}\` in your script. The command also uses that value in another place.`;
  return { ...note, message: sentences(note.message, advice) };
}

/** An empty regex can be the last one that was tried, which is nearly always the one before it. */
export function meant(regex: PlacedRegex, { regexes }: Command): PlacedRegex {
  if (!regex.isLastUsed) return regex;
  const earlier = regexes.slice(0, regexes.indexOf(regex));
  return earlier.findLast(({ owner, pattern }) => owner === regex.owner && pattern !== '') ?? regex;
}

/** What the shell does, and whether that leaves the words at a place other than they were meant. */
export function shellNotes(
  command: Command,
  allowance: Allowance,
): { notes: LineProblem[]; isDamaged(span: Span): boolean } {
  const { line, script, overwrites } = command;
  const problem = shellProblem(command);
  const damage = damageIn(command, allowance);
  const linesOf = ({ span }: Pick<LineProblem, 'span'>): Span => [
    lineAround(line, span![0])[0],
    lineAround(line, span![1])[1],
  ];
  const touches = (all: Span[], [start, end]: Span): boolean =>
    all.some(([from, to]) => from <= end && start <= to);
  const damaged = damage.map(linesOf);
  // After an open quote, all the rest is misread.
  const refused = script.errors.map((error): Span => [
    linesOf(error)[0],
    error.isUnfinished ? Infinity : linesOf(error)[1],
  ]);
  const traps =
    problem && damage.length > 0
      ? []
      : trapsIn(command, allowance).filter(({ span }) => !span || !touches(damaged, span));
  const notes = [
    ...overwrites.map((overwrite): LineProblem => {
      const { message, span, writer } = overwrite;
      const fix = allowance.take() ? fixOfOverwrite(command, overwrite) : undefined;
      return { code: 'overwrites-input', severity: writer.appends ? 'warning' : 'error', message, span, fix };
    }),
    // A trap is often the cause of a refusal, so it comes first.
    ...[...damage, ...traps].map((note) => sparingValues(command, note, allowance)),
  ];
  if (problem) {
    const message = 'error' in problem ? problem.error : problem.unknown;
    notes.push({ code: 'shell-syntax', severity: 'error', message, span: script.errors[0].span });
  }
  return { notes, isDamaged: (span) => touches(damaged, span) || touches(refused, span) };
}

/** What is special about the way in which the tool uses the regex at `index`. */
export function remarkOn(command: Command, index: number): CommandProblem[] {
  const regex = command.regexes[index];
  const message = msg`An empty regex means the last regex that ${regex.tool} tried. The panels show the previous regex in the script.`;
  const remark = meant(regex, command) === regex ? regex.remark : usage(message);
  return remark ? [{ ...remark, span: null, only: index }] : [];
}

export function notesOn(command: Command): CommandProblem[] {
  const { line, regexes, calls, script } = command;
  const allowance = new Allowance(command);
  const shell = shellNotes(command, allowance);
  const isRead = (call: ToolCall): boolean =>
    script.errors.length === 0 && !shell.isDamaged(spanOfPlace(call, null));
  const notes: CommandProblem[] = [
    ...shell.notes,
    ...calls.filter(isRead).flatMap((call) => notesOfCall(command, call, allowance)),
    ...regexes.flatMap((_, index) => remarkOn(command, index)),
  ];
  if (regexes.length === 0 && calls.length === 0 && !shell.isDamaged([0, line.length]) && line.trim()) {
    const message = msg(
      'Leftmost found no pattern in this command. It looks in grep, sed, awk, `find -regex`, `expr` and `[[ =~ ]]`.',
    );
    notes.push({ code: 'no-pattern', severity: 'info', message, span: null });
  }
  return notes;
}
