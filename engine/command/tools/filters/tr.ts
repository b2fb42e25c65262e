/** `tr`: changes, deletes or squeezes single characters. */
import { type Message, msg } from '../../../message.ts';
import { decoded, isAscii, toBytes } from '../../pipeline/bytes.ts';
import { placeOf, type Value } from '../../pipeline/getopt.ts';
import { doubt, refusal, type Stop } from '../../pipeline/problem.ts';
import { bySystem, each, on } from '../../pipeline/quirks.ts';
import type { CallReader } from '../../pipeline/reader.ts';
import type { Stage, Streams } from '../../pipeline/stage.ts';
import type { RunnableTool } from '../../pipeline/tool.ts';
import {
  bsd,
  busybox,
  causeAmong,
  type Given,
  gnu,
  notKnown,
  readArguments,
  USUAL_TERMS,
} from './arguments.ts';
import { eachLine, Printer, strangeText } from './streams.ts';
import { codesFrom, readSet, SET_QUIRKS, type SetPart } from './trSets.ts';

const QUIRKS = {
  grammar: each(
    gnu('AcCdst', { complement: 'c', delete: 'd', 'squeeze-repeats': 's', 'truncate-set1': 't' }, false),
    bsd('Ccdsu'),
    busybox('Ccds', {}, false),
  ),
  countsOperands: on('gnu', 'macos'),
  /** It refuses the sets whose meaning POSIX leaves open, such as a class in the second. */
  checksSets: on('gnu'),
  /** Its classes and ranges come from the locale, and `[x*]` never ends. */
  readsCharacters: {
    ...on('macos'),
    message: msg('macOS tr works on characters. On the other systems, tr works on each byte of a character.'),
  },
};
const TR_ON = bySystem(QUIRKS);

const DELETED = -1;

interface Tr {
  title: string;
  isWide: boolean;
  /** What it makes of text that holds one of these is not known. */
  strange: RegExp | null;
  /** What each code becomes. The last entry, which no set can name, also stands for all higher codes. */
  table: Int32Array;
  /** Whether a run of this code is squeezed, in the same way. */
  squeezed: Uint8Array;
}

const codesOf = (parts: readonly SetPart[]): number[] => parts.flatMap(({ codes }) => codes);
const isCase = ({ className }: SetPart): boolean => className === 'upper' || className === 'lower';
const offsetsOf = (parts: readonly SetPart[]): number[] => {
  let offset = 0;
  return parts.map(({ codes }) => (offset += codes.length) - codes.length);
};

function checkOperands({ title, system }: CallReader, { has, operands }: Given): void {
  const least = has('d') === has('s') ? 2 : 1;
  const most = has('d') && !has('s') ? 1 : 2;
  const { countsOperands } = TR_ON[system];
  if (operands.length < (countsOperands ? least : 1))
    throw refusal(
      least === 1
        ? msg`${title} needs a set of characters.`
        : msg`${title} needs two sets of characters here.`,
    );
  if (countsOperands && operands.length > most)
    throw refusal(
      msg`\`${operands[most].text}\` is an extra argument. ${title} does not accept a file name, and reads only standard input.`,
      placeOf(operands[most]),
    );
}

/** The second set, with its `[x*]` made as long as is needed. */
function filled(second: readonly SetPart[], length: number): SetPart[] {
  const missing = Math.max(0, length - codesOf(second).length + 1);
  return second.map((part) => (part.fills ? { codes: Array<number>(missing).fill(part.codes[0]) } : part));
}

