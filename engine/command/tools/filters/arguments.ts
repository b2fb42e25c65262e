/** What the filters share in reading their arguments, and in saying why two systems differ. */
import { type Message, msg } from '../../../message.ts';
import { getopt, type Grammar, type Option, placeOf, type Value } from '../../pipeline/getopt.ts';
import { doubt, type Place, refusal, type Stop } from '../../pipeline/problem.ts';
import type { Quirk } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Pair } from '../../pipeline/tool.ts';
import { differOn } from '../../portable/causes.ts';

type Long = Grammar['long'];

export const gnu = (short: string, long: Long = {}, permutes = true): Grammar => ({
  short,
  long: { ...long, help: 'help', version: 'version' },
  permutes,
});

export const bsd = (short: string, long: Long = {}): Grammar => ({ short, long, permutes: false });

export const busybox = (short: string, long: Long = {}, permutes = true): Grammar => ({
  short,
  long: { ...long, help: 'help' },
  permutes,
});

/** The manual's entries for what `gnu` and `busybox` add. */
export const USUAL_TERMS = {
  '--help': msg('Prints a summary of the options.'),
  '--version': msg('Prints the tool’s version.'),
};

export interface Given {
  options: Option[];
  operands: Value[];
  /** The last option with one of these keys. */
  last(...keys: string[]): Option | undefined;
  has(...keys: string[]): boolean;
  value(key: string): Value | undefined;
}

interface Usage {
  /** The keys of the options that are run. Any other that the system has is a doubt. */
  runs: string;
  /** What its operands are. `joined`: files that it reads as one text. `apart`: files that it keeps apart. */
  files?: 'joined' | 'apart';
  /** The arguments that are read, where the tool reads the others itself. */
  from?: number;
  end?: number;
}

export function notRun({ invocation }: CallReader, { name, place }: Pick<Option, 'name' | 'place'>): Stop {
  return doubt(msg`Leftmost does not run \`${invocation.name} ${name}\`.`, place);
}

export function notKnown({ title }: CallReader, value: Value): Stop {
  return doubt(msg`Leftmost cannot tell how ${title} handles \`${value.text}\`.`, placeOf(value));
}

function notTaken({ title }: CallReader, value: Value): Stop {
  return refusal(msg`${title} does not accept \`${value.text}\` here.`, placeOf(value));
}

export function notBoth({ title }: CallReader, one: string, other: string, place: Place | null): Stop {
  return refusal(msg`${title} accepts \`${one}\` or \`${other}\`, but not both.`, place);
}

/** Whether it may be given more than one file. */
export function hasSeveralFiles({ invocation }: CallReader, operands: readonly Value[]): boolean {
  return operands.length > 1 || Boolean(invocation.moreFiles) || /[*?[]|\{\}/.test(operands[0]?.text ?? '');
}

export function severalFiles({ invocation }: CallReader): Stop {
  return doubt(
    msg`The output of ${invocation.name} depends on where each file ends, but Leftmost has only one subject.`,
  );
}

/** The subject stands for all the files, as one. */
export function checkFiles(
  reader: CallReader,
  { permutes }: Grammar,
  operands: Value[],
  areJoined: boolean,
): void {
  const { title, invocation } = reader;
  const late = operands.find(({ text }) => /^-./.test(text));
  if (late && !permutes && !invocation.args.includes('--'))
    throw refusal(
      msg`${title} reads \`${late.text}\` as a file name, because it comes after a file name. Put the options first.`,
      placeOf(late),
    );
  const names = new Set(operands.map(({ text }) => text));
  const isJoinable = names.size === operands.length && (names.size < 2 || !names.has('-'));
  if (hasSeveralFiles(reader, operands) && !(areJoined && isJoinable)) reader.defer(severalFiles(reader));
}

export function readArguments(reader: CallReader, grammar: Grammar, { runs, files, ...part }: Usage): Given {
  const { options, operands } = getopt(reader, grammar, part);
  if (files) reader.facts.files = operands.map(({ argument }) => argument);
  const other = options.find(({ key }) => !runs.split(' ').includes(key));
  if (other) throw notRun(reader, other);
  if (files) checkFiles(reader, grammar, operands, files === 'joined');
  const last: Given['last'] = (...keys) => options.findLast(({ key }) => keys.includes(key));
  return {
    ...{ options, operands, last },
    has: (...keys) => last(...keys) !== undefined,
    value: (key) => last(key)?.value ?? undefined,
  };
}

/** For a tool that does not take `-` for its standard input. */
export function refuseDash({ title }: CallReader, operands: readonly Value[]): void {
  const dash = operands.find(({ text }) => text === '-');
  if (dash) throw refusal(msg`${title} looks for a file that is named \`-\`.`, placeOf(dash));
}

/** The value of the last such option, as a count. The systems have their own signs, bases and largest numbers. */
export function countOf(reader: CallReader, { options }: Given, key: string, least = 0): number | undefined {
  const counts = options.flatMap(({ key: own, value }) => {
    if (own !== key || !value) return [];
    if (/^[^\d\s+-]/.test(value.text)) throw notTaken(reader, value);
    if (!/^(0|[1-9]\d{0,8})$/.test(value.text) || Number(value.text) < least) throw notKnown(reader, value);
    return [Number(value.text)];
  });
  return counts.at(-1);
}

type Cause = (Quirk & { message: Message }) | false | null | undefined;

/** The message of the first of these quirks on which the two systems differ. */
export function causeAmong(pair: Pair, ...quirks: Cause[]): Message | null {
  const found = quirks.find((quirk) => quirk && differOn(pair, quirk));
  return found ? found.message : null;
}
