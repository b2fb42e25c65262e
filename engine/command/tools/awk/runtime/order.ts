/** The orders of an array's keys: those that gawk sorts in, and that of each awk's hash table, which none promises. */
import { toBytes } from '../../../pipeline/bytes.ts';
import { type RunState, TURN } from './state.ts';
import { compareNumbers, compareTexts } from './text.ts';
import { comparedNumber, parseNumber, toNumber, toText, type AwkValue } from './values.ts';
import type { AwkArray } from './variables.ts';

/** A table with chains. A new key goes to the front of its chain. */
interface HashTable {
  multiplier: number;
  sizes: number[];
  /** Whether the table grows before it takes key number `count`. */
  isFull(count: number, size: number): boolean;
}

const TABLES: Record<RunState['quirks']['keyOrder'], HashTable> = {
  gawk: {
    multiplier: 65599,
    sizes: [13, 127, 1021, 8191, 16381, 32749, 65497, 131101, 262147, 524309, 1048583, 2097169, 4194319],
    isFull: (count, size) => count >= 3 * size,
  },
  apple: {
    multiplier: 31,
    sizes: Array.from({ length: 10 }, (_, step) => 50 * 4 ** step),
    isFull: (count, size) => count > 2 * size,
  },
  busybox: {
    multiplier: 63,
    sizes: [61, 251, 1021, 4093, 16381, 65521],
    isFull: (count, size) => count > 8 * size,
  },
};

function hashOf(key: string, multiplier: number): number {
  let hash = 0;
  for (let at = 0; at < key.length; at++)
    hash = (Math.imul(hash, multiplier) + ((key.charCodeAt(at) << 24) >> 24)) | 0;
  return hash >>> 0;
}

/** It is the real order only if no key was deleted, since a table never shrinks. */
function hashed(keys: readonly string[], { isAscii, isBytes, quirks }: RunState): string[] {
  const { multiplier, sizes, isFull } = TABLES[quirks.keyOrder];
  const hashes = keys.map((key) => hashOf(isAscii || isBytes ? key : toBytes(key), multiplier));
  const listed = (chains: number[][]): number[] => chains.flatMap((chain) => chain.reverse());
  let chains: number[][] = [];
  for (let at = 0, step = -1; at < keys.length; at++) {
    if (step < 0 || (isFull(at + 1, sizes[step]) && step + 1 < sizes.length)) {
      const old = listed(chains);
      chains = Array.from({ length: sizes[++step] }, () => []);
      for (const each of old) chains[hashes[each] % chains.length].push(each);
    }
    chains[hashes[at] % chains.length].push(at);
  }
  return listed(chains).map((at) => keys[at]);
}

const isWhole = (key: string): boolean => /^(0|[1-9]\d{0,8})$/.test(key);

/** In gawk, whole numbers mostly come in ascending order. */
export function unspecified(state: RunState, { elements }: AwkArray): string[] {
  const keys = [...elements.keys()];
  state.spend(keys.length * TURN);

  if (keys.length < 2) return keys;
  if (state.quirks.keyOrder !== 'gawk' || !isWhole(keys[0])) return hashed(keys, state);
  const numbers = keys.filter(isWhole).sort((a, b) => Number(a) - Number(b));
  return [
    ...hashed(
      keys.filter((key) => !isWhole(key)),
      state,
    ),
    ...numbers,
  ];
}

export type ArrayEntry = readonly [key: string, value: AwkValue];
export type EntryOrder = (left: ArrayEntry, right: ArrayEntry) => number;

/** For a name such as `@val_num_desc`, or null. */
export function comparisonNamed(state: RunState, name: string): EntryOrder | null {
  const [, by, direction] = /^@(ind_str|ind_num|val_str|val_num|val_type)_(asc|desc)$/.exec(name) ?? [];
  if (!by) return null;
  const byKey: EntryOrder = ([a], [b]) => compareTexts(state, a, b);
  const byText: EntryOrder = ([, a], [, b]) => compareTexts(state, toText(state, a), toText(state, b));
  const byNumber: EntryOrder = ([, a], [, b]) => compareNumbers(toNumber(state, a), toNumber(state, b));
  const byType: EntryOrder = (left, right) => {
    if (left[1] === null || right[1] === null) throw state.unknown(name);
    const [a, b] = [left, right].map(([, value]) => comparedNumber(state, value));
    return a !== null && b !== null
      ? compareNumbers(a, b)
      : a === b
        ? byText(left, right)
        : a === null
          ? 1
          : -1;
  };
  const steps = {
    ind_str: [],
    ind_num: [(([a], [b]) => compareNumbers(parseNumber(state, a), parseNumber(state, b))) as EntryOrder],
    val_str: [byText],
    val_num: [byNumber, byText],
    val_type: [byType],
  }[by]!;
  return (left, right) => {
    state.spend(TURN / 4);
    let order = 0;
    for (const step of steps) order ||= step(left, right);
    // gawk settles a tie by the keys, unless it keeps them as numbers.
    if (by.startsWith('ind') || !(isWhole(left[0]) || isWhole(right[0]))) order ||= byKey(left, right);
    return direction === 'desc' ? -order : order;
  };
}
