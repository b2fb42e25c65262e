/** Compiles each kind of expression. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { compareNumbers, compareTexts, relate } from '../runtime/text.ts';
import { InputText, toNumber, toText, type AwkValue } from '../runtime/values.ts';
import { Variable } from '../runtime/variables.ts';
import { type Expression, type AwkNodeOf, type Relation, ungrouped } from '../syntax/ast.ts';
import { undefinedFunction } from '../syntax/checks.ts';
import { operationOf } from './arithmetic.ts';
import { builtinCode } from './builtins.ts';
import { type Code, type Compiler, failing, general, logical, numeric, textual } from './compiler.ts';
import { accessOf, copyOf, passedElement, subscriptOf } from './targets.ts';

const RELATIONS: Record<Relation, (order: number) => boolean> = {
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '>=': (order) => order >= 0,
  '>': (order) => order > 0,
};

const isNumeric = (node: Expression): boolean =>
  /^(number|arithmetic|unary|step)$/.test(ungrouped(node).type);
const isTextual = (node: Expression): boolean => /^(string|concat)$/.test(ungrouped(node).type);

function comparison(
  compiler: Compiler,
  { left, right, operator, place }: AwkNodeOf<'compare'>,
): () => boolean {
  const { state } = compiler;
  const holds = RELATIONS[operator];
  if (isNumeric(left) && isNumeric(right)) {
    const [a, b] = [compiler.number(left), compiler.number(right)];
    return () => holds(compareNumbers(a(), b()));
  }
  const locale = state.program.invocation.locales?.order ?? 'C';
  const collates = state.quirks.collates && /[<>]/.test(operator) && !/^(C|POSIX)\b/.test(locale);
  if (!collates && (isTextual(left) || isTextual(right))) {
    const [a, b] = [compiler.text(left), compiler.text(right)];
    return () => holds(compareTexts(state, a(), b()));
  }
  const [a, b] = [compiler.value(left), compiler.value(right)];
  const onTexts = (): never => {
    throw doubt(
      msg`${state.title} compares strings in the order of the locale \`${locale}\`. Leftmost does not support this locale.`,
      place,
    );
  };
  return () => relate(state, a(), b(), holds, collates ? onTexts : undefined);
}

function assignedValue(compiler: Compiler, outer: Expression): () => AwkValue {
  const { state } = compiler;
  const node = ungrouped(outer);
  if (!state.quirks.assignsResultAsString || (node.type !== 'call' && node.type !== 'choice'))
    return copyOf(compiler, node);
  if (node.type === 'choice') {
    const [test, yes, no] = [
      compiler.test(node.test),
      assignedValue(compiler, node.yes),
      assignedValue(compiler, node.no),
    ];
    return () => (test() ? yes() : no());
  }
  const call = compiler.value(node);
  return () => {
    const result = call();
    return typeof result === 'object' && state.dialect.meet('assignsResultAsString')
      ? toText(state, result)
      : result;
  };
}

function assignCode(compiler: Compiler, { target, operator, value: node, place }: AwkNodeOf<'assign'>): Code {
  const { state } = compiler;
  const { locate, get, set } = accessOf(compiler, target);
  const isTargetFirst = target.type !== 'variable' && state.quirks.createsTargetFirst;
  // The subscript is worked out first, and the element then exists while the value is worked out.
  const early = (): unknown => {
    const key = locate();
    if (target.type === 'element') get(key);
    return key;
  };
  if (operator) {
    const [operand, operation] = [compiler.number(node), operationOf(state, operator, place)];
    return numeric(() => {
      let key = isTargetFirst ? early() : null;
      const right = operand();
      if (!isTargetFirst) key = locate();
      const result = operation(toNumber(state, get(key)), right);
      set(key, result);
      return result;
    });
  }
  const value = assignedValue(compiler, node);
  return general(() => {
    const key = isTargetFirst ? early() : null;
    const result = value();
    set(isTargetFirst ? key : locate(), result);
    return result;
  });
}

function stepCode(compiler: Compiler, { target, by, isPrefix }: AwkNodeOf<'step'>): Code {
  const { state } = compiler;
  const { locate, get, set } = accessOf(compiler, target);
  return numeric(() => {
    const key = locate();
    const before = toNumber(state, get(key));
    set(key, before + by);
    return isPrefix ? before + by : before;
  });
}

/** An array is passed as itself, and so is a name that may yet become one. */
function argumentOf(compiler: Compiler, node: Expression, name: string): () => Variable {
  if (node.type !== 'variable' || node.name === 'NF') {
    const value =
      node.type === 'element' && compiler.state.quirks.mishandlesNewElements
        ? passedElement(compiler, node)
        : copyOf(compiler, node);
    return () => {
      const parameter = new Variable(name);
      parameter.value = value();
      parameter.isNewElement = node.type === 'element' && parameter.value === null;
      return parameter;
    };
  }
  const variable = compiler.variable(node.name, node.place);
  return () => {
    const [given, parameter] = [variable(), new Variable(name)];
    parameter.value = given.isSpoiled ? given.read(compiler.state) : given.value;
    parameter.array = given.array;
    parameter.argument = given;
    parameter.isNewElement = given.isNewElement;
    return parameter;
  };
}

