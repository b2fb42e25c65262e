/** The built-in functions. */
import { type Message, msg } from '../../../../message.ts';
import { doubt } from '../../../pipeline/problem.ts';
import { formatter } from '../runtime/printf.ts';
import { folded, lengthOf, sliceOf, withCase } from '../runtime/text.ts';
import { toText } from '../runtime/values.ts';
import type { AwkNodeOf } from '../syntax/ast.ts';
import { bitwise, inexact, strtonum } from './arithmetic.ts';
import { type Code, type Compiler, failing, logical, numeric, textual } from './compiler.ts';
import { gensubCode, matchCode, splitCode, subCode } from './matching.ts';
import { sortCode } from './sorting.ts';
import { usedAsText } from './targets.ts';

type Call = AwkNodeOf<'builtin'>;
type Builtin = (compiler: Compiler, call: Call) => Code;

const length: Builtin = (compiler, { args: [node] }) => {
  const { state, runtime } = compiler;
  if (node?.type !== 'variable' || node.name === 'NF') {
    const text = node ? compiler.text(node) : () => runtime.record.text;
    return numeric(() => lengthOf(state, text()));
  }
  const variable = compiler.variable(node.name, node.place);
  return numeric(() => {
    const named = variable();
    return named.array?.elements.size ?? lengthOf(state, toText(state, named.read(state)));
  });
};

const substr: Builtin = (compiler, { args, place }) => {
  const { state } = compiler;
  const [subject, from, most] = [
    compiler.text(args[0]),
    compiler.number(args[1]),
    args.length > 2 ? compiler.number(args[2]) : null,
  ];
  return textual(() => {
    const text = subject();
    const start = Math.trunc(from());
    let count = most ? Math.trunc(most()) : 2 ** 30;
    // Past that, what C makes of a number depends on the processor.
    if (!(Math.abs(start) + Math.abs(count) < (state.quirks.hasExtensions ? Infinity : 2 ** 31)))
      throw state.unknown('substr', place);
    if (start < 0 && most && state.dialect.meet('lengthensEarlySubstring')) count -= start;
    const first = Math.max(start, 1) - 1;
    return count > 0 ? sliceOf(state, text, first, first + count) : '';
  });
};

const index: Builtin = (compiler, { args }) => {
  const { state } = compiler;
  const [subject, sought] = args.map((node) => usedAsText(compiler, node) ?? compiler.value(node));
  return numeric(() => {
    const text = folded(state, toText(state, subject()));
    const part = folded(state, toText(state, sought()));
    if (part === '') return state.dialect.meet('indexOfNothing')[Number(text !== '')];
    const at = text.indexOf(part);
    state.spend(at < 0 ? text.length >> 2 : at >> 2);
    return at < 0 ? 0 : lengthOf(state, text.slice(0, at)) + 1;
  });
};

/** For `printf` too. */
export function formatted(compiler: Compiler, { args, place }: Pick<Call, 'args' | 'place'>): () => string {
  const [format, values] = [
    compiler.text(args[0]),
    args.slice(1).map((node) => usedAsText(compiler, node) ?? compiler.value(node)),
  ];
  const write = formatter(compiler.state, place);
  return () =>
    write(
      format(),
      values.map((value) => value()),
    );
}

const sprintf: Builtin = (compiler, call) => {
  const { state } = compiler;
  const text = formatted(compiler, call);
  return textual(() => {
    const result = text();
    if (state.quirks.endsAtNul && result.includes('\0')) throw state.unknown('\\0', call.place);
    return result;
  });
};

const changeCase: Builtin = (compiler, { name, args }) => {
  const text = compiler.text(args[0]);
  return textual(() => withCase(compiler.state, text(), name === 'toupper'));
};

const int: Builtin = (compiler, { args }) => {
  const number = compiler.number(args[0]);
  return numeric(() => Math.trunc(number()));
};

const mathematics: Builtin = (compiler, { name, args, place }) => {
  const [first, second] = args.map((node) => compiler.number(node));
  const apply: (a: number, b: number) => number =
    Math[name as 'atan2' | 'cos' | 'exp' | 'log' | 'sin' | 'sqrt'];
  return numeric(() => {
    const result = apply(first(), second?.());
    // A square root is rounded exactly everywhere, and so is π.
    const isExact =
      name === 'sqrt'
        ? Number.isFinite(result)
        : name === 'atan2' && Number.isInteger((4 * result) / Math.PI);
    return isExact ? result : inexact(compiler.state, result, name, place);
  });
};

const bits: Builtin = (compiler, { name, args, place }) => {
  const numbers = args.map((node) => compiler.number(node));
  return numeric(() =>
    bitwise(
      compiler.state,
      name,
      numbers.map((number) => number()),
      place,
    ),
  );
};

/** As a statement, it changes nothing that we run, since no file is ever opened and `rand` is not run. */
export const isIdle = ({ name, args }: Call): boolean =>
  (name === 'srand' && args.every(({ type }) => type === 'number')) ||
  ((name === 'fflush' || name === 'close') &&
    args.every((node) => node.type === 'string' && (name === 'fflush' || !node.value.startsWith('/dev/'))));

const BUILTINS: Record<string, Builtin> = {
  ...{ length, substr, index, sprintf, int, tolower: changeCase, toupper: changeCase },
  ...{
    sub: subCode,
    gsub: subCode,
    gensub: gensubCode,
    match: matchCode,
    split: splitCode,
    patsplit: splitCode,
  },
  ...{
    atan2: mathematics,
    cos: mathematics,
    exp: mathematics,
    log: mathematics,
    sin: mathematics,
    sqrt: mathematics,
  },
  ...{
    and: bits,
    compl: bits,
    lshift: bits,
    or: bits,
    rshift: bits,
    xor: bits,
    asort: sortCode,
    asorti: sortCode,
  },
  strtonum(compiler, { args }) {
    const value = compiler.value(args[0]);
    return numeric(() => strtonum(compiler.state, value()));
  },
  isarray(compiler, { args: [node] }) {
    if (node.type === 'variable') {
      const variable = compiler.variable(node.name, node.place);
      return logical(() => variable().array !== null);
    }
    const value = compiler.value(node);
    return logical(() => (value(), false));
  },
};

function whyNotRun(name: string): Message {
  if (name === 'system') return msg`\`system\` starts another program. Leftmost does not run other programs.`;
  if (/^s?rand$/.test(name))
    return msg`Leftmost does not run \`${name}\`, because each awk produces different random numbers.`;
  if (name.endsWith('time'))
    return msg`Leftmost does not run \`${name}\`, because its result depends on the clock or the time zone.`;
  return msg`Leftmost does not run \`${name}\`.`;
}

export function builtinCode(compiler: Compiler, call: Call): Code {
  return BUILTINS[call.name]?.(compiler, call) ?? failing(() => doubt(whyNotRun(call.name), call.place));
}
