/** Reads a command line: its regexes, and the flows of text through the tools that we run. */
import { list, type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import type { System } from '../../systems/tools.ts';
import { hasRegexes, type ToolCall, type ToolUse } from '../pipeline/tool.ts';
import type { WrittenRegex } from '../pipeline/written.ts';
import type { Skipped } from '../shell/hosts/file.ts';
import { printedBy } from '../shell/printing.ts';
import {
  type Pipeline,
  readScript,
  type RegexTest,
  type ShellScript,
  type ShellStage,
} from '../shell/script.ts';
import { mergeSpans, textOf, type Traced } from '../shell/traced.ts';
import { type Argument, spanOf, unsetIn } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import type { CommandText } from '../shell/writing.ts';
import { regexOfTest } from '../tools/bash.ts';
import { toolUse } from './calls.ts';
import { noteLostDollars, skippedIn } from './gaps.ts';
import { withLocale } from './locale.ts';
import { type Overwrite, overwriteIn } from './overwrites.ts';

/** Calls that follow each other in a pipeline. The subject goes into the first. */
export interface Flow {
  calls: ToolCall[];
  /** Those after a stage that we do not run. */
  beyond: ToolCall[];
  /** From its first stage to the last that its text would reach. */
  span: Span;
  /** What the subject stands for. */
  feed: Message;
  /** What feeds it, where the line itself says. */
  literal: string | null;
  /** The next stage, which we do not run. */
  stop: string | null;
  /** Where its output is sent. */
  sink: Message | null;
  isNegated: boolean;
  /** Its output is all that the line prints. */
  isWholeLine: boolean;
}

export interface PlacedRegex extends WrittenRegex {
  /** Where it is in the line. For an empty one, what encloses it. */
  spans: Span[];
  owner: ShellProgram | RegexTest;
  /** The flow whose text reaches it. `call` is null when it is in a later stage, which is not run. */
  upstream: { flow: Flow; call: ToolCall | null; isDirect: boolean } | null;
  /** The text that it is tried on, where the line itself says. */
  literal: string | null;
  /** What the subject stands for. */
  feed: Message;
}

export interface CommandSource extends CommandText {
  system: System;
}

export interface Command extends CommandSource {
  script: ShellScript;
  /** In the order of the line, as are the others. */
  regexes: PlacedRegex[];
  flows: Flow[];
  /** Every tool that it names. `calls` are those that we can run. */
  uses: ToolUse[];
  calls: ToolCall[];
  overwrites: Overwrite[];
  /** What may run a tool and was not read, in the order of the text. */
  skipped: Omit<Skipped, 'text'>[];
}

function place(regex: WrittenRegex, rest: Omit<PlacedRegex, keyof WrittenRegex | 'spans'>): PlacedRegex {
  const { argument, span, chars } = regex;
  const around = argument.chars.slice(Math.max(0, span[0] - 1), span[1] + 1);
  const shown = chars.length > 0 ? chars : around.length > 0 ? around : argument.word.source;
  return {
    ...regex,
    ...rest,
    spans: mergeSpans(shown.flatMap(({ span, via }) => (via ? [span, via] : [span]))),
  };
}

const known = (chars: Traced): string | null => (unsetIn(chars) ? null : textOf(chars));

const THE_INPUT = msg`the input`;

/** For a regex that is tried on one argument. */
function triedOn({ chars, word }: Argument): Pick<PlacedRegex, 'literal' | 'feed'> {
  return { literal: known(chars), feed: msg`the values of \`${textOf(word.source)}\`, one per line` };
}

function nameOf({ programs: [program], span }: ShellStage, line: string): string {
  return program ? (program.wrappers[0] ?? program.name) : /\S*/.exec(line.slice(...span))![0];
}

/** What a stage reads, if the line says all of it. */
function literalInto({ input }: ShellStage, before: ShellStage | undefined): string | null {
  if (input) return 'text' in input ? known(input.text) : null;
  const [program] = before?.programs ?? [];
  if (!before || !program || before.output) return null;
  return program.name === 'cat' && program.args.length === 0 && before.input
    ? literalInto(before, undefined)
    : printedBy(program);
}

/** The files that a tool reads in place of its pipe, as they are written. */
function filesOf(use: ToolUse | ToolCall, { input }: ShellStage): Message | null {
  if ('call' in use && use.call.readsNothing) return msg`the input, which ${use.tool.name} does not read`;
  const starter =
    'call' in use && use.program.wrappers.find((name) => /^(g?find|xargs|parallel)$/.test(name));
  if (starter) return msg`the files that ${starter} passes to the tool`;
  return use.files ? fileNames(use.files, input) : (use.feed ?? THE_INPUT);
}

/**
 * The subject stands for what a tool with no regex prints, if we cannot tell what that is. It does not where the
 * subject, or the line's own text, is plainly the tool's input: that text would pass for the tool's output.
 */
const canLead = ({ tool, call, doubt }: ToolCall, hasPlainInput: boolean): boolean =>
  hasRegexes(tool) || (!doubt && (call.kind !== 'unknown' || hasPlainInput));

function feedOf({ input }: ShellStage, before: ShellStage | undefined, line: string): Message {
  if (input || !before) return fileNames([], input) ?? THE_INPUT;
  const [program] = before.programs;
  const isCat = program?.name === 'cat' && !program.args.some(({ text }) => text.startsWith('-'));
  return (isCat && fileNames(program.args, before.input)) || msg`the output of \`${nameOf(before, line)}\``;
}

function fileNames(operands: readonly Argument[], input: ShellStage['input']): Message | null {
  const files = operands.filter(({ text }) => !/^(-|\/dev\/stdin)$/.test(text));
  if (files.length === 0 && input && 'file' in input) files.push(input.file);
  const names = new Set(
    files.map(({ text, chars, word }) => `\`${unsetIn(chars) ? textOf(word.source) : text}\``),
  );
  return names.size > 0 ? msg`${list([...names], 'comma')}` : null;
}

function readPipeline({ stages, isNegated, isWholeLine }: Pipeline, command: Command): void {
  const { line, system } = command;
  const flows: Flow[] = [];
  // In `head f | other | grep x`, the subject is to reach the regex, so it stands for what `other` prints.
  const dropIfIdle = (): void => {
    if (!flows.at(-1)?.calls.every(({ tool }) => !hasRegexes(tool))) return;
    command.flows.splice(command.flows.lastIndexOf(flows.pop()!), 1);
  };
  stages.forEach((stage, index) => {
    const before = stages[index - 1];
    const streams = {
      isRedirected: stage.input !== null && 'file' in stage.input,
      mergesErrors: stage.mergesErrors,
    };
    const uses = stage.programs.map((program) => toolUse(program, system, command.variables, streams));
    if (flows.at(-1)?.stop && uses.some((use) => use && hasRegexes(use.tool))) dropIfIdle();
    const reaching = stage.input ? undefined : flows.at(-1);
    const isDirect = reaching?.stop === null && reaching.sink === null;
    const literal = literalInto(stage, before);
    // Where find does more than run one command, that command's output is not the stage's.
    const isSole =
      stage.programs.length <= 2 &&
      !stage.programs[0]?.args.some(({ text }) => /^-(print[0f]?|ls)$/.test(text));
    const isLast = index === stages.length - 1;
    const isFedPlainly = literal !== null || !(before ?? stage.input);
    let taker: Flow | undefined;

    for (const [at, program] of stage.programs.entries()) {
      const use = uses[at];
      if (!use) continue;
      command.uses.push(use);
      const call = 'call' in use ? use : null;
      const files = filesOf(use, stage);
      let upstream: PlacedRegex['upstream'] =
        reaching && !files ? { flow: reaching, call: null, isDirect } : null;
      if (call) command.calls.push(call);
      if (call && upstream && isDirect) {
        (taker = upstream.flow).calls.push(call);
        upstream = { ...upstream, call };
      } else if (call && upstream) upstream.flow.beyond.push(call);
      else if (call && (isLast || canLead(call, isFedPlainly && call.call.files.length === 0))) {
        dropIfIdle();
        const flow: Flow = {
          calls: [call],
          beyond: [],
          span: program === stage.programs[0] ? stage.span : spanOf(program.nameArgument.word.source),
          feed: files ?? feedOf(stage, before, line),
          literal: files ? null : literal,
          stop: null,
          sink: null,
          isNegated,
          isWholeLine: isWholeLine && flows.length === 0 && (isSole || stage.programs.length === 1),
        };
        command.flows.push(flow);
        if (isSole || stage.programs.length === 1) taker = flow;
        upstream = { flow, call, isDirect: true };
      }
      for (const regex of use.regexes) {
        const tried = upstream?.flow ?? {
          literal: files ? null : literal,
          feed: files ?? feedOf(stage, before, line),
        };
        const { literal: text, feed } = regex.operand ? triedOn(regex.operand) : tried;
        command.regexes.push(
          place(withLocale(regex, program, use.system), {
            owner: program,
            upstream,
            literal: text,
            feed,
          }),
        );
      }
    }

    const last = flows.at(-1);
    if (last && last !== taker && last.sink === null) last.stop ??= nameOf(stage, line);
    if (last && last !== taker && (taker || last.sink !== null)) last.isWholeLine = false;

    if (taker && taker !== last) flows.push(taker);
    if (taker && stage.output) taker.sink = stage.output;
    const current = flows.at(-1);
    if (current) current.span = [current.span[0], stage.span[1]];
  });
}

export function readCommand(source: CommandText, system: System): Command {
  const { line, variables, format } = source;
  const script = readScript(line, variables, format);
  const command: Command = {
    line,
    variables,
    ...(format && { format }),
    system,
    script,
    regexes: [],
    flows: [],
    uses: [],
    calls: [],
    overwrites: [],
    skipped: skippedIn(script),
  };
  for (const pipeline of script.pipelines) readPipeline(pipeline, command);
  // In `(grep a) | wc`, the subject is grep's, so it cannot also stand for what wc reads.
  const hasRegex = ({ calls }: Flow): boolean => calls.some(({ tool }) => hasRegexes(tool));
  if (command.flows.some(hasRegex)) for (const flow of command.flows) flow.isWholeLine &&= hasRegex(flow);
  noteLostDollars(command, script.lostDollars, command.uses);
  const uses = new Map(command.uses.map((use) => [use.program, use]));
  command.overwrites = script.pipelines.flatMap((pipeline) => overwriteIn(pipeline, uses) ?? []);
  // The subject no longer stands for what such a call reads, so nothing may run it or compare it.
  for (const { calls, message } of command.overwrites) for (const call of calls) call.doubt = message;
  for (const test of script.tests) {
    const regex = regexOfTest(test, system, { lines: true });
    command.regexes.push(
      place(withLocale(regex, test, system), { owner: test, upstream: null, ...triedOn(test.left) }),
    );
  }
  const startOf = ({ word }: WrittenRegex['argument']): number => spanOf(word.source)[0];
  command.regexes.sort((a, b) => startOf(a.argument) - startOf(b.argument) || a.span[0] - b.span[0]);
  command.flows.sort((a, b) => a.span[0] - b.span[0]);
  command.calls.sort((a, b) => startOf(a.program.nameArgument) - startOf(b.program.nameArgument));
  return command;
}
