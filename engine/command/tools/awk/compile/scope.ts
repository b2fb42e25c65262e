/** Compiles the code of one function, or all that is outside them. It resolves names, and converts between kinds. */
import { msg } from '../../../../message.ts';
import { RUN_LIMITS } from '../../../pipeline/limits.ts';
import { doubt, type Place } from '../../../pipeline/problem.ts';
import type { RunningRegex } from '../runtime/regexes.ts';
import type { Runtime } from '../runtime/runtime.ts';
import type { RunState } from '../runtime/state.ts';
import { isTrue, parseNumber, toNumber, toText, type AwkValue } from '../runtime/values.ts';
import { type AwkArray, Variable } from '../runtime/variables.ts';
import { type Expression, type Statement, ungrouped } from '../syntax/ast.ts';
import { type StatementCode, type Compiler, Leap } from './compiler.ts';
import { expressionCode } from './expressions.ts';
import { statementAction, turnOf } from './statements.ts';
import { fieldNumberOf, rememberingNumber } from './targets.ts';

type Callable = (frame: Variable[]) => AwkValue;

export class VariableScope implements Compiler {
  readonly state: RunState;

  constructor(
    readonly runtime: Runtime,
    private readonly parameters: readonly string[] = [],
    private readonly functions = new Map<string, Callable>(),
  ) {
    this.state = runtime.state;
  }

  value(node: Expression): () => AwkValue {
    const { kind, run } = expressionCode(this, node);
    return kind === 'test' ? () => (run() ? 1 : 0) : run;
  }

  number(outer: Expression): () => number {
    const { state } = this;
    const node = ungrouped(outer);
    if (state.quirks.remembersNumbers && (node.type === 'variable' || node.type === 'element'))
      return rememberingNumber(this, node);
    const { kind, run } = expressionCode(this, node);
    if (kind === 'number') return run;
    if (kind === 'text') return () => parseNumber(state, run());
    return kind === 'test' ? () => (run() ? 1 : 0) : () => toNumber(state, run());
  }

  text(node: Expression): () => string {
    const { state } = this;
    if (node.type === 'field') {
      const [index, record] = [fieldNumberOf(this, node), this.runtime.record];
      return () => record.textAt(index());
    }
    const { kind, run } = expressionCode(this, node);
    if (kind === 'text') return run;
    return kind === 'test' ? () => (run() ? '1' : '0') : () => toText(state, run());
  }

  test(node: Expression): () => boolean {
    const { state } = this;
    const { kind, run } = expressionCode(this, node);
    return kind === 'test' ? run : () => isTrue(state, run());
  }

  regex(outer: Expression): () => RunningRegex {
    const { state } = this;
    const { regexes } = this.runtime;
    const node = ungrouped(outer);
    if (node.type === 'regex') {
      if (node !== outer) throw state.unknown('(/…/)', node.place);
      const regex = regexes.slashed(node.place);
      return () => regex;
    }
    const [pattern, regexOf] = [this.text(node), regexes.fromStrings(node.place)];
    if (node.type === 'string' && state.quirks.compilesStringsEarly) void regexOf(node.value).compiled;
    return () => regexOf(pattern());
  }

  action(node: Statement): StatementCode {
    return statementAction(this, node);
  }

  isGlobal(name: string): boolean {
    return !this.parameters.includes(name);
  }

  variable(name: string, place: Place): () => Variable {
    const { runtime } = this;
    const index = this.parameters.indexOf(name);
    if (index >= 0) return () => runtime.frame[index];
    const reason = runtime.doubtAbout(name);
    if (reason)
      return () => {
        throw doubt(reason, place);
      };
    const variable = runtime.global(name);
    return () => variable;
  }

  array(name: string, place: Place): () => AwkArray {
    const { state } = this;
    const variable = this.variable(name, place);
    return () => variable().asArray(state);
  }

  function(name: string): Callable | null {
    const { state, runtime, functions } = this;
    const definition = state.program.tree.functions.get(name);
    if (!definition || functions.has(name)) return functions.get(name) ?? null;
    const { parameters } = definition;
    const turn = turnOf(definition.body) + 8 * parameters.length;
    const call: Callable = (frame) => {
      state.spend(turn);
      if (++runtime.depth > RUN_LIMITS.calls)
        throw doubt(
          msg`Leftmost stopped awk, because calls of \`${name}\` are nested more than ${RUN_LIMITS.calls} levels deep.`,
        );
      while (frame.length < parameters.length) frame.push(new Variable(parameters[frame.length]));
      const outer = runtime.frame;
      runtime.frame = frame;
      const jump = body();
      runtime.frame = outer;
      runtime.depth--;
      if (jump !== null && jump !== 'return') throw new Leap(jump);
      const result = jump && runtime.returned;
      if (result !== null) return result;
      if (
        jump &&
        state.quirks.mishandlesNewElements &&
        frame.some((each) => each.isNewElement && each.value === null)
      )
        throw doubt(
          msg`\`${name}\` may return an array element that was never set. gawk 5.2 can handle such an element incorrectly.`,
        );
      return state.quirks.copiesUnsetAsString ? '' : null;
    };
    // It is known before its body is compiled, which may call it.
    functions.set(name, call);
    const body = new VariableScope(runtime, parameters, functions).action(definition.body);
    return call;
  }
}
