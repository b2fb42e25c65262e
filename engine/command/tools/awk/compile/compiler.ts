/**
 * A program is compiled to closures, since the page may not use `eval`. Each expression can be compiled for the kind
 * of result that its context needs, so that `$5 + 1` makes no value for the field. The files of this folder call
 * each other through this interface.
 */
import type { Place } from '../../../pipeline/problem.ts';
import type { RunningRegex } from '../runtime/regexes.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { RunState } from '../runtime/state.ts';
import type { AwkValue } from '../runtime/values.ts';
import type { AwkArray, Variable } from '../runtime/variables.ts';
import type { Expression, Statement } from '../syntax/ast.ts';

/** How a statement ends. Null is in the usual way. */
export type Jump = 'break' | 'continue' | 'return' | 'next' | 'nextfile' | 'exit' | null;
export type StatementCode = () => Jump;

/** Carries `next` or `exit` out of a function, and out of the expression that called it. */
export class Leap {
  constructor(readonly jump: Jump) {}
}

/** An expression, compiled for the kind of result that it has by nature. */
export type Code =
  | { kind: 'number'; run: () => number }
  | { kind: 'text'; run: () => string }
  | { kind: 'test'; run: () => boolean }
  | { kind: 'value'; run: () => AwkValue };

export interface Compiler {
  readonly runtime: Runtime;
  readonly state: RunState;
  value(node: Expression): () => AwkValue;
  number(node: Expression): () => number;
  text(node: Expression): () => string;
  test(node: Expression): () => boolean;
  regex(node: Expression): () => RunningRegex;
  action(node: Statement): StatementCode;
  variable(name: string, place: Place): () => Variable;
  array(name: string, place: Place): () => AwkArray;
  /** Whether the name is a special variable here, and not a parameter. */
  isGlobal(name: string): boolean;
  /** Null if the program defines no such function. Missing arguments are unset. */
  function(name: string): ((frame: Variable[]) => AwkValue) | null;
}

export const numeric = (run: () => number): Code => ({ kind: 'number', run });
export const textual = (run: () => string): Code => ({ kind: 'text', run });
export const logical = (run: () => boolean): Code => ({ kind: 'test', run });
export const general = (run: () => AwkValue): Code => ({ kind: 'value', run });

/** Code that ends the run when it is reached. */
export function failing(error: () => Error): Code {
  return general(() => {
    throw error();
  });
}
