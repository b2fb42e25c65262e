/** Where a whole file may run a tool in a way that we cannot follow. */
import { msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import { hasRegexes, type ToolCall, type ToolUse } from '../pipeline/tool.ts';
import type { Skipped } from '../shell/hosts/file.ts';
import type { ShellScript } from '../shell/script.ts';
import { spanOf, unsetIn } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import { applyChanges, type CommandText } from '../shell/writing.ts';
import { toolNamed } from '../tools/index.ts';

/** One whose arguments are always patterns or a script. */
function isPatternTool(name: string): boolean {
  const tool = toolNamed(name.replace(/^.*\//s, ''));
  return tool !== undefined && hasRegexes(tool) && 'read' in tool;
}

/** A tool's name, and an argument after it. */
const namesTool = (text: string): boolean =>
  [...text.matchAll(/(?<![\w.-])[a-z]+(?=[ \t]+[-'"$\w/\\])/gi)].some(([name]) =>
    isPatternTool(name.toLowerCase()),
  );

/** As in `run sed -i …` or `$RUN sed -i …`, where the first word may start the second or only print it. */
function handedOn({ name, nameArgument, args }: ShellProgram, { functions }: ShellScript): Skipped[] {
  const isOpaque = functions.has(name) || (unsetIn(nameArgument.chars) && !toolNamed(name));
  if (!isOpaque || args.length < 2 || unsetIn(args[0].chars) || !isPatternTool(args[0].text)) return [];
  const span = spanOf([...args[0].word.source, ...args.at(-1)!.word.source]);
  return [{ name: args[0].text, span, reason: msg`Leftmost cannot tell how \`${name}\` runs this command.` }];
}

export function skippedIn(script: ShellScript): Omit<Skipped, 'text'>[] {
  const programs = script.pipelines.flatMap(({ stages }) => stages.flatMap(({ programs }) => programs));
  return [...script.skipped, ...programs.flatMap((program) => handedOn(program, script))]
    .flatMap(({ text, ...skipped }) => (text === undefined || namesTool(text) ? [skipped] : []))
    .sort((a, b) => a.span[0] - b.span[0]);
}

/** A tool never gets a `$1` or a `$'` that make has taken, so its call is not run as it is written. */
export function noteLostDollars(
  source: CommandText,
  lost: readonly Span[],
  uses: readonly (ToolUse | ToolCall)[],
): void {
  const ends = new Map(lost);
  for (const use of lost.length > 0 ? uses : []) {
    const { name, args } = use.program;
    const starts = args.flatMap(({ word }) => word.source.map(({ span }) => span[0]));
    const found = [...new Set(starts.filter((start) => ends.has(start)))];
    if (found.length === 0) continue;
    const span: Span = [found[0], ends.get(found[0])!];
    const message = msg`make expands \`${source.line.slice(...span)}\` as its own variable, so ${name} never receives it.`;
    const changes = found.map((at) => ({ span: [at, at + 1] as const, text: '$$' }));
    const fix = { label: msg('Write `$$`'), source: applyChanges(source, changes) };
    use.problems = [
      ...(use.problems ?? []),
      { code: 'expanded-dollar', severity: 'error', message, span, fix },
    ];
    if ('call' in use) use.doubt = message;
  }
}
