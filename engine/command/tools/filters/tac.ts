/** `tac`: the lines in reverse order. */
import { msg } from '../../../message.ts';
import { refusal } from '../../pipeline/problem.ts';
import { each } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Pipe, Stage } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import { busybox, gnu, notKnown, readArguments, USUAL_TERMS } from './arguments.ts';
import { allLines, eachOf, eachRecord, Printer } from './streams.ts';

const GRAMMAR = each(gnu('brs:', { before: 'b', regex: 'r', separator: 's:' }), null, busybox(''));

/** Gives the character that ends a record. */
function read(reader: CallReader): string {
  const grammar = GRAMMAR[reader.system];
  reader.facts.prints = 'at the end';
  if (!grammar)
    throw refusal(msg`macOS has no \`tac\`. On macOS, use \`tail -r\` to print lines in reverse order.`);
  const separator = readArguments(reader, grammar, { runs: 's', files: 'apart' }).value('s');
  if (separator && separator.text.length !== 1) throw notKnown(reader, separator);
  return separator?.text ?? '\n';
}

/** A last line that has no newline is joined to the one that then follows it. */
export function* printReversed(lines: readonly Line[], output: Pipe): Stage {
  const printer = new Printer(output);
  yield* eachOf([...lines].reverse(), (line) => printer.copy(line));
  printer.close();
  return { status: 0 };
}

export const tac: RunnableTool<string> = {
  name: 'tac',
  names: /^(?<gnu>g)?tac$/,
  read,
  *run(end, { input, output }) {
    if (end === '\n') return yield* printReversed(yield* allLines(input), output);
    const records: Line[] = [];
    yield* eachRecord(input, end, (body, from, isEnded) =>
      records.push({ ...from, text: isEnded ? body + end : body }),
    );
    return yield* printReversed(records, output);
  },
  manual: {
    tac: msg('Prints the lines in reverse order. macOS does not have this tool.'),
    '-s': msg('Uses this text as the record separator instead of a newline.'),
    '-b': msg('Treats the separator as the start of a record instead of its end.'),
    '-r': msg('Reads the separator as a regex.'),
    ...USUAL_TERMS,
  },
};
