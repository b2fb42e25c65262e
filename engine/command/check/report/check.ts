/** Gathers the problems of a script into one list. */
import { msg, sentences } from '../../../message.ts';
import type { System } from '../../../systems/tools.ts';
import type { Command } from '../../line/read.ts';
import { systemsOf } from '../../line/shells.ts';
import type { ProblemCode } from '../../pipeline/problem.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { BARE } from '../../shell/around.ts';
import type { CommandText } from '../../shell/writing.ts';
import { problemsAround } from '../around/index.ts';
import { remarkOn } from '../notes.ts';
import type { Pausing } from '../systems/verdict.ts';
import { fromNote, merged } from './merging.ts';
import type { Report } from './problem.ts';
import { readyScript } from './script.ts';
import { spanOfWords } from './sites.ts';

/** These tell what the page does with a command, or what a prompt does. */
const FOR_THE_PAGE: readonly string[] = [
  'not-run',
  'tool-usage',
  'history-expansion',
  'locale-dependent',
] satisfies ProblemCode[];

/** Text tools that have no model here. */
const OTHER_TOOLS =
  /^(perl|ruby|jq|yq|rg|ag|ack|pcre2?grep|ed|ex|comm|join|diff|cmp|fold|fmt|expand|unexpand|c?split|shuf|od|iconv|strings|pr)$/;

/** A bare command, as the page runs it, and not a script. */
function isOneCommand({ line, script }: Command): boolean {
  const [main] = script.pipelines.filter(({ isWholeLine }) => isWholeLine);
  return !line.trim().includes('\n') || (main !== undefined && main.around.shell === null);
}

/** `systems` are those on which the script must work. `chosen` is the one on which it is taken to be written. */
export function* checkScript(
  source: CommandText,
  systems: readonly System[],
  chosen: System,
): Pausing<Report> {
  const script = yield* readyScript(source, systems, chosen);
  const { command } = script;
  const problems = script.notes.map((note) => fromNote(command, note));
  for (const { systems: wrong = [], around = BARE, ...note } of problemsAround(command)) {
    const concerned = wrong.filter(
      (system) =>
        systemsOf(command, around).includes(system) && (around.system !== null || systems.includes(system)),
    );
    if (wrong.length === 0 || concerned.length > 0)
      problems.push({ ...fromNote(command, note), systems: concerned });
  }
  for (const { fault, span, reason } of command.skipped) {
    if (!fault) continue;
    const rest = /\S/.test(command.line.slice(span[1], span[1] + 1000))
      ? msg`This part was not checked.`
      : msg`The rest was not checked.`;
    problems.push(
      fromNote(command, {
        code: 'shell-syntax',
        severity: 'error',
        message: sentences(reason, rest),
        span: fault,
      }),
    );
  }
  yield;
  const [checked, compared] = [new Set<string>(), new Set<System>()];
  const skipped: Report['skipped'] = command.skipped.map(({ name, span, reason }) => ({
    name,
    span,
    reason,
  }));
  for (const [{ name, span, use, owner }, check, isChosenByScript] of script.sites()) {
    const isIdle = use !== null && 'inspect' in use.tool && use.regexes.length === 0;
    if (isIdle) continue;
    for (const { system } of check && !isChosenByScript ? check.targets : []) {
      checked.add(name);
      compared.add(system);
    }
    const reason = isChosenByScript
      ? msg`The script decides which program this name runs.`
      : check
        ? check.doubt
        : msg`The shell does not pass the intended arguments to this tool.`;
    if (reason) skipped.push({ name, span, reason });
    if (!check) continue;
    for (const { fixes, ...problem } of yield* check.problems())
      problems.push({
        ...problem,
        fixes: fixes.map(({ label, edits, isSafe, caveat }) => ({ label, edits, isSafe, caveat })),
      });
    for (const [regex, index] of script.regexes.get(owner) ?? [])
      for (const remark of regex.objection ? [] : remarkOn(command, index))
        problems.push({
          ...fromNote(command, remark),
          span: regex.spans[0],
          regex: index,
          isAtCursor: remark.severity === 'info',
        });
    yield;
  }
  for (const { stages } of command.script.pipelines)
    for (const { name, nameArgument, args } of stages.flatMap(({ programs }) => programs))
      if (OTHER_TOOLS.test(name))
        skipped.push({
          name,
          span: spanOfWords([nameArgument, ...args]),
          reason: msg`Leftmost does not know this tool.`,
        });

  const isOnPage = isOneCommand(command);
  const shown = problems.flatMap((problem) => {
    if (script.isSilenced(problem)) return [];
    return !FOR_THE_PAGE.includes(problem.code)
      ? [problem]
      : isOnPage
        ? [{ ...problem, isForPage: true }]
        : [];
  });
  return {
    problems: merged(shown),
    checked: [...checked],
    systems: SYSTEMS.filter((system) => compared.has(system)),
    skipped: skipped.sort((a, b) => a.span[0] - b.span[0]),
  };
}
