/** The current record and its fields. It is split only as far as it is asked for, and joined only when it is read. */
import { msg } from '../../../../message.ts';
import { RUN_LIMITS } from '../../../pipeline/limits.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { atBlanks, DONE, type Splitter } from './split.ts';
import type { RunState } from './state.ts';
import { InputText, toText, type AwkValue } from './values.ts';

const EMPTY = new InputText('');
/** A program that reads more of a record's fields than this is served better by splitting it. */
const MOST_PICKS = 3;

export class CurrentRecord {
  /** What `FS` and `OFS` are now. A record is split by the `FS` that held when it was set. */
  nextSplitter: Splitter;
  outputSeparator = ' ';
  private splitter: Splitter;
  private line = '';
  /** What `$0` was assigned, or undefined for input. */
  private assigned: AwkValue | undefined = undefined;
  private texts: string[] = [];
  private splitTo = DONE;
  /** The fields, once one of them has been assigned. */
  private values: AwkValue[] | null = null;
  /** What is to join `values`, while `line` is out of date. */
  private joiner: string | null = null;
  /** For `hasUnsetFields`: the most fields that the records before this one, and this one, have had or been asked for. */
  private usedBefore = 0;
  private used = 0;
  private wasSplit = false;
  /** Until then, how many fields have been picked from the line, and the last of them. */
  private picks = 0;
  private pickedIndex = 0;
  private picked = '';
  private isAbandoned = false;

  constructor(private readonly state: RunState) {
    this.splitter = this.nextSplitter = atBlanks(state);
  }

  get isPending(): boolean {
    return this.joiner !== null;
  }

  get text(): string {
    if (this.joiner !== null) this.join(this.joiner);
    return this.line;
  }

  get count(): number {
    if (this.values) return this.values.length;
    this.split(Infinity);
    return this.texts.length;
  }

  read(text: string): void {
    this.line = text;
    this.assigned = undefined;
    this.texts = [];
    this.splitTo = text === '' ? DONE : 0;
    this.splitter = this.nextSplitter;
    this.values = this.joiner = null;
    this.usedBefore = this.used;
    this.wasSplit = false;
    this.picks = this.pickedIndex = 0;
    this.isAbandoned = false;
  }

  /** `index` is whole and not negative, here and below. */
  textAt(index: number): string {
    if (index === 0) return this.text;
    if (index > this.used) this.used = index;
    if (this.values) return toText(this.state, this.values[index - 1] ?? null);
    return this.field(index) ?? '';
  }

  valueAt(index: number): AwkValue {
    if (index === 0) {
      const { text } = this;
      return this.assigned === undefined ? new InputText(text) : this.assigned;
    }
    const { values } = this;
    if (values && index <= values.length) return values[index - 1];
    if (index > this.used) this.used = index;
    const text = values ? null : this.field(index);
    return text === null ? this.missing(index) : new InputText(text);
  }

  assign(index: number, value: AwkValue): void {
    if (index === 0) {
      this.read(toText(this.state, value));
      this.assigned = value;
    } else this.resized(Math.max(index, this.count))[index - 1] = value;
  }

  /** Sets `NF`. */
  resized(count: number): AwkValue[] {
    if (count > Math.max(RUN_LIMITS.fields, this.count))
      throw doubt(
        msg`Leftmost stopped awk, because the program creates a record with more than ${RUN_LIMITS.fields} fields.`,
      );
    const values = (this.values ??= this.texts.map((text) => new InputText(text)));
    this.state.spend(Math.max(0, count - values.length));
    while (values.length < count) values.push(this.missing(values.length + 1));
    values.length = count;
    this.usedBefore = Math.max(this.usedBefore, this.used);
    this.used = Math.max(this.used, count);
    this.joiner = this.outputSeparator;
    return values;
  }

  /** Adds empty fields, and leaves `$0` as it is. */
  extend(count: number): void {
    const { joiner } = this;
    this.resized(count);
    this.joiner = joiner;
  }

  /** For `forgetsLastChange`. What is out of date now can no longer be read. */
  abandon(): void {
    if (this.values === null && (this.assigned === undefined || this.splitTo === DONE)) return;
    this.isAbandoned = this.wasSplit = true;
    this.values = null;
    this.texts = [];
    this.splitTo = 0;
  }

  /** For Steps, which must not count as a use of the fields. */
  peek(): string[] {
    const { used } = this;
    const fields = Array.from({ length: this.count }, (_, at) => this.textAt(at + 1));
    this.used = used;
    return fields;
  }

  private missing(index: number): AwkValue {
    return index > this.usedBefore && this.state.quirks.hasUnsetFields ? null : EMPTY;
  }

  /** Null if the record has fewer. */
  private field(index: number): string | null {
    const { texts } = this;
    if (index <= texts.length) return texts[index - 1];
    if (!this.wasSplit && this.pick(index)) return this.picked;
    this.split(index);
    return index <= texts.length ? texts[index - 1] : null;
  }

  private pick(index: number): boolean {
    const { state, line } = this;
    if (this.assigned !== undefined || state.quirks.hasUnsetFields) return false;
    if (index === this.pickedIndex) return true;
    const text = this.picks < MOST_PICKS ? this.splitter.pick?.(line, index) : null;
    if (!text) return false;
    if (this.picks++ === 0) state.spend(line.length);
    this.pickedIndex = index;
    this.picked = text;
    return true;
  }

  private split(wanted: number): void {
    this.wasSplit = true;
    if (this.splitTo === DONE) return;
    if (this.isAbandoned) throw this.lost();
    const { state, line, texts } = this;
    if (this.splitTo === 0) state.spend(line.length);
    this.splitTo = this.splitter(line, this.splitTo, state.quirks.hasUnsetFields ? Infinity : wanted, texts);
    if (texts.length > this.used) this.used = texts.length;
  }

  private lost(): Error {
    return doubt(msg`After the end of the input, ${this.state.title} can lose a change to the last record.`);
  }

  private join(joiner: string): void {
    if (this.isAbandoned) throw this.lost();
    const { state } = this;
    const texts = this.values!.map((value) => toText(state, value));
    state.checkSize(texts.reduce((sum, { length }) => sum + length + joiner.length, 0));
    this.assigned = this.line = texts.join(joiner);
    state.spend(this.line.length + texts.length);
    this.joiner = null;
  }
}
