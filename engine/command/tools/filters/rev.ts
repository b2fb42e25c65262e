/** `rev`: each line backwards. */
import { msg } from '../../../message.ts';
import type { Span } from '../../../span.ts';
import { isAscii } from '../../pipeline/bytes.ts';
import { bySystem, each, on } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import { bsd, busybox, causeAmong, gnu, readArguments, refuseDash, USUAL_TERMS } from './arguments.ts';
import { doubtNul, eachRecord, strangeText } from './streams.ts';

const QUIRKS = {
  grammar: each(gnu('hV'), bsd(''), busybox('')),
  takesDashForFile: on('gnu', 'macos'),
  addsNewline: {
    ...on('macos'),
    message: msg('If the last line has no newline, macOS rev adds one. The other systems do not.'),
  },
};
const REV_ON = bySystem(QUIRKS);

interface Rev {
  title: string;
  isBytes: boolean;
  addsNewline: boolean;
}

function read(reader: CallReader): Rev {
  const { grammar, takesDashForFile, addsNewline } = REV_ON[reader.system];
  const { operands } = readArguments(reader, grammar, { runs: '', files: 'joined' });
  if (takesDashForFile) refuseDash(reader, operands);
  return { title: reader.title, isBytes: Boolean(reader.invocation.bytes), addsNewline };
}

function* run({ title, isBytes, addsNewline }: Rev, { input, output }: Streams): Stage {
  yield* eachRecord(input, '\n', (body, { origin, changes }, isEnded) => {
    doubtNul(body, title);
    if (isBytes && !isAscii(body)) throw strangeText(title);
    const mirrored = ([start, end]: Span): Span => [Math.max(0, body.length - end), body.length - start];
    output.lines.push({
      text: [...body].reverse().join('') + (isEnded || addsNewline ? '\n' : ''),
      origin,
      changes: changes && changes.map(mirrored).reverse(),
    });
  });
  return { status: 0 };
}

export const rev: RunnableTool<Rev> = {
  name: 'rev',
  names: /^rev$/,
  read,
  run,
  explain: (pair) => causeAmong(pair, QUIRKS.addsNewline),
  manual: {
    rev: msg('Prints the characters of each line in reverse order.'),
    '-h': USUAL_TERMS['--help'],
    '-V': USUAL_TERMS['--version'],
    ...USUAL_TERMS,
  },
};
