/** Finds the pipelines that write to a file while they still read it, as `sed s/a/b/ f > f` does. */
import type { Span } from '../../span.ts';
import { AWK, filesOfAwk } from '../tools/awk.ts';
import type { ToolCall } from './calls.ts';
import type { SedCommand } from '../tools/sed/commands.ts';
import { programOf } from '../tools/sed/read.ts';
import type { Pipeline, ShellStage, Write } from '../shell/script.ts';
import { textOf } from '../shell/traced.ts';
import { type Argument, spanOf, unsetIn } from '../shell/words.ts';
import { type ShellProgram, runsElsewhere } from '../shell/wrappers.ts';

interface Read {
  path: string | null;
  /** Null for a loop or the like, whose input is redirected. */
  program: ShellProgram | null;
}

/** The shell writes to a file for a redirection, `tee` to its operands, and sed for its `w`. */
export type FileWriter =
  | ({ by: 'shell' } & Write)
  | { by: 'tee'; file: Argument; appends: boolean; program: ShellProgram }
  | { by: 'sed'; name: string; span: Span; appends: false };

export interface Overwrite {
  pipeline: Pipeline;
  writer: FileWriter;
  message: string;
  span: Span;
  /** The greps and seds in the pipeline, whose output is not what the subject would give. */
  calls: ToolCall[];
}

/** Besides grep, sed and awk, the usual programs whose operands are files that they read. */
const READERS =
  /^g?(cat|zcat|tac|rev|nl|sort|uniq|shuf|head|tail|cut|paste|join|comm|column|fold|fmt|expand|unexpand|iconv|base64|wc|jq|yq|perl)$/;
/** These print nothing until they have read all of their input. */
const GATHERERS = /^g?(sort|shuf|tac|tail|wc|sponge)$/;

