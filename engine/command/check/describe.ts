/** A command as the page shows it. All of it is plain data. */
import type { Message } from '../../message.ts';
import { type Dialect, flavourOf, type Settings } from '../../options.ts';
import type { Span } from '../../span.ts';
import { supportOf } from '../../syntax/features.ts';
import { parse } from '../../syntax/parse.ts';
import { isListed } from '../line/counts.ts';
import type { Command, Flow, PlacedRegex } from '../line/read.ts';
import { settableIn } from '../line/rewrite.ts';
import { type CallRegex, isInPlace } from '../pipeline/call.ts';
import { hasRegexes, type ManualEntry, type ToolCall, type ToolUse } from '../pipeline/tool.ts';
import { textOf } from '../shell/traced.ts';
import { spanOf } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import { type CommandProblem, meant, notesOn, spanOfPlace } from './notes.ts';
import { variablesOf } from './variables.ts';

export type { CommandProblem };

export interface RegexView {
  /** As the tool's matcher gets it. */
  pattern: string;
  settings: Settings;
  /** The dialect to read it in as a bare pattern. */
  dialect: Dialect;
  tool: string;
  isPerl: boolean;
  /** For a pattern in Perl's syntax that is run, what its own matcher needs. */
  perl: CallRegex | null;
  /** It is one of a list, as with several `-e`, whose matching lines are counted. */
  isListed: boolean;
  /** Only whether it matches counts, and not the text of the match. */
  isTest: boolean;
  /** Set when it is in the text of a file, with the file's key among the variables. */
  file: { name: string; span: Span } | null;
  spans: Span[];
  /** The command that it is part of. */
  area: Span;
  /** Where each character of the pattern is in the line. */
  places: Span[];
  /** False when the shell or the tool changed it on the way. */
  isAsWritten: boolean;
  /** Set when grep or sed gets it just as it stands at one place of the line, with one kind of quoting. */
  verbatim: 'single' | 'double' | 'bare' | null;
  /** The regex that a change is written to: itself, unless it is empty and stands for an earlier one. */
  writesTo: number;
  settable: (keyof Settings)[];
  /** An index into `flows`. */
  flow: number | null;
  /** An index into that flow's `stages`, or -1 if its call is none of them. */
  stage: number;
  /** Whether other text than the subject may reach it. */
  isDownstream: boolean;
  literal: string | null;
  /** What the subject stands for. */
  feed: Message;
}

export type FlowView = Pick<Flow, 'span' | 'feed' | 'literal' | 'sink' | 'isWholeLine'> & {
  /** The names of the calls that it has, and of the stage after them that is not run. */
  stages: string[];
  stop: string | null;
  hasSteps: boolean;
  isInPlace: boolean;
  /** What harm it does, if it writes to a file that it reads. */
  harm: Message | null;
};

export interface CommandView {
  regexes: RegexView[];
  flows: FlowView[];
  notes: CommandProblem[];
  /** Whether it writes to a file that it reads. */
  isHarmful: boolean;
  /** Those that a pattern or an option depends on. */
  variables: { name: string; label: string }[];
  /** The files that hold patterns or a script. The text of each is kept among the variables, under its `name`. */
  files: { name: string; label: string }[];
  /** What came along with the command and is not read, such as a prompt. */
  ignored: Span[];
  /** The tools, options and words of scripts that it uses, in the order of the line. */
  terms: (ManualEntry & { span: Span })[];
}

function termsOf(toolCall: ToolCall): CommandView['terms'] {
  const { tool, call } = toolCall;
  return [{ key: tool.name, argument: -1, span: [0, 0] as Span }, ...call.terms].flatMap(
    ({ key, ...place }) => {
      const message = tool.manual && Object.hasOwn(tool.manual, key) && tool.manual[key];
      return message ? [{ tool: tool.name, key, message, span: spanOfPlace(toolCall, place) }] : [];
    },
  );
}

function verbatimOf({ tool, chars, spans, argument }: PlacedRegex, { line }: Command): RegexView['verbatim'] {
  const isWhole = spans.length === 1 && chars.length > 0 && line.slice(...spans[0]) === textOf(chars);
  if (!isWhole || (tool !== 'grep' && tool !== 'sed')) return null;
  const kinds = ['single', 'double', 'bare'] as const;
  return kinds.find((kind) => argument.chars.every(({ quoting }) => String(quoting) === kind)) ?? null;
}

function perlOf({ isPerl, owner }: PlacedRegex, { calls }: Command): CallRegex | null {
  const call = isPerl ? calls.find(({ program }) => program === owner)?.call : undefined;
  return call?.kind === 'runs' ? call.regexes[0] : null;
}

