/** `uniq`: one line for each run of equal lines. */
import { msg } from '../../../message.ts';
import { isAscii, toBytes } from '../../pipeline/bytes.ts';
import { placeOf } from '../../pipeline/getopt.ts';
import { doubt } from '../../pipeline/problem.ts';
import { bySystem, each, on, type Quirks } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Line, Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  checkFiles,
  countOf,
  gnu,
  notBoth,
  notKnown,
  notRun,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { doubtNul, eachRecord, moved, Printer, strangeText } from './streams.ts';

const LONG = {
  ...{ 'all-repeated': 'D::', count: 'c', repeated: 'd', unique: 'u' },
  ...{ 'skip-fields': 'f:', 'skip-chars': 's:', 'ignore-case': 'i' },
};

const QUIRKS = {
  grammar: each(
    gnu('Dcdf:is:uw:z', { ...LONG, 'check-chars': 'w:', group: 'group::', 'zero-terminated': 'z' }),
    bsd('D::cdif:s:u', LONG),
    busybox('cduf:s:w:iz'),
  ),
  /** One field, with what stands before it. */
  field: each(/[ \t\n]*[^ \t\n]*/y, /[ \t]*[^ \t]*/y, /[ \t-\r]*[^ \t-\r]*/y),
  /** It skips and folds characters, and not bytes. */
  readsCharacters: on('macos'),
  stopsAtNul: on('macos', 'alpine'),
  /** `-d` with `-u` prints nothing, and `-c` with `-D` is refused. */
  combinesChoices: on('gnu', 'alpine'),
  /** `--all-repeated=separate` puts its empty line after a run, and not before the next. */
  separatesAfter: on('macos'),
  addsNewline: {
    ...on('gnu', 'alpine'),
    message: msg('If the last line has no newline, macOS uniq does not add one. The other systems do.'),
  },
  countWidth: {
    ...each(7, 4, 7),
    message: msg('`uniq -c` pads its counts to four columns on macOS, and to seven on the other systems.'),
  },
};
const UNIQ_ON = bySystem(QUIRKS);

interface Uniq {
  title: string;
  quirks: Quirks<typeof QUIRKS>;
  end: '\n' | '\0';
  counts: boolean;
  printsSingle: boolean;
  printsRepeated: boolean;
  /** For `-D`, how the runs are set apart. */
  allRepeated: string | null;
  /** It prints all lines, with an empty one between the runs. */
  groups: boolean;
  fields: number;
  skipped: number;
  compared: number;
  ignoresCase: boolean;
}

function read(reader: CallReader): Uniq {
  const { title, invocation, facts } = reader;
  const quirks = UNIQ_ON[reader.system];
  const { args } = invocation;
  const argument = args.findIndex((arg) => /^(\+|-[cdDiuz]*)\d/.test(arg));
  if (argument >= 0)
    throw notKnown(reader, { text: args[argument], argument, span: [0, args[argument].length] });
  const given = readArguments(reader, quirks.grammar, { runs: 'c d D f i s u w z group' });
  const { has, last, operands } = given;
  facts.files = operands.slice(0, 1).map((file) => file.argument);
  if (operands.length > 1)
    throw doubt(
      msg`uniq writes to its second file, \`${operands[1].text}\`, and does not read it.`,
      placeOf(operands[1]),
    );
  checkFiles(reader, quirks.grammar, operands, false);
  const all = last('D');
  for (const { key, value } of given.options)
    if (key === 'D' && value && !/^(none|prepend|separate)$/.test(value.text)) throw notKnown(reader, value);
  if (all && has('c') && quirks.combinesChoices) throw notBoth(reader, '-c', '-D', all.place);
  if (all && (has('c', 'u') || (all.value?.text === 'separate' && quirks.separatesAfter)))
    throw notRun(reader, all);
  if (has('d') && has('u') && !quirks.combinesChoices) throw notRun(reader, last('d', 'u')!);
  const group = last('group');
  if (group && (has('c', 'd', 'D', 'u') || given.options.some(({ key, value }) => key === 'group' && value)))
    throw notRun(reader, group);
  if (has('z') && quirks.stopsAtNul) throw notRun(reader, last('z')!);
  return {
    ...{ title, quirks },
    end: has('z') ? '\0' : '\n',
    counts: has('c'),
    printsSingle: !has('d', 'D'),
    printsRepeated: !has('u'),
    allRepeated: all ? (all.value?.text ?? 'none') : null,
    groups: has('group'),
    fields: countOf(reader, given, 'f') ?? 0,
    skipped: countOf(reader, given, 's') ?? 0,
    compared: countOf(reader, given, 'w') ?? Infinity,
    ignoresCase: has('i'),
  };
}

