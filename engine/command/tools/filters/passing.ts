/** The tools that pass their text on as it is: `tee`, and the pagers. */
import { list, msg } from '../../../message.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { doubt } from '../../pipeline/problem.ts';
import { each } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  gnu,
  hasSeveralFiles,
  notRun,
  readArguments,
  severalFiles,
  USUAL_TERMS,
} from './arguments.ts';
import { eachLine } from './streams.ts';

export function* passOn(_: unknown, { input, output }: Streams): Stage {
  yield* eachLine(input, (line) => output.lines.push(line));
  return { status: 0 };
}

const TEE_GRAMMAR = each(
  gnu('aip', { append: 'a', 'ignore-interrupts': 'i', 'output-error': 'output-error::' }),
  bsd('ai'),
  busybox('ai'),
);

function readTee(reader: CallReader): null {
  const { operands } = readArguments(reader, TEE_GRAMMAR[reader.system], { runs: 'a i p' });
  if (reader.invocation.moreFiles) throw doubt(msg`xargs reads the input, so tee does not receive it.`);
  const shown = operands.find(({ text }) => /^(-$|>\(|\/dev\/(stdout|fd\/)|\/proc\/)/.test(text));
  if (shown)
    throw doubt(
      msg`The text that tee writes to \`${shown.text}\` may also appear in the output.`,
      placeOf(shown),
    );
  const files = operands.filter(({ text }) => text !== '/dev/null');
  if (files.length > 0)
    reader.facts.notes.push({
      code: 'not-run',
      message: msg`Leftmost only copies the input of tee to its output. Nothing is written to ${list(files.map(({ text }) => `\`${text}\``))}.`,
      place: placeOf(files[0]),
    });
  return null;
}

export const tee: RunnableTool<null> = {
  name: 'tee',
  names: /^(?<gnu>g)?tee$/,
  read: readTee,
  run: passOn,
  manual: {
    tee: msg('Copies its input to its output, and also to each file.'),
    '-a': msg('Appends to the files instead of overwriting them.'),
    '-i': msg('Ignores an interrupt, such as Ctrl+C.'),
    '-p': msg('Continues when one of the pipes that it writes to is closed.'),
    '--output-error': msg('Chooses what to do when a write fails.'),
    ...USUAL_TERMS,
  },
};

/** `harmless` are the options that change only how the text is paged. */
function pager(name: string, harmless: RegExp): RunnableTool<null> {
  function read(reader: CallReader): null {
    const words = reader.invocation.args.map((text, argument) => ({
      ...{ text, argument },
      span: [0, text.length] as const,
    }));
    const files = words.filter(({ text }) => !/^[-+]./.test(text));
    reader.facts.files = files.map(({ argument }) => argument);
    const other = words.find((word) => !files.includes(word) && !harmless.test(word.text));
    if (other) throw notRun(reader, { name: other.text, place: placeOf(other) });
    if (hasSeveralFiles(reader, files)) throw severalFiles(reader);
    return null;
  }
  const manual = { [name]: msg('Shows its input one screen at a time.') };
  return { name, names: new RegExp(`^${name}$`), read, run: passOn, manual };
}

export const less = pager('less', /^-[EFIMRSXeimr]+$/);
export const more = pager('more', /^-d$/);