/** Why GNU would not translate with these sets. `length` is that of the first, or of its complement. */
function objection(first: SetPart[], second: SetPart[], length: number, { has }: Given): Message | null {
  const codes = codesOf(second);
  if (second.some((part) => part.isEquivalence || (part.className && !isCase(part))))
    return msg`In the second set, GNU tr accepts only the classes \`[:upper:]\` and \`[:lower:]\`.`;
  const [starts, ownStarts] = [offsetsOf(first), offsetsOf(second)];
  const isAstray = (part: SetPart, at: number): boolean =>
    isCase(part) &&
    ownStarts[at] <= length &&
    !first.some((other, index) => isCase(other) && starts[index] === ownStarts[at]);
  if (!has('c', 'C') && second.some(isAstray))
    return msg`GNU tr accepts \`[:upper:]\` or \`[:lower:]\` in the second set only if the first set has one of these classes at the same position.`;
  if (length > codes.length && !has('t') && second.at(-1)?.className)
    return msg`The second set is shorter than the first, so GNU tr does not allow a class at its end.`;
  const isEven = new Set(codes).size === 1 && (has('t') ? codes.length === length : codes.length <= length);
  return has('c', 'C') && first.some(({ className }) => className) && !isEven
    ? msg`With \`-c\` and a class, GNU tr accepts only one character as the second set.`
    : null;
}

/** Whether members of a class outside ASCII, which only the locale knows, could shift what is opposite what. */
function dependsOnLocale(first: SetPart[], second: SetPart[], isComplement: boolean): boolean {
  if (new Set(codesOf(second)).size === 1) return false;
  const isOpen = ({ className }: SetPart): boolean => Boolean(className && className !== 'digit');
  const [starts, ownStarts] = [offsetsOf(first), offsetsOf(second)];
  const isPaired = (part: SetPart, start: number, others: SetPart[], otherStarts: number[]): boolean =>
    isCase(part) &&
    others.some(
      (other, at) => isCase(other) && other.className !== part.className && otherStarts[at] === start,
    );
  return (
    isComplement ||
    second.some((part, at) => isOpen(part) && !isPaired(part, ownStarts[at], first, starts)) ||
    first.slice(0, -1).some((part, at) => isOpen(part) && !isPaired(part, starts[at], second, ownStarts)) ||
    (second.some(isOpen) && codesOf(first).length > codesOf(second).length)
  );
}

/** What the codes `from` become, in order. */
function targetsOf(
  reader: CallReader,
  given: Given,
  [first, written]: SetPart[][],
  from: number[],
): number[] {
  const { checksSets, readsCharacters } = TR_ON[reader.system];
  const value: Value = given.operands[1];
  const refused = (message: Message): Stop => refusal(message, placeOf(value));
  if (value.text === '' && !given.has('t') && !(checksSets && from.length === 0))
    throw refused(msg`The second set is empty. To delete characters, use \`-d\`.`);
  const fillers = written.filter(({ fills }) => fills);
  if (fillers.length > 1 || (readsCharacters && fillers.some((part) => part !== written.at(-1))))
    throw notKnown(reader, value);
  const second = filled(written, from.length + Number(readsCharacters) * codesOf(written).length);
  const message = checksSets && objection(first, second, from.length, given);
  if (message) throw refused(message);
  const codes = codesOf(second);
  if (
    readsCharacters ? dependsOnLocale(first, second, given.has('c', 'C')) : !checksSets && codes.length === 0
  )
    throw notKnown(reader, value);
  return codes;
}

