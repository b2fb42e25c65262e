/** Compiles each kind of statement. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { TURN } from '../runtime/state.ts';
import { relate } from '../runtime/text.ts';
import { keyValue, numberText, toText, type AwkValue } from '../runtime/values.ts';
import { type Expression, type AwkNodeOf, nodesIn, type Statement } from '../syntax/ast.ts';
import { formatted, isIdle } from './builtins.ts';
import type { StatementCode, Compiler } from './compiler.ts';
import { keysOf } from './sorting.ts';
import { accessOf, subscriptOf, usedAsText } from './targets.ts';

/** A turn of a long body counts for more, so that the limit is one on time. */
export const turnOf = (body: Statement): number => Math.max(TURN, 2 * nodesIn(body).length);

function printedText(compiler: Compiler, node: Expression): () => string {
  const { state } = compiler;
  const value = usedAsText(compiler, node) ?? compiler.value(node);
  return () => {
    const given = value();
    if (typeof given !== 'number') return toText(state, given);
    if (
      node.type === 'field' &&
      state.quirks.remembersNumbers &&
      state.outputFormat !== state.conversionFormat
    )
      throw state.unknown('OFMT', node.place);
    return numberText(state, given, state.outputFormat);
  };
}

function printed(compiler: Compiler, node: AwkNodeOf<'print' | 'printf'>): () => string {
  const { record } = compiler.runtime;
  if (node.type === 'printf') return formatted(compiler, node);
  const [first = () => record.text, ...rest] = node.args.map((arg) => printedText(compiler, arg));
  if (rest.length === 0) return first;
  return () => {
    let text = first();
    for (const next of rest) text += record.outputSeparator + next();
    return text;
  };
}

function printAction(compiler: Compiler, node: AwkNodeOf<'print' | 'printf'>): StatementCode {
  const { runtime, state } = compiler;
  const { output } = runtime;
  const [text, file] = [printed(compiler, node), node.file && compiler.text(node.file)];
  const { isInPlace } = state.program;
  return () => {
    const name = file ? file() : '/dev/stdout';
    if (file && !/^\/dev\/(stdout|stderr|null)$/.test(name))
      throw doubt(msg`awk writes to the file \`${name}\`. Leftmost does not write files.`, node.file!.place);
    if (name === '/dev/stderr' && state.program.invocation.mergesErrors)
      throw doubt(
        msg`Standard error is mixed into the output here. Leftmost cannot tell the order of the lines.`,
        node.file!.place,
      );
    const [body, end] = [text(), node.type === 'print' ? runtime.recordEnd : ''];
    if (name === '/dev/stderr') output.writeError(body + end);
    else if (name === '/dev/stdout') {
      if (isInPlace && (file || runtime.phase !== 'rules'))
        throw doubt(
          msg`With \`-i inplace\`, this statement prints to the terminal and not to the file.`,
          node.place,
        );
      if (state.quirks.buffersNamedOutput && (runtime.usesNamedOutput ??= Boolean(file)) !== Boolean(file))
        throw doubt(
          msg`${state.title} has a separate buffer for \`/dev/stdout\`, so Leftmost cannot tell the order of the lines.`,
          node.place,
        );
      output.write(body, end);
    }
    return null;
  };
}

function loopAction(compiler: Compiler, node: AwkNodeOf<'loop'>): StatementCode {
  const { state } = compiler;
  const [start, step] = [node.start, node.step].map((part) => part && compiler.action(part));
  const [test, body] = [node.test ? compiler.test(node.test) : () => true, compiler.action(node.body)];
  const turn = turnOf(node);
  return () => {
    start?.();
    for (let goesOn = !node.testsFirst || test(); goesOn; goesOn = test()) {
      state.spend(turn);
      const jump = body();
      if (jump === 'break') break;
      if (jump !== null && jump !== 'continue') return jump;
      step?.();
    }
    return null;
  };
}

