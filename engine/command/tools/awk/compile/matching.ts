/** The built-in functions that take a regex. */
import { doubt } from '../../../pipeline/problem.ts';
import type { RunningRegex } from '../runtime/regexes.ts';
import { byPattern, type Splitter, splitterFor } from '../runtime/split.ts';
import { TURN } from '../runtime/state.ts';
import { parseReplacement, type AwkReplacement, substitute } from '../runtime/substitute.ts';
import { lengthOf } from '../runtime/text.ts';
import { InputText, toNumber, toText } from '../runtime/values.ts';
import type { AwkArray } from '../runtime/variables.ts';
import type { Expression, AwkNodeOf, AssignTarget } from '../syntax/ast.ts';
import { type Code, type Compiler, general, numeric } from './compiler.ts';
import { accessOf } from './targets.ts';

type Call = AwkNodeOf<'builtin'>;

const wholeRecord = ({ place }: Call): AssignTarget => ({
  type: 'field',
  index: { type: 'number', value: 0, place },
  place,
});

/** syntax/checks.ts has seen to it that the argument is a name. */
function arrayAt(compiler: Compiler, { args }: Call, at: number): (() => AwkArray) | undefined {
  const node = args[at] as AwkNodeOf<'variable'> | undefined;
  return node && compiler.array(node.name, node.place);
}

/** Makes something from a key, and again only when the key changes. */
function memo<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  let last: [Key, Result] | undefined;
  return (key) => (last && last[0] === key ? last : (last = [key, make(key)]))[1];
}

function replacementOf(compiler: Compiler, node: Expression, hasGroups: boolean): () => AwkReplacement {
  const text = compiler.text(node);
  const parsed = memo((source: string) => parseReplacement(compiler.state, source, hasGroups));
  return () => parsed(text());
}

export function subCode(compiler: Compiler, call: Call): Code {
  const { state } = compiler;
  const { record } = compiler.runtime;
  const { name, args } = call;
  const [regex, replacement] = [compiler.regex(args[0]), replacementOf(compiler, args[1], false)];
  const target = (args[2] as AssignTarget | undefined) ?? wholeRecord(call);
  const { locate, get, set } = accessOf(compiler, target);
  const which = name === 'sub' ? 1 : 0;
  return numeric(() => {
    const [pattern, parts, key] = [regex(), replacement(), locate()];
    const { text, count } = substitute(state, pattern, toText(state, get(key)), parts, which);
    const isField = target.type === 'field' && key !== 0;
    if (isField && Number(key) > record.count && state.dialect.meet('createsSubTarget'))
      record.extend(Number(key));
    if (count > 0 || (isField ? state.dialect.meet('alwaysAssigns') : state.quirks.alwaysAssigns))
      set(key, text);
    return count;
  });
}

export function gensubCode(compiler: Compiler, call: Call): Code {
  const { state } = compiler;
  const { args } = call;
  const [regex, replacement] = [compiler.regex(args[0]), replacementOf(compiler, args[1], true)];
  const [how, subject] = [compiler.value(args[2]), compiler.value(args[3] ?? wholeRecord(call))];
  return general(() => {
    const [pattern, parts, given] = [regex(), replacement(), how()];
    const number = Math.trunc(toNumber(state, given));
    const isAll =
      /^g/i.test(toText(state, given)) || (!(number > 0) && state.dialect.meet('replacesAllByDefault'));
    const value = subject();
    const which = isAll ? 0 : number > 0 ? number : 1;
    const { text, hasMatched } = substitute(state, pattern, toText(state, value), parts, which);
    // gawk hands back the value itself, which may be a number.
    return hasMatched || !state.quirks.hasExtensions ? text : value;
  });
}

export function matchCode(compiler: Compiler, call: Call): Code {
  const { state, runtime } = compiler;
  const [subject, regex, array] = [
    compiler.text(call.args[0]),
    compiler.regex(call.args[1]),
    arrayAt(compiler, call, 2),
  ];
  const [start, length] = ['RSTART', 'RLENGTH'].map((name) => runtime.global(name));
  return numeric(() => {
    const text = subject();
    const pattern = regex();
    const match = pattern.on(text).exec(text);
    const position = match ? lengthOf(state, text.slice(0, match.start)) + 1 : 0;
    start.value = position;
    length.value = match ? lengthOf(state, text.slice(match.start, match.end)) : -1;
    const groups = array?.();
    groups?.clear();
    if (!groups || !match) return position;
    if (match.doubt) throw doubt(match.doubt, call.place);
    match.groups.forEach((span, number) => {
      if (number > 0) pattern.readsGroup(match, number);
      if (!span) return;
      const [key, part] = [number + runtime.subscriptSeparator, text.slice(...span)];
      groups.set(String(number), new InputText(part));
      groups.set(`${key}start`, lengthOf(state, text.slice(0, span[0])) + 1);
      groups.set(`${key}length`, lengthOf(state, part));
    });
    return position;
  });
}

function splitterOf(compiler: Compiler, { name, args, place }: Call): () => Splitter {
  const { state, runtime } = compiler;
  const isPattern = name === 'patsplit';
  const standard = runtime.global(isPattern ? 'FPAT' : 'FS');
  const node = args.at(2);
  const context = runtime.splitContext(false, node?.place ?? place);
  const separator = !node
    ? () => toText(state, standard.value)
    : node.type === 'regex'
      ? compiler.regex(node)
      : compiler.text(node);
  const splitter = memo((given: string | RunningRegex) => {
    if (!isPattern) return splitterFor(state, given, context);
    const regex = typeof given === 'string' ? context.regexOf(given) : given;
    if (regex.source.pattern === '') throw state.unknown(name, place);
    return byPattern(state, regex);
  });
  return () => splitter(separator());
}

export function splitCode(compiler: Compiler, call: Call): Code {
  const { state } = compiler;
  const [subject, splitter] = [compiler.text(call.args[0]), splitterOf(compiler, call)];
  const [array, gaps] = [arrayAt(compiler, call, 1)!, arrayAt(compiler, call, 3)];
  return numeric(() => {
    const [text, split] = [subject(), splitter()];
    const [fields, separators]: string[][] = [[], []];
    if (text !== '') split(text, 0, Infinity, fields, gaps && separators);
    state.spend(text.length + fields.length * TURN);
    const [pieces, between] = [array(), gaps?.()];
    if (pieces === between) throw state.unknown(call.name, call.place);
    pieces.clear();
    for (let at = 0; at < fields.length; at++) pieces.set(String(at + 1), new InputText(fields[at]));
    between?.clear();
    separators.forEach((separator, at) => between!.set(String(at), new InputText(separator)));
    return fields.length;
  });
}
