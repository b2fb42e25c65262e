/** The order of `for (k in a)`, and gawk's `asort` and `asorti`. */
import { msg } from '../../../../message.ts';
import type { Place } from '../../../pipeline/problem.ts';
import { type EntryOrder, comparisonNamed, type ArrayEntry, unspecified } from '../runtime/order.ts';
import { keyValue, toNumber, toText } from '../runtime/values.ts';
import { type AwkArray, Variable } from '../runtime/variables.ts';
import type { AwkNodeOf } from '../syntax/ast.ts';
import { unspecifiedOrder } from '../syntax/loops.ts';
import { type Code, type Compiler, numeric } from './compiler.ts';

/** By a function of the program, which gets two keys and their values. */
function comparisonBy(compiler: Compiler, name: string, place: Place): EntryOrder {
  const { state } = compiler;
  const call = compiler.function(name);
  if (!call)
    throw state.fatal(msg`\`${name}\` is not one of gawk’s sort orders, and it is not a function.`, place);
  const { parameters } = state.program.tree.functions.get(name)!;
  if (parameters.length < 4) throw state.unknown(name, place);
  return (left, right) => {
    const frame = [left, right]
      .flatMap(([key, value]) => [keyValue(state, key), value])
      .map((value, at) => Object.assign(new Variable(parameters[at]), { value }));
    return toNumber(state, call(frame));
  };
}

/** `onTie` is called if the order leaves two entries as they were. */
function sorted(
  compiler: Compiler,
  array: AwkArray,
  order: string,
  place: Place,
  onTie: (left: ArrayEntry, right: ArrayEntry) => void,
): ArrayEntry[] {
  const { state } = compiler;
  const compare = comparisonNamed(state, order) ?? comparisonBy(compiler, order, place);
  const entries = unspecified(state, array).map((key): ArrayEntry => [key, array.get(key)]);
  return entries.sort((left, right) => {
    const result = compare(left, right);
    if (result === 0) onTie(left, right);
    return result;
  });
}

export function keysOf(compiler: Compiler, loop: AwkNodeOf<'each'>): (array: AwkArray) => string[] {
  const { state, runtime } = compiler;
  const settings = state.quirks.hasExtensions ? runtime.global('PROCINFO') : null;
  const showsOrder = state.program.ordered.has(loop);
  const note = (): void => {
    if (showsOrder) runtime.orderNote ??= unspecifiedOrder(loop);
  };
  return (array) => {
    const order = toText(state, settings?.array?.peek('sorted_in') ?? null);
    if (order !== '' && order !== '@unsorted' && array.elements.size > 0)
      return sorted(compiler, array, order, loop.place, note).map(([key]) => key);
    if (array.elements.size > 1) note();
    return showsOrder ? unspecified(state, array) : [...array.elements.keys()];
  };
}

export function sortCode(compiler: Compiler, { name, args, place }: AwkNodeOf<'builtin'>): Code {
  const [source, target = source] = args
    .slice(0, 2)
    .map((node) => compiler.array((node as AwkNodeOf<'variable'>).name, place));
  const given = args[2] && compiler.text(args[2]);
  const note = ([, a]: ArrayEntry, [, b]: ArrayEntry): void => {
    if (name === 'asort' && toText(compiler.state, a) === toText(compiler.state, b)) return;
    const message = msg`\`${name}\` compares two elements as equal, so their order is unspecified.`;
    compiler.runtime.orderNote ??= { code: 'unspecified-order', message, place };
  };
  return numeric(() => {
    const order = given?.() || (name === 'asort' ? '@val_type_asc' : '@ind_str_asc');
    if (order === '@unsorted') throw compiler.state.unknown(order, place);
    const entries = sorted(compiler, source(), order, place, note);
    const array = target();
    array.clear();
    entries.forEach(([key, value], at) =>
      array.set(String(at + 1), name === 'asort' ? value : keyValue(compiler.state, key)),
    );
    return entries.length;
  });
}
