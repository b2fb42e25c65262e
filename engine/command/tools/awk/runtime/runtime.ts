/** All that a running program can reach: its variables, the record, the input and the output. */
import { type Message, msg } from '../../../../message.ts';
import { doubt, type Place, type Problem } from '../../../pipeline/problem.ts';
import type { Streams } from '../../../pipeline/stage.ts';
import { RecordInput } from './input.ts';
import { LineOutput } from './output.ts';
import { CurrentRecord } from './record.ts';
import { Regexes } from './regexes.ts';
import { byPattern, byWidths, type SplitContext, splitterFor } from './split.ts';
import type { RunState } from './state.ts';
import { InputText, isTrue, toNumber, toText, type AwkValue } from './values.ts';
import { Variable } from './variables.ts';

export class Runtime {
  readonly globals = new Map<string, Variable>();
  readonly record: CurrentRecord;
  readonly input: RecordInput;
  readonly output: LineOutput;
  readonly regexes: Regexes;
  /** The parameters of the function that is running, how deep the calls are, and what the last one returned. */
  frame: Variable[] = [];
  depth = 0;
  returned: AwkValue = null;
  phase: 'begin' | 'file edge' | 'rules' | 'end' = 'begin';
  status = 0;
  hasExited = false;
  /** Whether what has been printed so far went to `/dev/stdout` by its name. */
  usesNamedOutput: boolean | null = null;
  /** Set once an unspecified order may have reached the output. */
  orderNote: Problem | null = null;
  recordEnd = '\n';
  subscriptSeparator = '\x1c';
  private readonly assigned = new Set<string>();
  private readonly counters: Variable[];
  private readonly terminator: Variable | null;

  constructor(
    readonly state: RunState,
    streams: Streams,
  ) {
    this.record = new CurrentRecord(state);
    this.input = new RecordInput(state, streams.input);
    this.output = new LineOutput(state, streams.output, this.input);
    this.regexes = new Regexes(state, streams);
    this.counters = ['NR', 'FNR'].map((name) => this.special(name, 0));
    this.terminator = state.quirks.hasTerminator ? this.special('RT', '') : null;
    this.declareSeparators();
    this.declareOthers();
  }

  global(name: string): Variable {
    if (!this.globals.has(name)) this.globals.set(name, new Variable(name));
    return this.globals.get(name)!;
  }

  /** `place` is where a fault in a separator is shown. */
  splitContext(isRecord: boolean, place: Place): SplitContext {
    return {
      isRecord,
      isParagraph: () => this.input.separator === '',
      regexOf: this.regexes.fromStrings(place, true),
    };
  }

  /** Why a special variable has no value that we know, or null. */
  doubtAbout(name: string): Message | null {
    const { quirks, program } = this.state;
    const isPerFile = /^(FNR|FILENAME|ARGC|ARGV)$/.test(name) || (name === 'ARGIND' && quirks.hasExtensions);
    if (isPerFile && program.hasManyFiles)
      return msg`\`${name}\` depends on which files awk reads, but Leftmost has only one subject.`;
    const isGawks =
      /^(SYMTAB|FUNCTAB|LINT|BINMODE|PREC|ROUNDMODE|TEXTDOMAIN)$/.test(name) && quirks.hasExtensions;
    return isGawks || name === 'ENVIRON' ? msg`Leftmost cannot tell the value of \`${name}\`.` : null;
  }

  assignAll(time: 'option' | 'before' | 'after'): void {
    const { state } = this;
    if (this.assigned.has(time)) return;
    this.assigned.add(time);
    for (const { name, text, time: own } of state.program.assignments) {
      if (own !== time) continue;
      if (name === 'NF' || state.program.tree.functions.has(name)) throw state.unknown(`${name}=`);
      this.global(name).write(state, new InputText(state.admit(text)));
    }
  }

