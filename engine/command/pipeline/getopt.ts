/** Splits arguments into options and operands, as `getopt` and `getopt_long` do. */
import { list, msg } from '../../message.ts';
import type { GivenOptions, Grammar, Option, Value } from './options.ts';
import { type ArgumentFix, type Place, refusal, type Stop } from './problem.ts';
import type { CallReader } from './reader.ts';

export type { Grammar, Option, Value };

export interface Arguments {
  options: Option[];
  operands: Value[];
}

function valueAt(args: readonly string[], argument: number, from = 0): Value {
  return { text: args[argument].slice(from), argument, span: [from, args[argument].length] };
}

export function placeOf({ argument, span }: Place): Place {
  return { argument, span };
}

/** It reads the arguments `from` one up to `end`. `mend` proposes a fix for an argument that holds an unknown option. */
export function getopt(
  { invocation: { args }, title, facts }: Pick<CallReader, 'invocation' | 'title' | 'facts'>,
  { short, long, permutes }: Grammar,
  {
    from = 0,
    end = args.length,
    mend,
  }: { from?: number; end?: number; mend?: (argument: number) => ArgumentFix | undefined } = {},
): Arguments {
  const options: Option[] = [];
  const operands: Value[] = [];
  const given: GivenOptions = (facts.given = {
    grammar: { short, long, permutes },
    options,
    firstOperand: end,
  });
  let at = from;

  const lacks = (name: string, place: Place): Stop =>
    refusal(msg`${title} has no option \`${name}\`.`, place, mend?.(place.argument), 'unknown-option');

  /** `rule` is the key with its colons, and `attached` is where a value in the same argument starts. */
  function add(rule: string, name: string, place: Place, attached: number | null): void {
    const key = rule.replace(/:+$/, '');
    let value = attached === null ? null : valueAt(args, at, attached);
    if (value && key === rule) throw refusal(msg`The option \`${name}\` does not accept a value.`, place);
    if (!value && rule === `${key}:`) {
      if (++at === args.length) throw refusal(msg`The option \`${name}\` needs a value after it.`, place);
      value = valueAt(args, at);
    }
    options.push({ key, name, place, value });
    facts.terms.push({ ...place, key: key.length > 1 ? `--${key}` : `-${key}` });
  }

  function readLong(arg: string): void {
    const [name] = arg.split('=', 1);
    const place: Place = { argument: at, span: [0, name.length] };
    const written = name.slice(2);
    const names = Object.hasOwn(long, written)
      ? [written]
      : Object.keys(long).filter((full) => full.startsWith(written));
    if (names.length === 0) throw lacks(name, place);
    if (names.some((full) => long[full] !== long[names[0]])) {
      const meant = names.map((full) => `\`--${full}\``);
      throw refusal(msg`\`${name}\` is ambiguous: it could mean ${list(meant, 'or')}.`, place);
    }
    add(long[names[0]], name, place, name === arg ? null : name.length + 1);
  }

  function readLetters(arg: string): void {
    let offset = 1;
    for (const letter of arg.slice(1)) {
      const place: Place = { argument: at, span: [offset === 1 ? 0 : offset, (offset += letter.length)] };
      const index = letter === ':' ? -1 : short.indexOf(letter);
      if (index < 0) throw lacks(`-${letter}`, place);
      const [rule] = /^.:*/.exec(short.slice(index))!;
      add(rule, `-${letter}`, place, rule !== letter && offset < arg.length ? offset : null);
      if (rule !== letter) return;
    }
  }

  for (let isOver = false; at < end; at++) {
    const arg = args[at];
    if (isOver || arg === '-' || !arg.startsWith('-')) {
      if (operands.push(valueAt(args, at)) === 1) given.firstOperand = at;
      isOver ||= !permutes;
    } else if (arg === '--') isOver = true;
    else if (arg.startsWith('--')) readLong(arg);
    else readLetters(arg);
  }
  return { options, operands };
}
