/** Fills a `RuleLog`. It compares the variables before and after each rule, so the compiled code knows nothing of it. */
import { RUN_LIMITS } from '../../pipeline/limits.ts';
import type { RecordSteps, RuleLog, RuleStep, ValueChange } from '../../pipeline/rules.ts';
import type { Jump } from './compile/compiler.ts';
import type { Runtime } from './runtime/runtime.ts';
import { InputText, looksLike, toText, type AwkValue } from './runtime/values.ts';
import type { AwkRule } from './syntax/ast.ts';

const MOST_FIELDS = 100;
const MOST_CHANGES = 20;
const MOST_RECORDS = 20;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\x1c': '\\034' };

const quoted = (text: string): string =>
  `"${text.replace(/["\\\n\t\r\x1c]/g, (char) => ESCAPES[char] ?? `\\${char}`)}"`; // eslint-disable-line no-control-regex

export class Watcher {
  private current: RecordSteps | null = null;
  private printed = '';
  private firstLine = 0;
  /** `getline` can bring a wanted line into an earlier record's rules, so those are listed in case. */
  private readonly readsAhead: boolean;

  constructor(
    private readonly runtime: Runtime,
    private readonly log: RuleLog,
  ) {
    this.readsAhead = runtime.state.program.nodes.some(({ type }) => type === 'getline');
  }

  /** Whether the record that was just read is to be listed. */
  begin(): boolean {
    const { runtime, log } = this;
    log.isComplete ||= runtime.state.origin >= log.wanted[1];
    if (log.isComplete || !(this.readsAhead || runtime.input.lastOrigin >= log.wanted[0])) return false;
    const fields = runtime.record.peek();
    this.current = {
      number: Number(runtime.global('NR').value),
      text: runtime.record.text,
      fields: fields.slice(0, MOST_FIELDS),
      moreFields: Math.max(0, fields.length - MOST_FIELDS),
      moreRules: 0,
      rules: [],
    };
    [this.firstLine] = runtime.output.extent;
    this.printed = '';
    return true;
  }

  /** `run` tries the rule, and gives undefined if it does not fire. */
  rule({ source }: AwkRule, run: () => Jump | undefined): Jump | undefined {
    const { record, globals, output } = this.runtime;
    const scalars = new Map([...globals.values()].map((variable) => [variable, variable.value]));
    for (const { array } of globals.values()) if (array) array.earlier = new Map();
    const before = [record.text, ...record.peek()];
    output.copy = '';
    const jump = run();
    const changes = [...this.variableChanges(scalars), ...this.fieldChanges(before)];
    const step: RuleStep = {
      ...source,
      hasFired: jump !== undefined,
      changes: changes.slice(0, MOST_CHANGES),
      moreChanges: Math.max(0, changes.length - MOST_CHANGES),
      printed: output.copy,
      jump: jump === 'next' || jump === 'nextfile' || jump === 'exit' ? jump : null,
    };
    if (this.current!.rules.length < RUN_LIMITS.steps) this.current!.rules.push(step);
    else this.current!.moreRules++;
    this.printed += output.copy;
    output.copy = null;
    return jump;
  }

  end(): void {
    const { log, printed } = this;
    const { input, output } = this.runtime;
    if (input.lastOrigin < log.wanted[0]) return;
    if (log.records.length < MOST_RECORDS) log.records.push(this.current!);
    else log.moreSteps++;
    if (printed === '') return;
    const { text, lines } = log.printed ?? { text: '', lines: [this.firstLine] };
    log.printed = { text: text + printed, lines: [lines[0], output.extent[1]] };
  }

  private written(value: AwkValue | undefined): string | null {
    const { state } = this.runtime;
    if (value === undefined) return null;
    if (typeof value === 'number') return Number.isFinite(value) ? toText(state, value) : String(value);
    const text = toText(state, value);
    return value instanceof InputText && /^[-+\d.]+$/.test(text) && looksLike(state, value) !== null
      ? text
      : quoted(text);
  }

  private variableChanges(scalars: ReadonlyMap<unknown, AwkValue>): ValueChange[] {
    const { globals, subscriptSeparator } = this.runtime;
    const changes: ValueChange[] = [];
    const add = (name: string, from: AwkValue | undefined, to: AwkValue | undefined): void => {
      const [before, after] = from === to ? [] : [this.written(from), this.written(to)];
      if (before !== after) changes.push({ name, before: before!, after: after! });
    };
    for (const variable of globals.values()) {
      const { name, value, array } = variable;
      if (name !== 'FNR') add(name, scalars.get(variable) ?? undefined, value ?? undefined);
      if (!array) continue;
      // An array that the rule has made has no earlier elements.
      for (const key of (array.earlier ?? array.elements).keys()) {
        const parts = subscriptSeparator ? key.split(subscriptSeparator) : [key];
        const subscripts = parts.map((part) => (/^(0|-?[1-9]\d*)$/.test(part) ? part : quoted(part)));
        add(`${name}[${subscripts.join(', ')}]`, array.earlier?.get(key), array.peek(key));
      }
      array.earlier = null;
    }
    return changes;
  }

  /** `before` starts with `$0`. Where the fields have all moved, their number and `$0` say enough. */
  private fieldChanges(before: readonly string[]): ValueChange[] {
    const { record } = this.runtime;
    const after = [record.text, ...record.peek()];
    const changes = after.flatMap((text, at): ValueChange[] =>
      text === (before[at] ?? '')
        ? []
        : [{ name: `$${at}`, before: at < before.length ? quoted(before[at]) : null, after: quoted(text) }],
    );
    const whole = changes[0]?.name === '$0' ? changes.splice(0, 1) : [];
    const count = { name: 'NF', before: String(before.length - 1), after: String(after.length - 1) };
    return [
      ...(changes.length > 4 ? [] : changes),
      ...(count.before === count.after ? [] : [count]),
      ...whole,
    ];
  }
}
