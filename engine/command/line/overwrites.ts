/** Finds the pipelines that write to a file while they still read it, as `sed s/a/b/ f > f` does. */
import { type Message, msg } from '../../message.ts';
import type { Span } from '../../span.ts';
import { hasRegexes, type ToolCall, type ToolUse } from '../pipeline/tool.ts';
import type { Pipeline, ShellStage, Write } from '../shell/script.ts';
import { textOf } from '../shell/traced.ts';
import { type Argument, spanOf, unsetIn } from '../shell/words.ts';
import { runsElsewhere, type ShellProgram } from '../shell/wrappers.ts';

interface Read {
  path: string | null;
  /** Null for a loop or the like, whose input is redirected. */
  program: ShellProgram | null;
}

/** The shell writes to a file for a redirection, `tee` to its operands, and a script for its `w`. */
export type FileWriter =
  | ({ by: 'shell' } & Write)
  | { by: 'tee'; file: Argument; appends: boolean; program: ShellProgram }
  | { by: 'script'; name: string; span: Span; appends: false };

export interface Overwrite {
  pipeline: Pipeline;
  writer: FileWriter;
  message: Message;
  span: Span;
  /** The calls in the pipeline, whose output is not what the subject would give. */
  calls: ToolCall[];
}

/** Besides our own tools, the usual programs whose operands are files that they read. */
const READERS = /^g?(zcat|shuf|join|comm|fold|fmt|expand|unexpand|iconv|base64|jq|yq|perl)$/;
/** And those that print nothing until they have read all of their input. */
const GATHERERS = /^g?(shuf|sponge)$/;

