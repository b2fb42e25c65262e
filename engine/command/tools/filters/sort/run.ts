/**
 * Runs `sort`. A log repeats itself, so equal lines are gathered first, and only one of each is sorted.
 * The sort is a merge sort, since the built-in one cannot pause.
 */
import { msg } from '../../../../message.ts';
import { isAscii, toBytes } from '../../../pipeline/bytes.ts';
import { OVERHEAD, SLICE } from '../../../pipeline/limits.ts';
import { BUILT_IN, USUAL } from '../../../pipeline/locales.ts';
import { type Problem, refusal } from '../../../pipeline/problem.ts';
import type { Ending, Line, Pipe, Stage, Streams } from '../../../pipeline/stage.ts';
import { doubtNul, eachLine, eachRecord, Printer, strangeText } from '../streams.ts';
import { keyReader } from './keys.ts';
import { checkKey, keepsOrder, localeDoubt, OWN_LOCALE } from './locales.ts';
import { kindOf, textValues, type Values, valuesFor } from './orders.ts';
import type { Sort } from './read.ts';

/** The comparisons, or the lines printed, between two pauses. */
const AT_ONCE = (SLICE / OVERHEAD) * 8;

/** The lines to be sorted, each known by its index. */
class Entries {
  /** As bytes, without their ends. */
  readonly bodies: string[] = [];
  readonly lines: Line[] = [];
  /** The later lines that are equal to an entry. */
  readonly copies: (Line[] | undefined)[] = [];
  private readonly wholes = textValues();
  private readonly keys: { textOf(line: string): string; values: Values; kind: string; sign: number }[];
  /** Equal lines end up together, unless `-s` keeps others between them. */
  private readonly seen: Map<string, number> | null;
  /** Its only key is the line. */
  private readonly isPlain: boolean;
  private readonly countsCharacters: boolean;
  private readonly hasNamedLocale: boolean;

  constructor(private readonly sort: Sort) {
    const { keys, check, isStable, quirks, locales } = sort;
    this.keys = keys.map((key) => ({
      ...{ textOf: keyReader(key, sort), values: valuesFor(key, sort), kind: kindOf(key) },
      sign: key.letters.includes('r') ? -1 : 1,
    }));
    this.seen = check || isStable ? null : new Map();
    const [{ start, end, letters, trimsEnd }] = keys;
    const isWhole =
      keys.length === 1 && start.field === 1 && start.offset === 1 && !end && !start.skipsBlanks;
    this.isPlain = isWhole && !trimsEnd && /^r*$/.test(letters);
    this.countsCharacters =
      quirks.readsCharacters &&
      keys.some((key) => /[dfi]/.test(key.letters) || key.start.offset > 1 || key.end?.offset);
    this.hasNamedLocale = Object.values(locales ?? {}).some((name) => !BUILT_IN.test(String(name)));
  }

  /** `line` has its end. */
  add(line: Line): void {
    const { sort, seen, bodies } = this;
    const earlier = seen?.get(line.text);
    if (earlier !== undefined) {
      // Once equal lines share one string, uniq tells them equal without reading them.
      line.text = this.lines[earlier].text;
      (this.copies[earlier] ??= []).push(line);
      return;
    }
    seen?.set(line.text, bodies.length);
    let body = line.text.slice(0, -1);
    if (sort.quirks.stopsAtNul) doubtNul(body, sort.title);
    if (!isAscii(body)) {
      if (this.countsCharacters || (sort.quirks.readsCharacters && /(?! )\p{Zs}/u.test(body)))
        throw strangeText(sort.title);
      body = toBytes(body);
    }
    bodies.push(body);
    if (!this.isPlain) this.wholes.add(body);
    this.lines.push(line);
    this.copies.push(undefined);
    for (const { textOf, values, kind } of this.keys) {
      const text = this.isPlain ? body : textOf(body);
      if (this.hasNamedLocale) checkKey(text, kind, sort.locales!);
      values.add(text);
    }
  }

  byKeys(a: number, b: number): number {
    for (let at = 0, { keys } = this; at < keys.length; at++) {
      const order = keys[at].values.compare(a, b);
      if (order !== 0) return order * keys[at].sign;
    }
    return 0;
  }

  private get hasLastResort(): boolean {
    const { isStable, isUnique, quirks } = this.sort;
    return !isStable && (!isUnique || quirks.keepsLeastOfEqual);
  }

