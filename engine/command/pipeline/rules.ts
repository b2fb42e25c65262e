/** Records what awk's rules do with the records that hold some lines of its input. */
import type { Span } from '../../span.ts';

/** A variable, an element or a field. A value is written as in a program, so a string has its quotes. */
export interface ValueChange {
  name: string;
  /** Null where there is no value. */
  before: string | null;
  after: string | null;
}

/** One rule that a record came to. */
export interface RuleStep {
  /** As they are written. Either may be empty. */
  pattern: string;
  action: string;
  hasFired: boolean;
  changes: ValueChange[];
  /** Changes that are left out, past the limit. */
  moreChanges: number;
  printed: string;
  /** The statement that keeps the record from the later rules. */
  jump: 'next' | 'nextfile' | 'exit' | null;
}

export interface RecordSteps {
  /** `NR`, `$0` and the fields from `$1` on, before the first rule. */
  number: number;
  text: string;
  fields: string[];
  /** Fields and rules that are left out, past the limits. */
  moreFields: number;
  moreRules: number;
  rules: RuleStep[];
}

export class RuleLog {
  readonly records: RecordSteps[] = [];
  /** Records that are left out, past the limit. */
  moreSteps = 0;
  /** All that those records print, and the lines of the output that hold it. */
  printed: { text: string; lines: Span } | null = null;
  /** Whether awk is past the last of them. */
  isComplete = false;

  /** `wanted` is a span of origins. */
  constructor(readonly wanted: Span) {}
}