function read(reader: CallReader): Tr {
  const { title, invocation } = reader;
  const { grammar, readsCharacters, checksSets } = TR_ON[reader.system];
  const given = readArguments(reader, grammar, { runs: 'c C d s t u' });
  const { has, operands } = given;
  if (invocation.moreFiles)
    throw doubt(msg`tr receives more arguments here, but it does not accept file names.`);
  checkOperands(reader, given);
  const isWide = readsCharacters && !invocation.bytes;
  const sets = operands.slice(0, 2).map((value) => readSet(reader, value, isWide));
  const translates = sets.length > 1 && !has('d');
  const misplaced = sets.findIndex(
    (parts, at) => (at === 0 || !translates) && parts.some(({ fills }) => fills),
  );
  if (misplaced >= 0) throw notKnown(reader, operands[misplaced]);
  if (!translates && !checksSets && operands[1]?.text === '') throw notKnown(reader, operands[1]);

  const size = isWide ? sets.flatMap(codesOf).reduce((most, code) => Math.max(most, code), 0xff) + 2 : 0x100;
  const named = new Set(codesOf(sets[0]));
  const from = has('c', 'C') ? codesFrom(0, size - 1).filter((code) => !named.has(code)) : codesOf(sets[0]);
  const table = Int32Array.from(codesFrom(0, size - 1));
  let last = sets.length > 1 ? codesOf(sets[1]) : from;
  if (has('d')) for (const code of from) table[code] = DELETED;
  if (translates) {
    const to = targetsOf(reader, given, sets, from);
    for (const [at, code] of from.entries())
      if (at < to.length || !has('t')) table[code] = to[at] ?? to.at(-1);
    last = readsCharacters ? to.slice(0, from.length) : to;
  }
  const squeezed = new Uint8Array(size);
  if (has('s')) for (const code of last) squeezed[code] = 1;
  const hasClass = sets.flat().some(({ className }) => className);
  const strange = !isWide ? null : hasClass ? /[^\0-\x7f]/ : has('c', 'C') ? /[\ud800-\udfff]/ : null;
  return { title, isWide, strange, table, squeezed };
}

/** The most codes that are made into text at once. */
const CHUNK = 8192;

function* run({ title, isWide, strange, table, squeezed }: Tr, { input, output }: Streams): Stage {
  const printer = new Printer(output);
  const top = table.length - 1;
  let previous = DELETED;

  function translate(text: string): string {
    let result = '';
    for (let start = 0; start < text.length; start += CHUNK) {
      const codes: number[] = [];
      for (let at = start, end = Math.min(text.length, start + CHUNK); at < end; at++) {
        const own = text.charCodeAt(at);
        const code = own < top ? table[own] : table[top] === top ? own : table[top];
        if (code === DELETED || (code === previous && squeezed[Math.min(code, top)])) continue;
        codes.push((previous = code));
      }
      result += String.fromCharCode(...codes);
    }
    return result;
  }

  yield* eachLine(input, ({ text, origin, changes }) => {
    if (strange?.test(text)) throw strangeText(title);
    const result = isWide ? translate(text) : decoded(translate(toBytes(text)));
    const isInStep = changes && result.length === text.length && (result === text || isAscii(text));
    printer.write(result, origin, isInStep ? changes : null);
  });
  printer.close();
  return { status: 0 };
}

export const tr: RunnableTool<Tr> = {
  name: 'tr',
  names: /^(?<gnu>g)?tr$/,
  read,
  run,
  explain(pair) {
    const sets = pair[0].invocation.args.join(' ');
    const ranges = [...sets.matchAll(/(?=([^ ])-([^ \\]))/g)];
    return causeAmong(
      pair,
      /\*\d*\]|\[:(print|graph):\]/.test(sets) && SET_QUIRKS.hasRepeats,
      /\\[^0-7abfnrtv]/.test(sets.replaceAll('\\\\', '')) && SET_QUIRKS.hasOwnEscapes,
      ranges.some(([, first, last]) => first > last) && SET_QUIRKS.backwardRange,
      QUIRKS.readsCharacters,
    );
  },
  manual: {
    tr: msg(
      'Replaces each character of the first set with the character at the same position in the second set.',
    ),
    '-d': msg('Deletes the characters of the first set.'),
    '-s': msg('Squeezes a repeated character into one, if the character is in the last set.'),
    '-c': msg('Uses all characters that are not in the first set.'),
    '-C': msg('Uses all characters that are not in the first set.'),
    '-t': msg('Shortens the first set to the length of the second set.'),
    '-A': msg('Works on bytes in the locale `C`, as on AIX.'),
    '-u': msg('Writes without a buffer.'),
    ...USUAL_TERMS,
  },
};
