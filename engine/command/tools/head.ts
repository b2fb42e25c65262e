/** `head`: the first lines or bytes of its input, or all but the last. */
import { msg } from '../../message.ts';
import { fromBytes, toBytes } from '../pipeline/bytes.ts';
import { getopt, type Grammar, placeOf, type Value } from '../pipeline/getopt.ts';
import { doubt, refusal } from '../pipeline/problem.ts';
import { bySystem, each, on } from '../pipeline/quirks.ts';
import type { CallReader } from '../pipeline/reader.ts';
import type { Stage, Streams } from '../pipeline/stage.ts';
import type { RunnableTool } from '../pipeline/tool.ts';

const LONG = { bytes: 'c:', lines: 'n:' };
const GNU_LONG = { ...LONG, quiet: 'q', silent: 'q', verbose: 'v', 'zero-terminated': 'z' };

const HEAD_ON = bySystem({
  grammar: each<Grammar>(
    { short: 'c:n:qvz', long: { ...GNU_LONG, help: 'help', version: 'version' }, permutes: true },
    { short: 'c:n:', long: LONG, permutes: false },
    { short: 'c:n:qv', long: { help: 'help' }, permutes: false },
  ),
  /** A count with a minus means all but the last so many. */
  count: each(/^[-+]?\d+$/, /^\+?0*[1-9]\d*$/, /^-?\d+$/),
  /** `-5` is `-n 5`, in the first argument or in all those before any other. */
  bareCounts: each(1, Infinity, 1),
  refusesTwoUnits: on('macos'),
  /** `-c` and a minus hold for each later count too. */
  keepsMode: on('alpine'),
  takesDashForFile: on('macos'),
});

interface Head {
  count: number;
  isBytes: boolean;
  isAllBut: boolean;
}

function read(reader: CallReader): Head {
  const { invocation, title, facts } = reader;
  const quirks = HEAD_ON[reader.system];
  const counts: [key: string, value: Value][] = [];
  for (const [argument, arg] of invocation.args.entries()) {
    if (argument === quirks.bareCounts || !/^-\d/.test(arg)) break;
    counts.push(['n', { text: arg.slice(1), argument, span: [1, arg.length] }]);
  }
  const { options, operands } = getopt(reader, quirks.grammar, { from: counts.length });
  facts.files = operands.map(({ argument }) => argument);
  counts.push(...options.flatMap(({ key, value }): typeof counts => (value ? [[key, value]] : [])));
  if (quirks.refusesTwoUnits && new Set(counts.map(([key]) => key)).size > 1)
    throw refusal(msg`${title} takes \`-n\` or \`-c\`, but not both.`, placeOf(counts.at(-1)![1]));
  let head: Head = { count: 10, isBytes: false, isAllBut: false };
  for (const [key, { text, ...place }] of counts) {
    // The systems have their own units, such as `1K`, and their own largest numbers.
    if (/\d[a-z]|\d{10}|^(\s|-[-+]|[-+]?[bkmEGKMPTYZ])/i.test(text))
      throw doubt(msg`What ${title} makes of the count \`${text}\` is not known.`, place);
    if (!quirks.count.test(text)) throw refusal(msg`${title} does not take \`${text}\` as a count.`, place);
    const kept: Head | null = quirks.keepsMode ? head : null;
    const [isBytes, isAllBut] = [kept?.isBytes || key === 'c', kept?.isAllBut || text.startsWith('-')];
    head = { count: Math.abs(Number(text)), isBytes, isAllBut };
  }
  const other = options.find(({ key }) => !/^[cnq]$/.test(key));
  if (other) throw doubt(msg`\`head ${other.name}\` is not run here.`, other.place);
  if (operands.length > 1 || invocation.moreFiles || /[*?[]|\{\}/.test(operands[0]?.text ?? ''))
    throw doubt(msg`head prints the start of each file, and there is only one text here.`);
  if (quirks.takesDashForFile && operands[0]?.text === '-')
    throw refusal(msg`${title} looks for a file that is named \`-\`.`, placeOf(operands[0]));
  return head;
}

function* run({ count, isBytes, isAllBut }: Head, { input, output }: Streams): Stage {
  const sizeOf = (text: string): number => (isBytes ? toBytes(text).length : 1);
  while (isAllBut && !input.closed) yield 'hungry';
  let left = isAllBut ? input.lines.reduce((sum, { text }) => sum + sizeOf(text), -count) : count;
  for (let at = 0; left > 0; at++) {
    while (at === input.lines.length && !input.closed) yield 'hungry';
    const line = input.lines.at(at);
    if (!line) break;
    const text = sizeOf(line.text) <= left ? line.text : fromBytes(toBytes(line.text).slice(0, left));
    if (text === null)
      throw doubt(msg`The output would hold bytes that are not UTF-8, which cannot be shown.`);
    output.lines.push(text === line.text ? line : { ...line, text, changes: null });
    left -= sizeOf(line.text);
  }
  return { status: 0 };
}

export const head: RunnableTool<Head> = { name: 'head', names: /^(?<gnu>g)?head$/, read, run };