function placeInFile({ argument: { file, chars }, span }: PlacedRegex): RegexView['file'] {
  if (!file) return null;
  const shift = chars.findIndex(({ given }) => given?.name === file.name);
  return { name: file.name, span: [span[0] - shift, span[1] - shift] };
}

function dialectFor(pattern: string, settings: Settings): Dialect {
  const mayBeLazy = supportOf('lazy', flavourOf(settings)) === 'minimal';
  const isLazy = mayBeLazy && parse(pattern, settings).uses.some(({ feature }) => feature === 'lazy');
  return isLazy ? 'posix2024' : settings.dialect;
}

function viewOf(regex: PlacedRegex, command: Command): RegexView {
  const { spans, upstream, literal, feed, owner } = regex;
  const words = 'args' in owner ? [owner.nameArgument, ...owner.args] : [owner.left, owner.right];
  const shown = meant(regex, command);
  const pattern = textOf(shown.chars);
  return {
    pattern,
    settings: shown.settings,
    dialect: dialectFor(pattern, shown.settings),
    tool: 'name' in owner && owner.name.includes(regex.tool) ? owner.name : regex.tool,
    isPerl: regex.isPerl ?? false,
    perl: perlOf(regex, command),
    isListed: isListed(regex),
    isTest: regex.isTest ?? false,
    file: placeInFile(regex),
    spans,
    area: spanOf(words.flatMap(({ word }) => word.source)),
    places: shown.chars.map(({ span }) => span),
    isAsWritten: pattern === '' || pattern === spans.map((span) => command.line.slice(...span)).join(''),
    verbatim: verbatimOf(regex, command),
    writesTo: command.regexes.indexOf(shown),
    settable: settableIn(shown),
    flow: upstream && command.flows.indexOf(upstream.flow),
    stage: upstream?.call ? upstream.flow.calls.indexOf(upstream.call) : -1,
    isDownstream:
      upstream !== null &&
      (upstream.call !== upstream.flow.calls[0] ||
        Boolean(
          upstream.call.tool.hasSteps ||
          (upstream.call.call.kind === 'runs' && upstream.call.call.readsRecords),
        )),
    literal,
    feed,
  };
}

export function describeCommand(command: Command): CommandView {
  const { regexes, calls, flows, script, overwrites } = command;
  const files = new Map(
    calls.flatMap(({ own }) => own.flatMap(({ file }) => (file ? [[file.name, file.label]] : []))),
  );
  return {
    regexes: regexes.map((regex) => viewOf(regex, command)),
    flows: flows.map(({ calls, span, feed, literal, sink, stop, isWholeLine }) => ({
      stages: calls.map(({ program }) => program.name),
      stop,
      span,
      feed,
      literal,
      sink,
      isWholeLine,
      hasSteps: calls.some(({ tool }) => tool.hasSteps),
      isInPlace: calls.some(({ call }) => isInPlace(call)),
      harm: overwrites.find((overwrite) => overwrite.calls.includes(calls[0]))?.message ?? null,
    })),
    notes: notesOn(command),
    isHarmful: overwrites.length > 0,
    ignored: script.ignored,
    files: [...files].map(([name, label]) => ({ name, label })),
    terms: calls.flatMap(termsOf).sort((a, b) => a.span[0] - b.span[0]),
    variables: variablesOf(command),
  };
}

/** Whether text that was put where a pattern goes is rather a command line. */
export function isCommand({ line, regexes, uses, script }: Command): boolean {
  const names = script.pipelines.flatMap(({ stages }) => stages.flatMap(({ programs }) => programs));
  // A filter's name is a word too, as in `head|tail` or `cat food`, so it takes an option or a spaced bar to tell.
  const isPiped =
    uses.length > 1 &&
    uses.length === names.length &&
    line.includes(' | ') &&
    names.some(({ args }) => args.length > 0);
  const isTool = (use: ToolUse): boolean =>
    hasRegexes(use.tool)
      ? 'call' in use || (Boolean(use.tool.script) && use.program.args.length > 0)
      : isPiped || use.program.args.some(({ text }) => /^--?[a-z\d]/i.test(text));
  const isTest = ({ name, args }: ShellProgram): boolean =>
    name === '[' && args.some(({ text }) => text === '=~');
  if (regexes.length === 0 && !uses.some(isTool) && !names.some(isTest)) return false;
  // A pattern such as `^sudo: .*|grep x` parses as a pipeline, but its first word is no program's name.
  if (names.some(({ nameArgument: { word } }) => /^[\^(.[\\]\S*[*+?$)]|^\^|\.[*+]/.test(textOf(word.source))))
    return false;
  return script.errors.length === 0 || /^\s*(\$ )?([\w/-]+|\[\[)\s/.test(line);
}
