/** Safe ways to write a command's output back into the file that it reads. */
import { msg } from '../../message.ts';
import { type FileWriter, type Overwrite, pathOf, programsOf } from '../line/overwrites.ts';
import { type Command, readCommand } from '../line/read.ts';
import { isInPlace } from '../pipeline/call.ts';
import type { LineProblem } from '../pipeline/problem.ts';
import { hasRegexes } from '../pipeline/tool.ts';
import { isGlob } from '../shell/printing.ts';
import type { Pipeline } from '../shell/script.ts';
import { textOf } from '../shell/traced.ts';
import { applyChanges, insertAt, type LineEdit, removeWritten } from '../shell/writing.ts';

type ShellWriter = Exclude<FileWriter, { by: 'script' }>;

/** Other programs that write to a file themselves. */
const SILENT = /^(perl|yq) (.* )?-\w*i|^g?sort (.* )?-(\w*o|-output)|grep (.* )?-(\w*q|-quiet)/s;

/** Only for one call that reads the one file, with all of its output going there. */
function inPlace({ line }: Command, { pipeline, calls }: Overwrite, writer: ShellWriter): LineEdit[] | null {
  const [stage, ...others] = pipeline.stages;
  const [toolCall] = calls;
  if (writer.by !== 'shell' || writer.appends || !/^1?>\|?$/.test(textOf(writer.operator))) return null;
  if (others.length > 0 || stage.programs[0] !== toolCall?.program) return null;
  const { call, program } = toolCall;
  if (call.kind !== 'runs' || !call.inPlaceOption) return null;
  const [file, ...moreFiles] = call.files.map((at) => program.args[at]);
  if (!file || pathOf(file) !== pathOf(writer.file) || moreFiles.length > 0 || toolCall.invocation.moreFiles)
    return null;
  if (stage.input || stage.writes.filter(({ isOutput }) => isOutput).length > 1) return null;

  return [
    insertAt(program.nameArgument.word.source, 'end', ` ${call.inPlaceOption}`),
    removeWritten(writer.source, line),
  ];
}

function printsNothing({ uses }: Command, { pipeline }: Overwrite): boolean {
  const programs = [pipeline, ...pipeline.stages.flatMap(({ inner }) => inner)].flatMap(programsOf);
  return (
    uses.some(({ program, isSilent }) => isSilent && programs.includes(program)) ||
    programs.some(({ name, args }) => SILENT.test(`${name} ${args.map(({ text }) => text).join(' ')}`))
  );
}

function withoutRedirection({ line }: Command, overwrite: Overwrite, writer: ShellWriter): LineEdit[] | null {
  const { calls, pipeline } = overwrite;

  return writer.by === 'shell' && calls.some(({ call }) => isInPlace(call)) && pipeline.stages.length === 1
    ? [removeWritten(writer.source, line)]
    : null;
}

/** A pipeline or a block has the status of its last command, which succeeds even if an earlier one fails. */
const hidesFailure = ({ stages }: Pipeline): boolean => stages.length > 1 || stages[0].inner.length > 0;

/** The file is replaced only if the pipeline succeeds. One that can hide a failure must also print something. */
function byWayOfTemporary(command: Command, overwrite: Overwrite, writer: ShellWriter): LineEdit[] | null {
  const { pipeline } = overwrite;
  const { file, appends } = writer;
  // The temporary file must get the pipeline's output, or an empty file would take the place of the text.
  const output = pipeline.stages.at(-1)!.writes.findLast(({ isOutput }) => isOutput);
  if ((writer.by === 'shell' ? output?.file !== file : appends) || printsNothing(command, overwrite))
    return null;
  if (isGlob(file) || file.chars.length < file.word.chars.length) return null;
  let suffix = '.tmp';
  for (let number = 2; command.line.includes(suffix); number++) suffix = `.tmp${number}`;
  const { source } = file.word;
  // `"$f.tmp"` reads better than `"$f".tmp`.
  const name = source.slice(0, /[^\\]['"]$/.test(textOf(source)) ? -1 : undefined);
  const [old, temporary] = [[source], [name, suffix, source.slice(name.length)]];
  const sudo = writer.by === 'tee' && writer.program.wrappers.find((each) => /^(sudo|doas)$/.test(each));
  const dashes = file.text.startsWith('-') ? '-- ' : '';
  const guard = hidesFailure(pipeline) ? [' && test -s ', ...temporary] : [];
  const then = appends
    ? [` && cat ${dashes}`, ...temporary, ' >> ', ...old, ` && rm ${dashes}`, ...temporary]
    : [...guard, ` && ${sudo ? `${sudo} ` : ''}mv ${dashes}`, ...temporary, ' ', ...old];
  const [open, close] = pipeline.needsBraces ? ['{ ', '; }'] : ['', ''];
  const isLast = name.at(-1) === pipeline.source.at(-1);
  return [
    ...(open ? [insertAt(pipeline.source, 'start', open)] : []),
    ...(appends && writer.by === 'shell' ? [removeWritten(writer.operator.slice(-1), '')] : []),
    ...(isLast ? [] : [insertAt(name, 'end', suffix)]),
    insertAt(pipeline.source, 'end', isLast ? suffix : '', ...then, close),
  ];
}

/** The new line is read again, and offered only if it has one overwrite fewer and no new fault. */
export function fixOfOverwrite(command: Command, overwrite: Overwrite): LineProblem['fix'] {
  const { writer } = overwrite;
  if (writer.by === 'script') return undefined;
  // Where the command itself is the value of a variable, the line has no place for the fix.
  const words = overwrite.pipeline.stages.flatMap(({ programs }) =>
    programs.map((each) => each.nameArgument.word.source),
  );
  if ([...words, writer.by === 'shell' ? writer.operator : []].flat().some(({ site }) => site))
    return undefined;
  const ways = [
    [msg`Use \`${overwrite.calls[0]?.call.inPlaceOption ?? ''}\``, inPlace],
    [msg`Remove the redirection`, withoutRedirection],
    [msg`Use a temporary file`, byWayOfTemporary],
  ] as const;
  for (const [label, changesOf] of ways) {
    const changes = changesOf(command, overwrite, writer);
    if (!changes || changes.some(({ variable }) => variable !== undefined)) continue;
    const source = applyChanges(command, changes);
    const after = readCommand(source, command.system);
    // A fix may add a `cat` of its own.
    const [old, kept] = [command, after].map(({ calls }) => calls.filter(({ tool }) => hasRegexes(tool)));
    const isSound =
      after.script.errors.length === 0 &&
      after.overwrites.length < command.overwrites.length &&
      kept.length === old.length &&
      kept.every(({ call }, at) => call.kind === old[at].call.kind);
    if (isSound) return { label, source };
  }
  return undefined;
}