/** The same for two spellings of one path. Null for what is no ordinary file. */
function plainPath(text: string): string | null {
  const path = text.replace(/\/(\.?\/)+/g, '/').replace(/^(\.|\0PWD\0)\//, '');
  return path === '' || /^\/(dev(?!\/shm\/)|proc)\//.test(path) ? null : path;
}

/** A variable with no value is the same as itself. A `$(mktemp)` is another file each time that it is written. */
export function pathOf({ chars }: Argument): string | null {
  const parts = chars.map(({ text, given }) => {
    if (given?.isSet !== false) return text;
    const name = /mktemp|RANDOM|uuidgen/.test(given.label) ? String(given.span) : given.name;
    return given.within[0] === 0 ? `\0${name}\0` : '';
  });
  return plainPath(parts.join(''));
}

function filesReadBy(program: ShellProgram, calls: readonly ToolCall[]): Argument[] {
  const { name, args, placeholder } = program;
  const call = calls.find((call) => call.program === program)?.call;
  const scripts = args.filter((_, at) => /^(-[a-zA-Z]*f|--file)$/.test(args[at - 1]?.text ?? ''));
  const files = call
    ? [...call.files.map((at) => args[at]), ...scripts]
    : AWK.test(name)
      ? [...filesOfAwk(program), ...scripts]
      : args.filter(() => READERS.test(name));
  return files.filter(({ text }) => text !== '-' && !(placeholder && text.includes(placeholder)));
}

export const programsOf = ({ stages }: Pipeline): ShellProgram[] =>
  stages.flatMap(({ programs }) => programs);

function ownReads({ programs, input }: ShellStage, calls: readonly ToolCall[]): Read[] {
  const reads = programs
    .filter((program) => !runsElsewhere(program))
    .flatMap((program) => filesReadBy(program, calls).map((file) => ({ path: pathOf(file), program })));
  return input && 'file' in input
    ? [...reads, { path: pathOf(input.file), program: programs[0] ?? null }]
    : reads;
}

function readsOf(stage: ShellStage, calls: readonly ToolCall[]): Read[] {
  const changesFolder = stage.inner.flatMap(programsOf).some(({ name }) => /^(cd|pushd)$/.test(name));
  const inner = stage.inner
    .flatMap(({ stages }) => stages.flatMap((each) => ownReads(each, calls)))
    .filter(({ path }) => !changesFolder || path?.startsWith('/'));
  return [...ownReads(stage, calls), ...inner];
}

/** Empty unless it is a sed that runs. */
export function commandsOfSed({ call, invocation, system }: ToolCall): readonly SedCommand[] {
  return call.tool === 'sed' && call.kind === 'runs' ? programOf(invocation, system).commands : [];
}

function writersOf({ writes, programs }: ShellStage, calls: readonly ToolCall[]): FileWriter[] {
  const writers = writes.map((write): FileWriter => ({ by: 'shell', ...write }));
  for (const program of programs.filter((each) => !runsElsewhere(each))) {
    const { name, args } = program;
    const appends = args.some(({ text }) => /^(-[ip]*a[ip]*|--append)$/.test(text));
    for (const file of /^g?tee$/.test(name) ? args : [])
      if (!file.text.startsWith('-')) writers.push({ by: 'tee', file, appends, program });

    const call = calls.find((call) => call.program === program);
    // The script is read a second time, so most are ruled out first.
    const holder = call?.own.find(({ text }) => /w/i.test(text));
    if (!call || !holder || call.doubt || !programs.some((each) => filesReadBy(each, calls).length > 0))
      continue;
    for (const command of commandsOfSed(call))
      if ('swW'.includes(command.name) && 'file' in command && command.file)
        writers.push({ by: 'sed', name: command.file, span: spanOf(holder.word.source), appends: false });
  }
  return writers;
}

function gathers({ programs }: ShellStage, calls: readonly ToolCall[]): boolean {
  return programs.some((program) => {
    const { call, own = [] } = calls.find((call) => call.program === program) ?? {};
    if (!call)
      return (
        GATHERERS.test(program.name) && !program.args.some(({ text }) => /^-\w*[fF]$|^\+|^-n\+/.test(text))
      );
    if (call.tool === 'sed') return call.kind === 'runs' && call.inPlace;
    return own.some(({ text }) => /^(-[a-dg-zA-Z]*[clLq]|--(count|quiet|files-with))/.test(text));
  });
}

function messageOf(writer: FileWriter, { program }: Read, isSameStage: boolean): string {
  const written =
    writer.by === 'sed'
      ? writer.name
      : unsetIn(writer.file.chars)
        ? textOf(writer.file.word.source)
        : writer.file.text;
  const [file, reader] = [`\`${written}\``, program?.name ?? 'the command'];
  if (writer.appends)
    return `This adds to ${file} while ${reader} reads it, so ${reader} may read its own output, and the file may grow without end.`;
  if (writer.by === 'sed')
    return `\`w\` empties ${file} before ${reader} reads it, so the file’s text is lost.`;
  if (isSameStage) return `The shell empties ${file} before ${reader} reads it, so the file’s text is lost.`;
  const emptier = writer.by === 'tee' ? 'tee' : 'the shell';
  return `The stages of a pipeline start together, so ${emptier} can empty ${file} before ${reader} reads it. The file’s text is then lost.`;
}

/** The first in the pipeline, if there is one. `calls` are those of the whole line. */
export function overwriteIn(pipeline: Pipeline, calls: readonly ToolCall[]): Overwrite | null {
  const { stages } = pipeline;
  for (const [to, stage] of stages.entries()) {
    for (const writer of writersOf(stage, calls)) {
      const path = writer.by === 'sed' ? plainPath(writer.name) : pathOf(writer.file);
      if (path === null || (writer.by === 'shell' && writer.appends && !writer.isOutput)) continue;
      // A later stage that reads the file is meant to get the new text.
      for (const [from, source] of stages.slice(0, to + 1).entries()) {
        const read = readsOf(source, calls).find((each) => each.path === path);
        if (!read || (writer.appends && stages.slice(from, to + 1).some((each) => gathers(each, calls))))
          continue;
        const programs = [pipeline, ...stages.flatMap(({ inner }) => inner)].flatMap(programsOf);
        return {
          pipeline,
          writer,
          message: messageOf(writer, read, from === to && writer.by === 'shell'),
          span:
            writer.by === 'sed'
              ? writer.span
              : spanOf(writer.by === 'shell' ? writer.source : writer.file.word.source),
          calls: calls.filter(({ program }) => programs.includes(program)),
        };
      }
    }
  }
  return null;
}
