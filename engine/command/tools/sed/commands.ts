/** A sed script once it is read. Spans are offsets into the `Script` that it came from. */
import type { Span } from '../../../span.ts';
import type { Replacing } from '../../../translate/replacement.ts';
import type { Compiled } from '../../pipeline/regexes.ts';

export interface ScriptRegex {
  /** Its index among the call's regexes. */
  index: number;
  /** Null for the empty regex, which stands for the last one used. */
  compiled: Compiled | null;
  span: Span;
}

export type SedAddress = { span: Span } & (
  | { type: 'line'; line: number }
  | { type: 'last' }
  | { type: 'regex'; regex: ScriptRegex }
  /** `first~step` */
  | { type: 'every'; first: number; step: number }
  /** `+count` and `~of`, which only end a range. */
  | { type: 'more'; count: number }
  | { type: 'multiple'; of: number }
);

export interface Substitution extends Replacing {
  name: 's';
  regex: ScriptRegex;
  replacementSpan: Span;

  prints: boolean;
  /** The `e` flag. */
  executes: boolean;
  file: string | null;
}

export type Action =
  | Substitution
  | { name: 'y'; pairs: Map<string, string> }
  /** The text ends with a newline, unless it is empty. */
  | { name: 'a' | 'i' | 'c'; text: string }
  | { name: ':' | 'b' | 't' | 'T'; label: string }
  | { name: 'q' | 'Q' | 'l'; number: number | null }
  | { name: 'r' | 'R' | 'w' | 'W' | 'e'; file: string }
  | {
      name:
        '{' | '}' | '=' | 'd' | 'D' | 'F' | 'g' | 'G' | 'h' | 'H' | 'n' | 'N' | 'p' | 'P' | 'v' | 'x' | 'z';
    };

export interface Selector {
  first: SedAddress | null;
  last: SedAddress | null;
  negated: boolean;
}

export type SedCommand = Action &
  Selector & {
    /** From its first address to the end of its arguments. */
    span: Span;
    nameAt: number;
    /** The index of a block's `}` or of a branch's label, or -1 if that is missing. */
    target: number;
  };
