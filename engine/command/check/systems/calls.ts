/** Rewrites each call in a line, so that the three systems read it as the line's own does. */
import { msg } from '../../../message.ts';
import { settingsFor } from '../../../systems/tools.ts';
import { type Command, readCommand } from '../../line/read.ts';
import { editCalls } from '../../line/rewrite.ts';
import type { Runnable } from '../../pipeline/call.ts';
import type { Side, ToolCall } from '../../pipeline/tool.ts';
import { type Form, Unportable } from '../../pipeline/forms.ts';
import { SYSTEMS } from '../../pipeline/quirks.ts';
import { extensionsIn, patternForms, writtenIn } from '../../portable/regexes.ts';
import { isPerlCall, perlFixOf } from '../perlFix.ts';
import type { Pausing } from './verdict.ts';

/** The call must be one that runs. */
const sideOf = (toolCall: ToolCall): Side => ({ ...toolCall, call: toolCall.call as Runnable });

/** How much of a call its tool understands. */
export function understood(toolCall: ToolCall): number {
  const side = sideOf(toolCall);
  const extensions = writtenIn(side).reduce((sum, each) => sum + extensionsIn(each), 0);
  return side.tool.portable?.understood?.(side.call.parsed, extensions) ?? extensions;
}

export interface RewrittenCommand {
  command: Command;
  forms: Form[];
}

/** The options come first, so that each script then has an argument to itself. Every call must be one that runs. */
export function withPortableCalls(command: Command): RewrittenCommand {
  const { length } = command.script.expansions;
  const forms: Form[] = [];
  for (const step of ['options', 'rest'] as const) {
    const source = editCalls(
      command,
      command.calls.map((call) => {
        const [{ portable }, side] = [call.tool, sideOf(call)];
        const changes =
          (step === 'options' ? portable?.options(side) : portable?.rest(side, call.program)) ?? [];
        forms.push(...changes.flatMap((change) => change.forms));
        return { program: call.program, edits: changes.flatMap(({ edits }) => edits) };
      }),
    );
    const next = source && readCommand(source, command.system);
    if (next?.script.expansions.length !== length || next.calls.some(({ call }) => call.kind !== 'runs'))
      throw new Unportable(msg`Leftmost found no rewrite that it can insert into this command.`);
    command = next;
  }
  return { command, forms };
}

/** Null if the line has no pattern in Perl's syntax. `command` is the line as GNU's tools read it. */
export function* withoutPerlCalls(command: Command, subject: string): Pausing<RewrittenCommand | null> {
  const forms: Form[] = [];
  for (let index; (index = command.calls.findIndex(isPerlCall)) >= 0;) {
    const fix = yield* perlFixOf(command, index, subject);
    if (!fix || fix.isApproximate)
      throw new Unportable(
        msg(
          'Only GNU grep has `-P`, and Leftmost found no ERE that is certain to give the same result here.',
        ),
      );
    forms.push(...fix.forms);
    command = readCommand(fix.source, command.system);
  }
  return forms.length > 0 ? { command, forms } : null;
}

/** What is written in the regexes of `rewritten` that `original` does not have. Every call must be one that runs. */
export function formsOfNewRegexes(original: Command, rewritten: Command): Form[] {
  const old = new Set(original.regexes.flatMap(({ pattern, isPerl }) => (isPerl ? [] : [pattern])));
  return rewritten.calls
    .flatMap((call) => writtenIn(sideOf(call)))
    .flatMap(({ pattern, settings, tools: [tool] }) => {
      const readers = SYSTEMS.map((system) => settingsFor(tool, system, { syntax: settings.syntax }));
      return old.has(pattern) ? [] : patternForms(tool, { pattern, settings }, pattern, readers);
    });
}