  /** Lines whose keys are equal are compared as a whole, as a last resort. */
  compare(a: number, b: number): number {
    const order = this.byKeys(a, b);
    if (order !== 0 || this.isPlain || !this.hasLastResort) return order;
    return this.wholes.compare(a, b) * (this.sort.isReversed ? -1 : 1);
  }

  /** Whether these two have the same order in the usual locales. */
  isFirm(a: number, b: number): boolean {
    const [x, y] = [this.bodies[a], this.bodies[b]];
    const key = this.keys.find(({ values }) => values.compare(a, b) !== 0);
    if (key)
      return key.kind !== '' || (this.isPlain ? keepsOrder(x, y) : keepsOrder(key.textOf(x), key.textOf(y)));
    const { order } = this.sort.locales!;
    return (
      !this.hasLastResort || x === y || ((BUILT_IN.test(order) || USUAL.test(order)) && keepsOrder(x, y))
    );
  }
}

/** The indices of the entries, in order. It is stable. */
function* sorted(entries: Entries): Stage<Int32Array> {
  const { length } = entries.bodies;
  let [from, to] = [Int32Array.from({ length }, (_, at) => at), new Int32Array(length)];

  /** Fills `to` from `at` up to `until`, and gives the place in the left run that it came to. */
  function merge(at: number, until: number, left: number, middle: number, end: number): number {
    for (let right = middle + at - left; at < until; at++)
      to[at] =
        from[
          right === end || (left < middle && entries.compare(from[left], from[right]) <= 0) ? left++ : right++
        ];
    return left;
  }

  for (let width = 1, work = 0; width < length; width *= 2, [from, to] = [to, from]) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let at = start, left = start; at < end; at += AT_ONCE) {
        const until = Math.min(at + AT_ONCE, end);
        left = merge(at, until, left, middle, end);
        if ((work += until - at) < AT_ONCE) continue;
        work = 0;
        yield 'busy';
      }
    }
  }
  return from;
}

/** If each line is firmly after the one before it, the order is the same in the usual locales. */
function* localeNote(entries: Entries, order: Int32Array, { locales }: Sort): Stage<Problem | undefined> {
  if (!locales || /^(C|POSIX)$/.test(locales.order)) return undefined;
  for (let at = 1; at < order.length; at++) {
    if (at % AT_ONCE === 0) yield 'busy';
    if (entries.isFirm(order[at - 1], order[at])) continue;
    if (!BUILT_IN.test(locales.order)) throw localeDoubt(locales.order);
    return OWN_LOCALE;
  }
  return undefined;
}

function* checked(entries: Entries, sort: Sort): Stage {
  const { length } = entries.bodies;
  const note = yield* localeNote(
    entries,
    Int32Array.from({ length }, (_, at) => at),
    sort,
  );
  for (let at = 1; at < length; at++) {
    if (at % AT_ONCE === 0) yield 'busy';
    const order = entries.compare(at - 1, at);
    if (order < 0 || (order === 0 && !sort.isUnique)) continue;
    if (sort.check === 'quietly') return { status: 1, note };
    throw refusal(
      msg`${sort.title} finds that line ${at + 1} of its input is out of order, and exits with status 1.`,
    );
  }
  return { status: 0, note };
}

function* print(entries: Entries, order: Int32Array, { isUnique, end }: Sort, output: Pipe): Stage<void> {
  const printer = new Printer(output);
  const put = (line: Line): unknown => (end === '\n' ? output.lines.push(line) : printer.copy(line));
  for (let at = 0, count = 0; at < order.length; at++) {
    const index = order[at];
    if (++count % AT_ONCE === 0) yield 'busy';
    if (isUnique && at > 0 && entries.byKeys(order[at - 1], index) === 0) continue;
    put(entries.lines[index]);
    for (const line of (!isUnique && entries.copies[index]) || []) {
      put(line);
      if (++count % AT_ONCE === 0) yield 'busy';
    }
  }
  printer.close();
}

export function* runSort(sort: Sort, { input, output }: Streams): Stage<Ending> {
  const { end } = sort;
  const entries = new Entries(sort);
  if (end === '\0') yield* eachRecord(input, end, (body, from) => entries.add({ ...from, text: body + end }));
  else
    yield* eachLine(input, (line) =>
      entries.add(line.text.endsWith(end) ? line : { ...line, text: line.text + end }),
    );
  if (sort.check) return yield* checked(entries, sort);
  const order = yield* sorted(entries);
  const note = yield* localeNote(entries, order, sort);
  yield* print(entries, order, sort, output);
  return { status: 0, note };
}