  /** What happens before the first record is read, by the main loop or by `getline`. */
  open(): void {
    if (this.assigned.has('before')) return;
    const { state } = this;
    const { operands, files } = state.program;
    const given = this.global('ARGV').array!;
    const isChanged = operands.some(
      ({ text }, at) => toText(state, given.peek(String(at + 1)) ?? null) !== text,
    );
    if (isChanged || toNumber(state, this.global('ARGC').value) !== operands.length + 1)
      throw doubt(msg`The program changes which files awk reads, but Leftmost has only one subject.`);
    this.assignAll('before');
    const isNamed = state.program.nodes.some((node) => node.type === 'variable' && node.name === 'FILENAME');
    this.global('FILENAME').value =
      files[0]?.text ?? (isNamed ? state.dialect.meet('standardInputName') : '');
    if (state.quirks.hasExtensions) this.global('ARGIND').value = operands.indexOf(files[0]) + 1;
    this.counters[1].value = 0;
  }

  /** Takes the next record and counts it. The input must be open and ready. */
  takeRecord(): string | null {
    const text = this.input.take();
    if (text === null) return null;
    this.state.recordsRead++;
    for (const counter of this.counters) counter.value = toNumber(this.state, counter.value) + 1;
    if (this.terminator) this.terminator.value = this.input.terminator;
    return text;
  }

  /** To be called when there is no next record for `$0`. */
  loseRecord(): void {
    if (this.state.quirks.forgetsLastChange) this.record.abandon();
  }

  private special(name: string, value: AwkValue, onSet?: (text: string, value: AwkValue) => void): Variable {
    const variable = this.global(name);
    variable.value = value;
    if (onSet) variable.onSet = (next) => onSet(toText(this.state, next), next);
    return variable;
  }

  private declareSeparators(): void {
    const { state, record, input } = this;
    const { sources, regexes } = state.program;
    // A separator is not written where it is used, so a fault is shown at the regex with its text.
    const regexOf: SplitContext['regexOf'] = (pattern) => {
      const { argument, span } =
        regexes.find(({ received, isDirect }) => received === pattern && !isDirect) ?? sources[0];
      if (!kept.has(argument)) kept.set(argument, this.regexes.fromStrings({ argument, span }, true));
      const regex = kept.get(argument)!(pattern);
      void regex.compiled;
      return regex;
    };
    const kept = new Map<number, SplitContext['regexOf']>();
    const context = { isRecord: true, isParagraph: () => input.separator === '', regexOf };
    this.special('FS', ' ', (text) => {
      if (state.quirks.hasUnsetFields) void record.count;
      record.nextSplitter = splitterFor(state, text, context);
    });
    this.special('RS', '\n', (text) => {
      if ((text === '') !== (input.separator === '')) void record.count;
      input.separator = text === '\n' ? null : [...text].length > 1 ? regexOf(text) : text;
    });
    this.special('OFS', ' ', (text) => (record.outputSeparator = text));
    this.special('ORS', '\n', (text) => (this.recordEnd = text));
    this.special('SUBSEP', this.subscriptSeparator, (text) => (this.subscriptSeparator = text));
    if (!state.quirks.hasExtensions) return;
    this.special('FPAT', '[^[:space:]]+', (text) => (record.nextSplitter = byPattern(state, regexOf(text))));
    this.special('FIELDWIDTHS', '', (text) => (record.nextSplitter = byWidths(state, text)));
  }

  private declareOthers(): void {
    const { state, record } = this;
    const { quirks, program } = state;
    this.special('OFMT', state.outputFormat, (text) => (state.outputFormat = text));
    this.special('CONVFMT', state.conversionFormat, (text) => {
      // The awks differ on when they write the numbers of a changed record.
      if (record.isPending && text !== state.conversionFormat) throw state.unknown('CONVFMT');
      state.conversionFormat = text;
    });
    if (quirks.hasIgnoreCase)
      this.special('IGNORECASE', 0, (_, value) => {
        void record.count;
        state.ignoreCase = isTrue(state, value);
      });
    if (!quirks.startsWithMatchUnset) for (const name of ['RSTART', 'RLENGTH']) this.special(name, 0);
    if (quirks.hasExtensions) this.special('ARGIND', 0);
    this.special('ARGC', program.operands.length + 1);
    const given = this.global('ARGV').asArray(state);
    [program.invocation.name, ...program.operands.map(({ text }) => text)].forEach((text, at) =>
      given.set(String(at), new InputText(state.admit(text))),
    );
  }
}
