/** What can be assigned to: variables, elements and fields. */
import { msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { TURN } from '../runtime/state.ts';
import { InputText, numberIn, toNumber, toText, USED_UNSET, type AwkValue } from '../runtime/values.ts';
import type { Expression, AwkNodeOf, AssignTarget } from '../syntax/ast.ts';
import type { Compiler } from './compiler.ts';

/** `locate` works out the subscript or the field's number, once. The others take what it gave. */
export interface Access<Key = unknown> {
  locate(): Key;
  get(key: Key): AwkValue;
  set(key: Key, value: AwkValue): void;
}

export function subscriptOf(compiler: Compiler, subscripts: readonly Expression[]): () => string {
  const { runtime, state } = compiler;
  const [first, ...rest] = subscripts.map((node) => compiler.text(node));
  return () => {
    let key = first();
    for (const next of rest) key += runtime.subscriptSeparator + next();
    state.spend(key.length);
    return key;
  };
}

export function fieldNumberOf(compiler: Compiler, { index, place }: AwkNodeOf<'field'>): () => number {
  const { state } = compiler;
  if (index.type === 'number' && index.value < 2 ** 31) {
    const constant = Math.trunc(index.value);
    return () => constant;
  }
  const value = compiler.value(index);
  return () => {
    const given = value();
    const number = toNumber(state, given);
    if (number >= 1 && number < 2 ** 31) return Math.trunc(number);
    if (number <= -1) throw state.fatal(msg`There is no field \`$${String(Math.trunc(number))}\`.`, place);
    if (!(number >= 0 && number < 1)) throw state.unknown(`$(${String(number)})`, place);
    if (
      state.quirks.checksFieldNumbers &&
      typeof given !== 'number' &&
      numberIn(state, toText(state, given)) === null
    )
      throw state.fatal(
        msg`${state.title} needs a number after \`$\`, but the value is \`"${toText(state, given)}"\`.`,
        place,
      );
    return 0;
  };
}

function fieldCountAccess({ state, runtime: { record } }: Compiler, { place }: AssignTarget): Access<null> {
  return {
    locate: () => null,
    get: () => record.count,
    set(_, value) {
      const count = toNumber(state, value);
      if (count <= -1) throw state.fatal(msg`\`NF\` cannot be negative.`, place);
      if (!Number.isInteger(count)) throw state.unknown(`NF = ${String(count)}`, place);
      record.resized(count);
    },
  };
}

/** Of `PROCINFO`, only the order of loops is known. */
function elementAccess(
  compiler: Compiler,
  { name, subscripts, place }: AwkNodeOf<'element'>,
): Access<string> {
  const { state } = compiler;
  const subscript = subscriptOf(compiler, subscripts);
  const isSettings = name === 'PROCINFO' && state.dialect.meet('hasExtensions') && compiler.isGlobal(name);
  const array = isSettings ? () => compiler.runtime.global(name).asArray(state) : compiler.array(name, place);
  const setting = (): string => {
    const key = subscript();
    if (key !== 'sorted_in')
      throw doubt(msg`Leftmost cannot tell the value of \`${`PROCINFO["${key}"]`}\`.`, place);
    return key;
  };
  return {
    locate: isSettings ? setting : subscript,
    get: (key) => array().get(key),
    set(key, value) {
      state.work += TURN;
      array().set(key, value);
    },
  };
}

export function accessOf(compiler: Compiler, target: AssignTarget): Access {
  const { state } = compiler;
  const { record } = compiler.runtime;
  if (target.type === 'element') return elementAccess(compiler, target);
  if (target.type === 'field') {
    const access: Access<number> = {
      locate: fieldNumberOf(compiler, target),
      get: (index) => record.valueAt(index),
      set(index, value) {
        if (
          index === 0 &&
          target.index.type !== 'number' &&
          state.quirks.losesComputedRecord &&
          record.text !== ''
        )
          throw state.unknown('$(0)', target.place);
        record.assign(index, value);
      },
    };
    return access;
  }
  if (target.name === 'NF' && compiler.isGlobal('NF')) return fieldCountAccess(compiler, target);
  const variable = compiler.variable(target.name, target.place);
  return {
    locate: () => null,
    get: () => variable().read(state),
    set: (_, value) => variable().write(state, value),
  };
}

/** Reads a variable or an element as a number, for an awk that then takes a string like `"10"` for one. */
export function rememberingNumber(compiler: Compiler, target: AssignTarget): () => number {
  const { state } = compiler;
  const { locate, get, set } = accessOf(compiler, target);
  return () => {
    const key = locate();
    const value = get(key);
    if (
      typeof value === 'string' &&
      /\d/.test(value) &&
      numberIn(state, value) !== null &&
      state.dialect.meet('remembersNumbers')
    )
      set(key, new InputText(value));
    return toNumber(state, value);
  };
}

/** A value that is about to be stored or passed on. */
export function copyOf(compiler: Compiler, node: Expression): () => AwkValue {
  const { dialect } = compiler.state;
  const value = compiler.value(node);
  if (!dialect.quirks.copiesUnsetAsString) return value;
  return () => value() ?? (dialect.meet('copiesUnsetAsString') ? '' : null);
}

/** An argument of `print`, `printf` or `index`, which gawk may turn into a string where it is stored. */
export function usedAsText(compiler: Compiler, node: Expression): (() => AwkValue) | null {
  if (node.type !== 'element' || !compiler.state.quirks.mishandlesNewElements) return null;
  const { locate, get, set } = accessOf(compiler, node);
  return () => {
    const key = locate();
    const value = get(key);
    if (value === null) set(key, USED_UNSET);
    return value;
  };
}

/** An element as the argument of a function. gawk can crash on one that was read before and is still unset. */
export function passedElement(compiler: Compiler, node: AwkNodeOf<'element'>): () => AwkValue {
  const [{ locate, get }, array] = [elementAccess(compiler, node), compiler.array(node.name, node.place)];
  return () => {
    const key = locate();
    if (array().peek(key) === null)
      throw doubt(
        msg`This argument is an array element that was never set. gawk 5.2 can handle such an element incorrectly.`,
        node.place,
      );
    return get(key);
  };
}