function callCode(compiler: Compiler, { name, args, place }: AwkNodeOf<'call'>): Code {
  const { state } = compiler;
  const call = compiler.function(name);
  if (!call) return failing(() => state.fatal(undefinedFunction(name, state.title), place));
  const { parameters } = state.program.tree.functions.get(name)!;
  const given = args.map((node, at) => argumentOf(compiler, node, parameters[at]));
  return general(() => call(given.map((argument) => argument())));
}

function getlineCode(compiler: Compiler, { target, place }: AwkNodeOf<'getline'>): Code {
  const { state, runtime } = compiler;
  const access = target && accessOf(compiler, target);
  const variable = target?.type === 'variable' ? compiler.variable(target.name, place) : null;
  const spoil = (): void => {
    if (!target) return runtime.loseRecord();
    if (!state.quirks.spoilsGetlineTarget) return;
    if (!variable) throw state.unknown('getline', place);
    variable().spoil();
  };
  return numeric(() => {
    if (runtime.phase === 'end' && !runtime.hasExited) {
      spoil();
      return state.dialect.meet('getlineInEnd');
    }
    const { BEGINFILE, ENDFILE } = state.program.tree.phases;
    if (runtime.phase === 'end' || BEGINFILE.length + ENDFILE.length > 0)
      throw state.unknown('getline', place);
    runtime.open();
    const key = access?.locate();
    const text = runtime.takeRecord();
    if (runtime.phase === 'begin') state.origin = -1;
    if (text === null) {
      runtime.assignAll('after');
      spoil();
      return 0;
    }
    if (access) access.set(key, new InputText(text));
    else runtime.record.read(text);
    return 1;
  });
}

export function expressionCode(compiler: Compiler, node: Expression): Code {
  const { state, runtime } = compiler;
  switch (node.type) {
    case 'number': {
      const { value } = node;
      return numeric(() => value);
    }
    case 'string': {
      const value = state.admit(node.value);
      return textual(() => value);
    }
    case 'regex': {
      const regex = runtime.regexes.slashed(node.place);
      return logical(() => regex.test(runtime.record.text));
    }
    case 'variable': {
      if (node.name === 'NF' && compiler.isGlobal('NF')) return numeric(() => runtime.record.count);
      const variable = compiler.variable(node.name, node.place);
      return general(() => variable().read(state));
    }
    case 'element':
    case 'field': {
      const { locate, get } = accessOf(compiler, node);
      return general(() => get(locate()));
    }
    case 'group':
      return expressionCode(compiler, node.items[0]);
    case 'assign':
      return assignCode(compiler, node);
    case 'step':
      return stepCode(compiler, node);
    case 'choice': {
      const [test, yes, no] = [compiler.test(node.test), compiler.value(node.yes), compiler.value(node.no)];
      return general(() => (test() ? yes() : no()));
    }
    case 'and':
    case 'or': {
      const [left, right] = [compiler.test(node.left), compiler.test(node.right)];
      return logical(node.type === 'and' ? () => left() && right() : () => left() || right());
    }
    case 'concat': {
      const [left, right] = [compiler.text(node.left), compiler.text(node.right)];
      return textual(() => {
        const text = left() + right();
        state.checkSize(text.length);
        return text;
      });
    }
    case 'arithmetic': {
      const [left, right] = [compiler.number(node.left), compiler.number(node.right)];
      const operation = operationOf(state, node.operator, node.place);
      return numeric(() => operation(left(), right()));
    }
    case 'compare':
      return logical(comparison(compiler, node));
    case 'match': {
      const [subject, regex] = [compiler.text(node.left), compiler.regex(node.right)];
      const { isNegated } = node;
      return logical(() => {
        const text = subject();
        return regex().test(text) !== isNegated;
      });
    }
    case 'in': {
      const [key, array] = [subscriptOf(compiler, node.subscripts), compiler.array(node.name, node.place)];
      return logical(() => {
        const sought = key();
        return array().elements.has(sought);
      });
    }
    case 'unary': {
      if (node.operator === '!') {
        const test = compiler.test(node.operand);
        return logical(() => !test());
      }
      const operand = compiler.number(node.operand);
      return numeric(node.operator === '-' ? () => -operand() : operand);
    }
    case 'call':
      return callCode(compiler, node);
    case 'builtin':
      return builtinCode(compiler, node);
    case 'getline':
      return getlineCode(compiler, node);
    case 'unrun':
      return failing(() => doubt(node.reason, node.place));
  }
}
