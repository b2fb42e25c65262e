/** Where `set -e` ends a script because a tool finds nothing, though nothing is a fair answer. */
import { msg } from '../../../message.ts';
import { type Position, positionsIn } from '../../line/positions.ts';
import type { Command } from '../../line/read.ts';
import type { ToolCall } from '../../pipeline/tool.ts';
import { spanOf } from '../../shell/words.ts';
import { insertAt } from '../../shell/writing.ts';
import { type AroundProblem, fixOf } from './problem.ts';

/** How far after an assignment a test of its value is looked for. */
const TESTED_WITHIN = 400;

/** Whether the text after it shows that the writer expects an empty result. */
function expectsNothing(variable: string | undefined, after: string): boolean {
  if (/^[\s;]*[^\n]*\$\?/.test(after)) return true;
  if (!variable) return false;
  const value = String.raw`"?x?\$\{?${variable}\b\}?"?`;
  const tests = [
    `-[zn] ${value}`,
    `(\\[|test) (! )?${value} *([\\];]|$)`,
    `${value} !?==? ("x?"|''|x\\b)`,
    `\\$\\{${variable}:[-+=]`,
  ];
  return new RegExp(tests.join('|'), 'im').test(after);
}

function severityOf(command: Command, call: ToolCall, position: Position): AroundProblem['severity'] | null {
  const { pipeline, at, outer } = position;
  const { stages } = pipeline;
  const last = stages.at(-1)!;
  const [, variable] =
    (outer?.programs.length === 0 && /^(\w+)\+?=/.exec(command.line.slice(...outer.span))) || [];
  const end = (variable ? outer! : last).span[1];
  if (expectsNothing(variable, command.line.slice(end, end + TESTED_WITHIN))) return 'warning';
  // With no output, or only for the screen, it is a check that is meant to end the script.
  if (call.isSilent) return null;
  if (!variable)
    return at < stages.length - 1 ||
      last.writes.some(({ isOutput, file }) => isOutput && file.text !== '/dev/null')
      ? 'info'
      : null;
  const counts = stages.slice(at).some(({ programs: [program] }) => {
    const use = positionsIn(command).get(program)?.use as ToolCall | undefined;
    return use?.call && (use.call.onlyCountsLines || (use === call && use.call.prints === 'at the end'));
  });
  // What the kernel lists, such as the processors, is counted because it is there.
  if (call.files?.some(({ text }) => text.startsWith('/proc/'))) return 'info';
  // To search a variable's value is to ask about it, and a count can be 0.
  const asks = at === stages.length - 1 && /^(echo|printf)$/.test(stages[0].programs[0]?.name);
  return counts || asks ? 'warning' : 'info';
}

/** The functions that are called only where `set -e` does not apply, as in `f || echo failed`. */
function sparedFunctions(command: Command): Set<string> {
  const calls = [...positionsIn(command)].filter(([{ name }]) => command.script.functions.has(name));
  const spared = new Set(calls.map(([{ name }]) => name));
  for (let size = -1; size !== spared.size;) {
    size = spared.size;
    for (const [{ name }, { pipeline, holder = '' }] of calls)
      if (pipeline.around.exitsOnError && !pipeline.around.isTested && !spared.has(holder))
        spared.delete(name);
  }
  return spared;
}

export function statusProblems(command: Command): AroundProblem[] {
  const spared = sparedFunctions(command);
  const told = new Set<Position['pipeline']>();
  return command.calls.flatMap((call): AroundProblem[] => {
    const { tool, program } = call;
    const position = positionsIn(command).get(program)!;
    const { pipeline, at, holder = '' } = position;
    if (spared.has(holder)) return [];
    const { exitsOnError, isTested, pipefail } = pipeline.around;
    const isLast = at === pipeline.stages.length - 1;
    if (!tool.habits?.failsWithoutMatch || program.failure === 'ignored' || told.has(pipeline)) return [];
    const severity = exitsOnError && !isTested && (isLast || pipefail) && severityOf(command, call, position);
    if (!severity) return [];
    told.add(pipeline);
    const message = isLast
      ? msg`If ${tool.name} finds nothing, its exit status is 1, and \`set -e\` ends the script here.`
      : msg`If ${tool.name} finds nothing, its exit status is 1. With \`pipefail\`, \`set -e\` then ends the script here.`;
    const fix = fixOf(command, msg('Add `|| true`'), [insertAt(pipeline.source, 'end', ' || true')]);
    return [
      { code: 'exit-on-no-match', severity, message, span: spanOf(program.nameArgument.word.source), fix },
    ];
  });
}
