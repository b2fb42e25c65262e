/** Reads the options and the keys of `sort`. */
import { msg } from '../../../../message.ts';
import { isAscii } from '../../../pipeline/bytes.ts';
import type { Locales } from '../../../pipeline/call.ts';
import { placeOf, type Value } from '../../../pipeline/getopt.ts';
import { doubt, type Place, refusal } from '../../../pipeline/problem.ts';
import { SHARED_QUIRKS } from '../../../pipeline/quirks.ts';
import type { CallReader } from '../../../pipeline/reader.ts';
import {
  type Given,
  hasSeveralFiles,
  notBoth,
  notKnown,
  notRun,
  readArguments,
  severalFiles,
} from '../arguments.ts';
import { SORT_ON, type SortQuirks } from './quirks.ts';

/** Both count from 1. At the end of a key, the offset 0 is the end of the field. */
interface Position {
  field: number;
  offset: number;
  skipsBlanks: boolean;
}

export interface Key {
  start: Position;
  /** Null for the end of the line. */
  end: Position | null;
  /** It has `b` at its end, with or without a position there. */
  trimsEnd: boolean;
  /** Its options but `b`, or else those of the call. */
  letters: string;
}

export interface Sort {
  title: string;
  quirks: SortQuirks;
  keys: Key[];
  separator: string | null;
  isReversed: boolean;
  isUnique: boolean;
  isStable: boolean;
  check: 'aloud' | 'quietly' | null;
  end: '\n' | '\0';
  /** Null where the order is that of bytes, whatever the user's own locale is. */
  locales: Locales | null;
}

const ORDERS = /[ghMnV]/g;
const WORDS: Record<string, string | undefined> = {
  ...{ 'general-numeric': 'g', 'human-numeric': 'h', month: 'M', numeric: 'n' },
};

function checkLetters(reader: CallReader, letters: string, place: Place | null): void {
  const { refusesTwoOrders } = SORT_ON[reader.system];
  if (letters.includes('R'))
    throw doubt(msg`\`sort -R\` prints the lines in a different order each time.`, place);
  const [one, second] = new Set(letters.match(ORDERS));
  const other =
    second ?? (refusesTwoOrders === 'in a key' && one !== 'V' ? /[di]/.exec(letters)?.[0] : undefined);
  if (!one || !other) return;
  if (refusesTwoOrders !== 'late') throw notBoth(reader, `-${one}`, `-${other}`, place);
  throw doubt(
    msg`${reader.title} rejects \`-${one}\` together with \`-${other}\` as soon as it has two lines to compare.`,
    place,
  );
}

function readKey(reader: CallReader, value: Value, inherited: string): Key {
  const { keyLetters, takesZeroOffset } = SORT_ON[reader.system];
  if (/\d{10}|^$|,$|[\s+]/.test(value.text)) throw notKnown(reader, value);
  const position = String.raw`(0*[1-9]\d*)(?:\.(\d+))?([${keyLetters}]*)`;
  const [isKey, field, offset = '1', first, endField, endOffset, second = ''] =
    new RegExp(`^${position}(?:,${position})?$`).exec(value.text) ?? [];
  if (!isKey || Number(offset) === 0 || (Number(endOffset) === 0 && !takesZeroOffset))
    throw refusal(
      msg`${reader.title} does not accept \`${value.text}\` as a key. Field numbers start at 1, as in \`-k2,2n\`.`,
      placeOf(value),
    );
  const [atStart, atEnd] = first || second ? [first, second] : [inherited, inherited];
  checkLetters(reader, atStart + atEnd, placeOf(value));
  return {
    start: { field: Number(field), offset: Number(offset), skipsBlanks: atStart.includes('b') },
    end: endField
      ? { field: Number(endField), offset: Number(endOffset ?? 0), skipsBlanks: atEnd.includes('b') }
      : null,
    trimsEnd: atEnd.includes('b'),
    letters: (atStart + atEnd).replaceAll('b', ''),
  };
}

function separatorOf(reader: CallReader, { options }: Given): string | null {
  const [value, second] = options.flatMap((option) => (option.key === 't' ? [option.value!] : []));
  if (!value) return null;
  const { text } = value;
  if (second) throw notKnown(reader, second);
  if (text.length === 1 && isAscii(text)) return text;
  if (text === '\\0' || (SORT_ON[reader.system].hasOwnSeparators && /^(\\|$)/.test(text)))
    throw notKnown(reader, value);
  throw refusal(
    text === '\\t'
      ? msg`${reader.title} does not read \`\\t\` as a tab. In bash, write \`$'\\t'\`.`
      : msg`${reader.title} needs exactly one byte as the separator.`,
    placeOf(value),
  );
}

/** The letters of the options that a key inherits. */
function lettersOf(reader: CallReader, { options }: Given): string {
  const letters = options.map(({ key, value }) => {
    if (key === 'S' && !/^[1-9]\d?[KMG%]$|^[1-9]\d{2}[KM]$/.test(value!.text)) throw notKnown(reader, value!);
    if (key === 'parallel' && !/^[1-9]\d?$/.test(value!.text)) throw notKnown(reader, value!);
    if (key === 'c' && value) throw notKnown(reader, value);
    if (key !== 'sort') return /^[bdfghiMnRrV]$/.test(key) ? key : '';
    if (!Object.hasOwn(WORDS, value!.text)) throw notKnown(reader, value!);
    return WORDS[value!.text];
  });
  return letters.join('');
}

export function readSort(reader: CallReader): Sort {
  const { title, invocation, facts, system } = reader;
  const quirks = SORT_ON[system];
  facts.prints = 'at the end';
  const runs = `b c C d f g h i k M n R r s S t T u V z ${quirks.longOptions}`;
  const given = readArguments(reader, quirks.grammar, { runs, files: 'joined' });
  const { has, last, options, operands } = given;
  const old = operands.find(({ text }) => /^\+\d/.test(text));
  if (old) throw notKnown(reader, old);
  const check = last('c', 'C');
  if (check && hasSeveralFiles(reader, operands)) throw severalFiles(reader);
  if (check && ((has('c') && has('C')) || (has('s') && quirks.keepsLeastOfEqual)))
    throw notRun(reader, check);
  if (check) facts.prints = 'nothing';

  const letters = lettersOf(reader, given);
  const keys = options.flatMap(({ key, value }) => (key === 'k' ? [readKey(reader, value!, letters)] : []));
  if (keys.length === 0 || quirks.refusesTwoOrders === 'always') checkLetters(reader, letters, null);
  const whole: Key = {
    start: { field: 1, offset: 1, skipsBlanks: has('b') },
    ...{ end: null, trimsEnd: has('b'), letters: letters.replaceAll('b', '') },
  };
  const { locales } = invocation;
  return {
    ...{ title, quirks },
    keys: keys.length > 0 ? keys : [whole],
    separator: separatorOf(reader, given),
    ...{ isReversed: has('r'), isUnique: has('u'), isStable: has('s') },
    check: !check ? null : check.key === 'c' ? 'aloud' : 'quietly',
    end: has('z') ? '\0' : '\n',
    locales: locales && SHARED_QUIRKS.hasLocales[system] ? locales : null,
  };
}
