/** Variables and arrays. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import type { RunState } from './state.ts';
import type { AwkValue } from './values.ts';

interface Element {
  value: AwkValue;
}

export class AwkArray {
  readonly elements = new Map<string, Element>();
  /** While Steps looks on: what each element that has changed was before. Undefined is no element. */
  earlier: Map<string, AwkValue | undefined> | null = null;
  /** The element that was read last, so that `n[$1]++` looks it up only once. */
  private last: Element | null = null;
  private lastKey = '';

  constructor(private readonly state: RunState) {}

  /** To read an element creates it. */
  get(key: string): AwkValue {
    this.last = this.elements.get(key) ?? this.add(key);
    this.lastKey = key;
    return this.last.value;
  }

  /** Undefined if there is no such element. */
  peek(key: string): AwkValue | undefined {
    return this.elements.get(key)?.value;
  }

  set(key: string, value: AwkValue): void {
    this.note(key);
    const element = this.last && key === this.lastKey ? this.last : (this.elements.get(key) ?? this.add(key));
    element.value = value;
  }

  delete(key: string): void {
    this.note(key);
    this.elements.delete(key);
    this.last = null;
  }

  clear(): void {
    if (this.earlier) for (const key of this.elements.keys()) this.note(key);
    this.elements.clear();
    this.last = null;
  }

  private add(key: string): Element {
    const element: Element = { value: null };
    this.note(key);
    if (this.elements.set(key, element).size * 2 > Math.min(this.state.mostSize, 16_000_000))
      throw doubt(
        msg`Leftmost stopped awk, because the program creates too many array elements for the size of its input.`,
      );
    return element;
  }

  private note(key: string): void {
    if (this.earlier && !this.earlier.has(key)) this.earlier.set(key, this.peek(key));
  }
}

/** A name is a scalar or an array, by its first use. */
export class Variable {
  value: AwkValue = null;
  array: AwkArray | null = null;
  /** It was read as a scalar while it had no value. */
  wasRead = false;
  /** While it has no value, what it holds in the real awk is not known. */
  isSpoiled = false;
  /** For a parameter: the caller's variable, which was still unused, and becomes an array if this does. */
  argument: Variable | null = null;
  /** For a parameter: it was given an element that had no value. */
  isNewElement = false;
  /** For a special variable: what follows from a new value. */
  onSet: ((value: AwkValue) => void) | null = null;

  constructor(readonly name: string) {}

  read(state: RunState): AwkValue {
    return this.value ?? this.readUnset(state);
  }

  write(state: RunState, value: AwkValue): void {
    if (this.array) throw this.misuse(state);
    this.value = value;
    this.onSet?.(value);
  }

  spoil(): void {
    this.value = null;
    this.isSpoiled = true;
  }

  asArray(state: RunState): AwkArray {
    return this.array ?? this.becomeArray(state);
  }

  private readUnset(state: RunState): AwkValue {
    if (this.array) throw this.misuse(state);
    if (this.isSpoiled)
      throw doubt(
        msg`At the end of the input, \`getline\` in ${state.title} leaves unpredictable text in \`${this.name}\`.`,
      );
    this.wasRead = true;
    return this.argument && state.dialect.meet('copiesUnsetAsString') ? '' : null;
  }

  private becomeArray(state: RunState): AwkArray {
    if (this.value !== null) throw this.misuse(state);
    if (this.wasRead && state.quirks.settlesKindOnRead) throw this.mixed(state);
    return (this.array = this.argument?.asArray(state) ?? new AwkArray(state));
  }

  private mixed({ title }: RunState): Error {
    return doubt(
      msg`\`${this.name}\` is used both as an array and as a scalar. Leftmost cannot tell how ${title} handles this.`,
    );
  }

  private misuse(state: RunState): Error {
    if (state.quirks.mixesKinds) return this.mixed(state);
    return state.fatal(msg`\`${this.name}\` is used both as an array and as a scalar.`);
  }
}
