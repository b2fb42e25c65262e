/** Runs `sort`. */
import { msg } from '../../../../message.ts';
import { isAscii, toBytes } from '../../../pipeline/bytes.ts';
import { endsLine } from '../../../pipeline/cursor.ts';
import { OVERHEAD, SLICE } from '../../../pipeline/limits.ts';
import { BUILT_IN, USUAL } from '../../../pipeline/locales.ts';
import { type Problem, refusal } from '../../../pipeline/problem.ts';
import type { Ending, Line, Pipe, Stage, Streams } from '../../../pipeline/stage.ts';
import { doubtNul, eachLine, eachRecord, Printer, strangeText } from '../streams.ts';
import { keyReader } from './keys.ts';
import { checkKey, keepsOrder, localeDoubt, OWN_LOCALE } from './locales.ts';
import { kindOf, TextValues, valuesFor } from './orders.ts';
import type { Sort } from './read.ts';
import { type SortLevel, Sorter } from './sorter.ts';

/** The comparisons, or the lines printed, between two pauses. */
const AT_ONCE = (SLICE / OVERHEAD) * 8;

/** The lines to be sorted, each known by its index. */
class Entries {
  readonly lines: Line[] = [];
  /** The keys, and then the whole lines if those are the last resort. */
  readonly levels: SortLevel[];
  /** Whether lines that are equal at every level are the same. */
  readonly comparesWhole: boolean;
  /** The lines as bytes. */
  private readonly bodies = new TextValues(1);
  private readonly keys: (SortLevel & { textOf(line: string): string; kind: string })[];
  /** Its only key is the line. */
  private readonly isPlain: boolean;
  private readonly countsCharacters: boolean;
  private readonly hasNamedLocale: boolean;

  constructor(private readonly sort: Sort) {
    const { keys, isStable, isUnique, isReversed, quirks, locales } = sort;
    const [{ start, end, letters, trimsEnd }] = keys;
    const isWhole =
      keys.length === 1 && start.field === 1 && start.offset === 1 && !end && !start.skipsBlanks;
    this.isPlain = isWhole && !trimsEnd && /^r*$/.test(letters);
    this.keys = keys.map((key) => ({
      values: this.isPlain ? this.bodies : valuesFor(key, sort),
      sign: key.letters.includes('r') ? -1 : 1,
      textOf: keyReader(key, sort),
      kind: kindOf(key),
    }));
    const hasLastResort = !this.isPlain && !isStable && (!isUnique || quirks.keepsLeastOfEqual);
    this.levels = hasLastResort
      ? [...this.keys, { values: this.bodies, sign: isReversed ? -1 : 1 }]
      : this.keys;
    this.comparesWhole = this.isPlain || hasLastResort;
    this.countsCharacters =
      quirks.readsCharacters &&
      keys.some((key) => /[dfi]/.test(key.letters) || key.start.offset > 1 || key.end?.offset);
    this.hasNamedLocale = Object.values(locales ?? {}).some((name) => !BUILT_IN.test(String(name)));
  }

  /** `line` has its end. */
  add(line: Line): void {
    const { sort, keys } = this;
    let body = line.text.slice(0, -1);
    if (sort.quirks.stopsAtNul) doubtNul(body, sort.title);
    const isBytes = isAscii(body);
    if (!isBytes) {
      if (this.countsCharacters || (sort.quirks.readsCharacters && /(?! )\p{Zs}/u.test(body)))
        throw strangeText(sort.title);
      body = toBytes(body);
    }
    this.bodies.add(isBytes ? line.text : body + sort.end);
    this.lines.push(line);
    for (let at = 0; at < keys.length; at++) {
      const text = this.isPlain ? body : keys[at].textOf(body);
      if (this.hasNamedLocale) checkKey(text, keys[at].kind, sort.locales!);
      if (!this.isPlain) keys[at].values.add(text);
    }
  }