/** The part of a line that is compared. */
function keyOf(body: string, { title, quirks, fields, skipped, compared, ignoresCase }: Uniq): string {
  if (quirks.stopsAtNul) doubtNul(body, title);
  if (fields === 0 && skipped === 0 && compared === Infinity && !ignoresCase) return body;
  if (quirks.readsCharacters && !isAscii(body)) throw strangeText(title);
  const [bytes, { field }] = [toBytes(body), quirks];
  field.lastIndex = 0;
  for (let left = fields; left > 0 && field.lastIndex < bytes.length; left--) field.test(bytes);
  const key = bytes.slice(field.lastIndex + skipped, field.lastIndex + skipped + compared);
  return ignoresCase ? key.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : key;
}

function* run(uniq: Uniq, { input, output }: Streams): Stage {
  const { quirks, end, counts, printsSingle, printsRepeated, allRepeated, groups } = uniq;
  const printsCopies = groups || allRepeated !== null;
  const printer = new Printer(output);
  /** With no option that needs a run's length, its first line is printed at once. */
  const isPrompt = printsSingle && printsRepeated && !counts;
  let first: Line = { text: '', origin: -1, changes: null };
  let [key, length, hasRepeated] = ['', 0, false];

  function endRun(): void {
    if (length === 0 || isPrompt || allRepeated || !(length > 1 ? printsRepeated : printsSingle)) return;
    const { text, origin, changes } = first;
    const prefix = counts ? `${String(length).padStart(quirks.countWidth)} ` : '';
    printer.write(prefix + text, origin, changes && moved(changes, [0, text.length], prefix.length));
  }

  yield* eachRecord(input, end, (body, from, isEnded) => {
    if (length > 0 && !printsCopies && from.text === first.text) return length++;
    const own = keyOf(body, uniq);
    const isNew = length === 0 || own !== key;
    if (!isNew && !printsCopies) return length++;
    const isWhole = isEnded ? end === '\n' : !quirks.addsNewline;
    const line = isWhole ? from : { ...from, text: body + end };
    if (isNew) {
      endRun();
      if (groups && length > 0) printer.write(end, -1);
      [first, key, length] = [line, own, 1];
      return isPrompt ? printer.copy(line) : undefined;
    }
    if (++length === 2 && !groups) {
      if (allRepeated === 'prepend' || (allRepeated === 'separate' && hasRepeated)) printer.write(end, -1);
      printer.copy(first);
      hasRepeated = true;
    }
    return printer.copy(line);
  });
  endRun();
  printer.close();
  return { status: 0 };
}

export const uniq: RunnableTool<Uniq> = {
  name: 'uniq',
  names: /^(?<gnu>g)?uniq$/,
  habits: { padsCounts: true, order: 'groups' },
  read,
  run,
  explain: (pair, evidence) =>
    causeAmong(
      pair,
      evidence?.lacksNewline ? QUIRKS.addsNewline : pair[0].call.parsed.counts && QUIRKS.countWidth,
    ),
  manual: {
    uniq: msg(
      'Removes duplicate lines, but only if they are next to each other. So its input is usually sorted first.',
    ),
    '-c': msg('Puts a count before each line: the number of consecutive copies of that line.'),
    '-d': msg('Prints only the lines that are repeated, each once.'),
    '-D': msg('Prints every copy of the lines that are repeated.'),
    '-u': msg('Prints only the lines that are not repeated.'),
    '-i': msg('Ignores case when it compares lines.'),
    '-f': msg('Skips this many fields before it compares lines.'),
    '-s': msg('Skips this many characters before it compares lines.'),
    '-w': msg('Compares at most this many characters.'),
    '-z': msg('Ends lines with a NUL instead of a newline.'),
    '--group': msg('Prints all lines, with an empty line between groups of equal lines.'),
    ...USUAL_TERMS,
  },
};