function eachAction(compiler: Compiler, node: AwkNodeOf<'each'>): StatementCode {
  const { state } = compiler;
  const [array, keys, body] = [
    compiler.array(node.name, node.place),
    keysOf(compiler, node),
    compiler.action(node.body),
  ];
  const { set } = accessOf(compiler, node.key);
  const turn = turnOf(node);
  return () => {
    const walked = array();
    const { elements } = walked;
    for (const key of keys(walked)) {
      const { size } = elements;
      state.spend(turn);
      set(null, keyValue(state, key));
      const jump = body();
      if (jump === 'break') break;
      if (jump !== null && jump !== 'continue') return jump;
      if (state.quirks.walksLiveArray && elements.size !== size - Number(!elements.has(key)))
        throw doubt(
          msg`The loop adds or deletes other elements of \`${node.name}\`. Leftmost cannot tell whether the loop visits those elements in ${state.title}.`,
          node.place,
        );
    }
    return null;
  };
}

function switchAction(compiler: Compiler, { value: node, cases }: AwkNodeOf<'switch'>): StatementCode {
  const { state } = compiler;
  const value = compiler.value(node);
  const bodies = cases.map(({ body }) => compiler.action(body));
  const fallback = cases.findIndex(({ label }) => !label);
  const tests = cases.map(({ label }): ((given: AwkValue) => boolean) => {
    if (!label) return () => false;
    if (label.type === 'regex') {
      const regex = compiler.regex(label);
      return (given) => regex().test(toText(state, given));
    }
    const constant = compiler.value(label);
    return (given) => relate(state, given, constant(), (order) => order === 0);
  });
  return () => {
    const given = value();
    const found = tests.findIndex((test) => test(given));
    for (let at = found < 0 ? fallback : found; at >= 0 && at < bodies.length; at++) {
      const jump = bodies[at]();
      if (jump !== null) return jump === 'break' ? null : jump;
    }
    return null;
  };
}

function deleteAction(compiler: Compiler, { name, subscripts, place }: AwkNodeOf<'delete'>): StatementCode {
  const { state } = compiler;
  const array = compiler.array(name, place);
  if (!subscripts) return () => (array().clear(), null);
  const subscript = subscriptOf(compiler, subscripts);
  const isRisky = state.quirks.mishandlesNewElements && subscripts.some(({ type }) => type === 'element');
  return () => {
    const key = subscript();
    if (isRisky && key.split(compiler.runtime.subscriptSeparator).includes(''))
      throw state.unknown('delete', place);
    array().delete(key);
    return null;
  };
}

function blockAction(actions: StatementCode[]): StatementCode {
  if (actions.length === 1) return actions[0];
  return () => {
    for (const action of actions) {
      const jump = action();
      if (jump !== null) return jump;
    }
    return null;
  };
}

export function statementAction(compiler: Compiler, node: Statement): StatementCode {
  const { state, runtime } = compiler;
  switch (node.type) {
    case 'block':
      return blockAction(node.body.map((inner) => compiler.action(inner)));
    case 'expression': {
      const { expression } = node;
      if (expression.type === 'builtin' && isIdle(expression)) return () => null;
      const run = compiler.value(expression);
      return () => (run(), null);
    }
    case 'print':
    case 'printf':
      return printAction(compiler, node);
    case 'if': {
      const [test, yes, no] = [
        compiler.test(node.test),
        compiler.action(node.yes),
        node.no && compiler.action(node.no),
      ];
      return () => (test() ? yes() : no && no());
    }
    case 'loop':
      return loopAction(compiler, node);
    case 'each':
      return eachAction(compiler, node);
    case 'switch':
      return switchAction(compiler, node);
    case 'delete':
      return deleteAction(compiler, node);
    case 'break':
    case 'continue':
      return () => node.type;
    case 'next':
    case 'nextfile':
      return () => {
        if (runtime.phase !== 'rules') throw state.unknown(node.type, node.place);
        if (node.type === 'nextfile' && state.program.hasManyFiles)
          throw doubt(
            msg`\`${node.type}\` depends on which files awk reads, but Leftmost has only one subject.`,
            node.place,
          );
        return node.type;
      };
    case 'exit': {
      const status = node.value && compiler.number(node.value);
      return () => {
        const given = status ? status() : runtime.status;
        if (!(Math.abs(given) < 2 ** 31) || state.program.isInPlace) throw state.unknown('exit', node.place);
        runtime.status = Math.trunc(given) & 255;
        return 'exit';
      };
    }
    case 'return': {
      const value = node.value && compiler.value(node.value);
      return () => {
        runtime.returned = value && value();
        return 'return';
      };
    }
  }
}
