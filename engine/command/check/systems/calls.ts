/** Rewrites each call of grep and sed in a line, so that the three systems read it as the line's own does. */
import type { ToolCall } from '../../line/calls.ts';
import { readGrepOptions } from '../../tools/grep/options.ts';
import { type Command, readCommand } from '../../line/read.ts';
import { editCalls } from '../../line/rewrite.ts';
import { programOf } from '../../tools/sed/read.ts';
import type { ArgumentEdit } from '../../pipeline/call.ts';
import { receivedPattern, settingsOf } from '../../pipeline/regexes.ts';
import type { PortableChange, Form } from '../../portable/forms.ts';
import { grepOptionChanges, sedOptionChanges, syntaxChange } from '../../portable/options.ts';
import { extensionsIn, portablePatterns, type Written } from '../../portable/regexes.ts';
import { escapesIn, knowsEscape } from '../../portable/replacements.ts';
import { scriptChanges } from '../../tools/sed/portable.ts';
import { Unportable } from './verdict.ts';

function writtenIn({ call, system, invocation }: ToolCall): Written[] {
  return call.regexes.map((regex) => ({
    tools: [call.tool],
    pattern: receivedPattern(regex),
    settings: settingsOf(regex, system, invocation.bytes),
  }));
}

/** How much of a call its tool understands: extensions in patterns, commands, and escapes in replacements. */
export function understood(toolCall: ToolCall): number {
  const { call, invocation, system } = toolCall;
  const extensions = writtenIn(toolCall).reduce((sum, each) => sum + extensionsIn(each), 0);
  if (call.tool !== 'sed') return extensions;
  const { script, commands } = programOf(invocation, system);
  // A sed that misses the text of `a`, `i` or `c` finds more commands, but they are not the user's.
  if (commands.some((command) => 'text' in command && command.text === '')) return 0;
  const escapes = commands.flatMap((command) => (command.name === 's' ? escapesIn(script, command) : []));
  return extensions + commands.length + escapes.filter((escape) => knowsEscape(system, escape)).length;
}

function optionChanges({ call, invocation, system }: ToolCall): PortableChange<ArgumentEdit>[] {
  return (call.tool === 'sed' ? sedOptionChanges : grepOptionChanges)(invocation, system);
}

function patternChanges(toolCall: ToolCall): PortableChange<ArgumentEdit>[] {
  const { call, invocation, system, program } = toolCall;
  if (call.tool === 'sed')
    return scriptChanges(invocation, system, (at) => !program.args[at].word.hasExpansions);
  if (call.regexes[0].syntax === 'fixed') return [];
  const { syntax, patterns } = portablePatterns(writtenIn(toolCall));
  const changes = call.regexes.flatMap(({ argument, span }, at): PortableChange<ArgumentEdit>[] => {
    const { pattern, forms } = patterns[at];
    return forms ? [{ forms, edits: [{ argument, span, text: pattern }] }] : [];
  });
  return syntax === call.regexes[0].syntax
    ? changes
    : [syntaxChange(invocation, readGrepOptions(invocation, system).given, syntax), ...changes];
}

export interface RewrittenCommand {
  command: Command;
  forms: Form[];
}

/** The options come first, so that each script then has an argument to itself. Every call must be one that runs. */
export function withPortableCalls(command: Command): RewrittenCommand {
  const { length } = command.script.expansions;
  const forms: Form[] = [];
  for (const changesOf of [optionChanges, patternChanges]) {
    const source = editCalls(
      command,
      command.calls.map((call) => {
        const changes = changesOf(call);
        forms.push(...changes.flatMap((change) => change.forms));
        return { program: call.program, edits: changes.flatMap(({ edits }) => edits) };
      }),
    );
    const next = source && readCommand(source, command.system);
    if (next?.script.expansions.length !== length || next.calls.some(({ call }) => call.kind !== 'runs'))
      throw new Unportable('No rewrite was found that can be written into this line.');
    command = next;
  }
  return { command, forms };
}
