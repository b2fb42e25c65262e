/** Finds the tool that a program is, under any of its names, and has it read its arguments. */
import { type Message, msg } from '../../message.ts';
import type { System, ToolOptions } from '../../systems/tools.ts';
import { type Call, type Invocation, isInPlace } from '../pipeline/call.ts';
import { localesOf } from '../pipeline/locales.ts';
import { readCall } from '../pipeline/readCall.ts';
import type { RunnableTool, ToolCall, ToolUse } from '../pipeline/tool.ts';
import { writtenRegex } from '../pipeline/written.ts';
import { hasStrayBytes } from '../shell/escapes.ts';
import { textOf } from '../shell/traced.ts';
import { type Argument, unsetIn } from '../shell/words.ts';
import type { ShellProgram } from '../shell/wrappers.ts';
import type { CommandText } from '../shell/writing.ts';
import { toolNamed } from '../tools/index.ts';
import { openTextFiles } from './textFiles.ts';

type Redirections = Pick<Invocation, 'isRedirected' | 'mergesErrors'>;

const isBytes = (locale: string): boolean => locale === 'C' || locale === 'POSIX';

function doubtAbout(program: ShellProgram, own: readonly Argument[], system: System): Message | null {
  const { placeholder, wrappers, environment } = program;
  const unset = unsetIn([...program.nameArgument.chars.slice(-1), ...own.flatMap(({ chars }) => chars)]);
  if (unset) return msg`The value of \`${unset.label}\` is not known.`;
  if (placeholder && own.some(({ text }) => text.includes(placeholder)))
    return msg`${wrappers.at(-1)!} replaces \`${placeholder}\` with other text.`;
  if (own.some(({ text }) => hasStrayBytes(text))) return msg`An argument contains bytes that are not UTF-8.`;
  const variable = ['POSIXLY_CORRECT', 'GREP_OPTIONS', 'GREP_COLORS'].find((name) => environment.has(name));
  if (variable) return msg`Leftmost cannot tell how \`${variable}\` changes the result.`;
  const locale = localesOf(environment, system).characters;
  return isBytes(locale) || /utf-?8$/i.test(locale)
    ? null
    : msg`Leftmost does not support the locale \`${locale}\`.`;
}

function callOf(
  tool: RunnableTool,
  program: ShellProgram,
  system: System,
  options: ToolOptions,
  variables: CommandText['variables'],
  streams: Redirections,
): ToolCall {
  const { args, wrappers, placeholder } = program;
  const moreFiles = !placeholder && wrappers.some((name) => name === 'xargs' || name === 'parallel');
  let textFiles: Invocation['textFiles'];
  const read = (textFor: (argument: Argument, at: number) => string): [Invocation, Call] => {
    const invocation: Invocation = {
      name: program.name,
      args: args.map(textFor),
      bytes: options.locale === 'C',
      locales: localesOf(program.environment, system),
      moreFiles,
      textFiles,
      ...streams,
    };
    return [invocation, readCall(tool, invocation, system)];
  };

  let [invocation, call] = read(({ text }) => text);
  if (call.textFiles.length > 0) {
    textFiles = openTextFiles(args, call.textFiles, variables);
    [invocation, call] = read(({ text }) => text);
  }
  if (args.some(({ chars }) => unsetIn(chars))) {
    const { files } = call;
    // What has no value may stand for a number, as in `-A $n` or `${n}p`. A file keeps the name it is written by.
    const asNumbers = ({ chars }: Argument): string =>
      chars.map(({ text, given }) => (given?.isSet === false ? '1' : text)).join('');
    const other = read((argument, at) =>
      call.kind === 'refused'
        ? asNumbers(argument)
        : files.includes(at) && unsetIn(argument.chars)
          ? textOf(argument.word.source).replaceAll('"', '')
          : argument.text,
    );
    if (other[1].kind !== 'refused') [invocation, call] = other;
  }
  const own = args.filter((_, at) => !call.files.includes(at));
  return {
    ...{ tool, program, system, invocation, call, own },
    doubt: doubtAbout(program, own, system),
    regexes: call.regexes.map((found) =>
      tool.written!(writtenRegex(found, args[found.argument], system, options), found, program),
    ),
    files: call.files.map((at) => args[at]),
    scripts:
      call.scripts?.map((at) => args[at]) ?? (tool.script && own.filter(({ text }) => !text.startsWith('-'))),
    isSilent: call.prints === 'nothing' || isInPlace(call),
  };
}

/** Null if the program is no tool of ours. The text of a file such as that of `-f` is put into its arguments. */
export function toolUse(
  program: ShellProgram,
  chosen: System,
  variables: CommandText['variables'],
  streams: Redirections,
): ToolUse | ToolCall | null {
  const { name, wrappers, environment } = program;
  const tool = toolNamed(name);
  if (!tool) return null;
  const system = tool.names.exec(name)!.groups?.gnu
    ? 'gnu'
    : wrappers.at(-1) === 'busybox'
      ? 'alpine'
      : chosen;
  const locale = isBytes(localesOf(environment, chosen).characters) ? 'C' : 'unicode';
  const options: ToolOptions = { lines: true, locale };
  return 'read' in tool
    ? callOf(tool, program, system, options, variables, streams)
    : { tool, program, system, ...tool.inspect(program, system, options) };
}