  /** The first level at which two lines differ, or the number of levels. */
  differsAt(a: number, b: number): number {
    const level = this.levels.findIndex(({ values }) => values.compare(a, b) !== 0);
    return level < 0 ? this.levels.length : level;
  }

  /** Whether these two, which first differ at `level`, have the same order in the usual locales. */
  isFirm(a: number, b: number, level: number): boolean {
    if (level === this.levels.length) return true;
    const x = this.bodies.textAt(a);
    const y = this.bodies.textAt(b);
    const key = this.keys.at(level);
    if (this.isPlain) return keepsOrder(x, y);
    if (key) return key.kind !== '' || keepsOrder(key.textOf(x), key.textOf(y));
    const { order } = this.sort.locales!;
    return (BUILT_IN.test(order) || USUAL.test(order)) && keepsOrder(x, y);
  }
}

type Ordered = Pick<Sorter, 'order' | 'differsAt'>;

/** If each line is firmly after the one before it, the order is the same in the usual locales. */
function* localeNote(
  entries: Entries,
  { order, differsAt }: Ordered,
  { locales }: Sort,
): Stage<Problem | undefined> {
  if (!locales || /^(C|POSIX)$/.test(locales.order)) return undefined;
  for (let at = 1; at < order.length; at++) {
    if (at % AT_ONCE === 0) yield 'busy';
    if (entries.isFirm(order[at - 1], order[at], differsAt[at])) continue;
    if (!BUILT_IN.test(locales.order)) throw localeDoubt(locales.order);
    return OWN_LOCALE;
  }
  return undefined;
}

function* checked(entries: Entries, sort: Sort): Stage {
  const { length } = entries.lines;
  const [order, differsAt] = [new Int32Array(length), new Int32Array(length)];
  for (let at = 1; at < length; at++) {
    if (at % AT_ONCE === 0) yield 'busy';
    order[at] = at;
    differsAt[at] = entries.differsAt(at - 1, at);
  }
  const note = yield* localeNote(entries, { order, differsAt }, sort);
  for (let at = 1; at < length; at++) {
    if (at % AT_ONCE === 0) yield 'busy';
    const level = entries.levels.at(differsAt[at]);
    if (level ? level.values.compare(at - 1, at) * level.sign < 0 : !sort.isUnique) continue;
    if (sort.check === 'quietly') return { status: 1, note };
    throw refusal(
      msg`${sort.title} finds that line ${at + 1} of its input is out of order, and exits with status 1.`,
    );
  }
  return { status: 0, note };
}

function* print(entries: Entries, { order, differsAt }: Ordered, sort: Sort, output: Pipe): Stage<void> {
  const { lines, levels, comparesWhole } = entries;
  const { isUnique, keys, end } = sort;
  const printer = new Printer(output);
  for (let at = 0; at < order.length; at++) {
    if ((at + 1) % AT_ONCE === 0) yield 'busy';
    if (isUnique && differsAt[at] >= keys.length) continue;
    const line = lines[order[at]];
    // Once equal lines share one string, uniq tells them equal without reading them.
    if (comparesWhole && differsAt[at] === levels.length) line.text = lines[order[at - 1]].text;
    if (end === '\n') output.lines.push(line);
    else printer.copy(line);
  }
  printer.close();
}

export function* runSort(sort: Sort, { input, output }: Streams): Stage<Ending> {
  const { end } = sort;
  const entries = new Entries(sort);
  if (end === '\0') yield* eachRecord(input, end, (body, from) => entries.add({ ...from, text: body + end }));
  else
    yield* eachLine(input, (line) =>
      entries.add(endsLine(line.text) ? line : { ...line, text: line.text + end }),
    );
  if (sort.check) return yield* checked(entries, sort);
  const sorter = new Sorter(entries.levels, entries.lines.length);
  while (sorter.advance(AT_ONCE)) yield 'busy';
  const note = yield* localeNote(entries, sorter, sort);
  yield* print(entries, sorter, sort, output);
  return { status: 0, note };
}