/** The same for two spellings of one path. Null for what is no ordinary file. */
function plainPath(text: string): string | null {
  const path = text.replace(/\/(\.?\/)+/g, '/').replace(/^(\.|\0PWD\0)\//, '');
  return path === '' || /^\/(dev(?!\/shm\/)|proc)\//.test(path) ? null : path;
}

/**
 * A variable with no value is the same as itself. A `$(mktemp)` is another file each time that it is written, and so
 * is an unknown value that was assigned earlier: after `a=$1; shift; b=$1`, the two differ.
 */
export function pathOf({ chars }: Argument): string | null {
  const parts = chars.map(({ text, given, via }) => {
    if (given?.isSet !== false) return text;
    const isNew =
      (via && given.name !== 'PWD' && given.name !== 'HOME') || /mktemp|RANDOM|uuidgen/.test(given.label);
    const name = isNew ? String(given.span) : given.name;
    return given.within[0] === 0 ? `\0${name}\0` : '';
  });
  return plainPath(parts.join(''));
}

type Uses = ReadonlyMap<ShellProgram, ToolUse | ToolCall>;

function filesReadBy(program: ShellProgram, uses: Uses): Argument[] {
  const { name, args, placeholder } = program;
  const use = uses.get(program);
  // A filter that refuses an option has not come to its files, so any argument may be one.
  const isUnread =
    use && 'call' in use && use.call.kind === 'refused' && use.call.problem.code === 'unknown-option';
  const operands = isUnread && !hasRegexes(use.tool) ? args : use?.files;
  const scripts = args
    .filter((_, at) => /^(-[a-zA-Z]*f|--file)$/.test(args[at - 1]?.text ?? ''))
    .map((argument) => argument.file?.named ?? argument);
  const files = operands ? [...operands, ...scripts] : args.filter(() => READERS.test(name));
  return files.filter(({ text }) => text !== '-' && !(placeholder && text.includes(placeholder)));
}

export const programsOf = ({ stages }: Pipeline): ShellProgram[] =>
  stages.flatMap(({ programs }) => programs);

function ownReads({ programs, input }: ShellStage, uses: Uses): Read[] {
  const reads = programs
    .filter((program) => !runsElsewhere(program))
    .flatMap((program) => filesReadBy(program, uses).map((file) => ({ path: pathOf(file), program })));
  return input && 'file' in input
    ? [...reads, { path: pathOf(input.file), program: programs[0] ?? null }]
    : reads;
}

function readsOf(stage: ShellStage, uses: Uses): Read[] {
  const changesFolder = stage.inner.flatMap(programsOf).some(({ name }) => /^(cd|pushd)$/.test(name));
  const inner = stage.inner
    .flatMap(({ stages }) => stages.flatMap((each) => ownReads(each, uses)))
    .filter(({ path }) => !changesFolder || path?.startsWith('/'));
  return [...ownReads(stage, uses), ...inner];
}

function writersOf({ writes, programs }: ShellStage, uses: Uses): FileWriter[] {
  const writers = writes.map((write): FileWriter => ({ by: 'shell', ...write }));
  for (const program of programs.filter((each) => !runsElsewhere(each))) {
    const { name, args } = program;
    const use = uses.get(program);
    if (use && 'call' in use && use.call.kind === 'refused') continue;
    const appends = args.some(({ text }) => /^(-[ip]*a[ip]*|--append)$/.test(text));
    for (const file of /^g?tee$/.test(name) ? args : [])
      if (!file.text.startsWith('-')) writers.push({ by: 'tee', file, appends, program });

    if (!use || !('call' in use) || use.doubt || use.call.kind !== 'runs') continue;
    const holder = use.own.find(({ text }) => /w/i.test(text));
    for (const name of use.call.writes)
      writers.push({ by: 'script', name, span: spanOf(holder!.word.source), appends: false });
  }
  return writers;
}

function gathers(program: ShellProgram, uses: Uses): boolean {
  const use = uses.get(program);
  if (!use || !('call' in use)) return GATHERERS.test(program.name);
  return use.isSilent || use.call.prints === 'at the end';
}

function messageOf(writer: FileWriter, { program }: Read, isSameStage: boolean): Message {
  const written =
    writer.by === 'script'
      ? writer.name
      : unsetIn(writer.file.chars)
        ? textOf(writer.file.word.source)
        : writer.file.text;
  const [file, reader] = [`\`${written}\``, program?.name ?? msg`the command`];
  if (writer.appends)
    return msg`The output is appended to ${file} while ${reader} reads that file. So ${reader} may read its own output, and the file may never stop growing.`;
  if (writer.by === 'script')
    return msg`\`w\` empties ${file} before ${reader} reads it, so the file’s text is lost.`;
  if (isSameStage)
    return msg`The shell empties ${file} before ${reader} reads it, so the file’s text is lost.`;
  const emptier = writer.by === 'tee' ? 'tee' : msg`the shell`;
  return msg`The stages of a pipeline start at the same time, so ${emptier} can empty ${file} before ${reader} reads it. The file’s text is then lost.`;
}

/** The first in the pipeline, if there is one. `uses` are those of the whole line. */
export function overwriteIn(pipeline: Pipeline, uses: Uses): Overwrite | null {
  const { stages } = pipeline;
  for (const [to, stage] of stages.entries()) {
    for (const writer of writersOf(stage, uses)) {
      const path = writer.by === 'script' ? plainPath(writer.name) : pathOf(writer.file);
      if (path === null || (writer.by === 'shell' && writer.appends && !writer.isOutput)) continue;
      // A later stage that reads the file is meant to get the new text.
      for (const [from, source] of stages.slice(0, to + 1).entries()) {
        const read = readsOf(source, uses).find((each) => each.path === path);
        if (!read) continue;
        const isHeldBack = [
          read.program,
          ...stages.slice(from, to + 1).flatMap(({ programs }) => programs),
        ].some((program) => program && gathers(program, uses));
        if (writer.appends && isHeldBack) continue;
        const programs = [pipeline, ...stages.flatMap(({ inner }) => inner)].flatMap(programsOf);
        return {
          pipeline,
          writer,
          message: messageOf(writer, read, from === to && writer.by === 'shell'),
          span:
            writer.by === 'script'
              ? writer.span
              : spanOf(writer.by === 'shell' ? writer.source : writer.file.word.source),
          calls: programs
            .map((program) => uses.get(program))
            .filter((use) => use !== undefined && 'call' in use),
        };
      }
    }
  }
  return null;
}
