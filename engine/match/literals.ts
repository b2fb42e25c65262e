/** Finds text that every match must contain, so that the search can jump to it with `indexOf`. */
import { type Fragment, type Nfa, singleSet } from '../automata/nfa.ts';
import { membersOf, sizeOf } from '../locale/charset.ts';

/** Each alternative costs a pass of `indexOf` over the subject. */
const MOST_ALTERNATIVES = 8;
const LONGEST_LITERAL = 32;
/** Larger or deeper parts of a pattern are not worth looking into. */
const MOST_STATES = 200;
const DEEPEST = 12;

export interface Literals {
  /** Every match contains one of these... */
  readonly texts: readonly string[];
  /** ...and takes the text before it with states below this one... */
  readonly before: number;
  /** ...which is at most this many units long. */
  readonly reach: number;
}

/** The share of a text that is one UTF-16 unit. It only chooses between ways to search, and never affects a result. */
export type Frequency = (unit: number) => number;

const USUAL_SHARES = new Float32Array(128).fill(0.005);
for (const char of 'bcdfghjklmpquvwxyz0123456789./\n') USUAL_SHARES[char.charCodeAt(0)] = 0.02;
for (const char of 'etaoinsr') USUAL_SHARES[char.charCodeAt(0)] = 0.06;
USUAL_SHARES[32] = 0.15;

export const usualFrequency: Frequency = (unit) => (unit < 128 ? USUAL_SHARES[unit] : 0.005);

/** `indexOf` stops at each such character. For a last character it also returns, which costs twice as much again. */
function probeCost(text: string, offset: number, frequency: Frequency): number {
  const returns = offset > 0 && offset === text.length - 1;
  return (returns ? 24 : 8) * frequency(text.charCodeAt(offset));
}

/** The offset of the character that `text` is best looked for by. */
export function bestOffset(text: string, frequency: Frequency): number {
  let best = 0;
  for (let i = 1; i < text.length; i++)
    if (probeCost(text, i, frequency) < probeCost(text, best, frequency)) best = i;
  return best;
}

/** The estimated work per subject character, where reading it with a table costs 1. */
export function costOf(texts: readonly string[], frequency: Frequency): number {
  let cost = 0;
  for (const text of texts) {
    if (text === '') return Infinity;
    let hits = 1;
    for (let i = 0; i < text.length; i++) hits *= frequency(text.charCodeAt(i));
    cost += 0.02 + probeCost(text, bestOffset(text, frequency), frequency) + 20 * hits;
  }
  return cost;
}

function product(heads: readonly string[], tails: readonly string[] | null): string[] | null {
  if (!tails || heads.length * tails.length > MOST_ALTERNATIVES || heads[0]?.length >= LONGEST_LITERAL)
    return null;
  return heads.flatMap((head) => tails.map((tail) => head + tail));
}

class Finder {
  private readonly exactTexts = new Map<Fragment, string[] | null>();

  constructor(private readonly nfa: Nfa) {}

  /** All the texts that `fragment` can match, if they are few. */
  exact(fragment: Fragment): string[] | null {
    if (fragment.exit - fragment.entry > MOST_STATES) return null;
    if (!this.exactTexts.has(fragment)) this.exactTexts.set(fragment, this.enumerate(fragment));
    return this.exactTexts.get(fragment)!;
  }

  private enumerate(fragment: Fragment): string[] | null {
    const { node, children } = fragment;
    switch (node.type) {
      case 'empty':
      case 'assertion':
        return [''];
      case 'group':
        return this.exact(children[0]);
      case 'sequence':
        return children.reduce<string[] | null>(
          (heads, child) => heads && product(heads, this.exact(child)),
          [''],
        );
      case 'alternation': {
        if (children.length > MOST_ALTERNATIVES) return null;
        const branches = children.map((child) => this.exact(child));
        return branches.includes(null) ? null : product([''], branches.flat() as string[]);
      }
      default: {
        const set = singleSet(this.nfa, fragment);
        return !set || sizeOf(set) > 3 ? null : Array.from(membersOf(set), (c) => String.fromCodePoint(c));
      }
    }
  }

  best(fragment: Fragment, reach: number, depth: number): Literals | null {
    if (depth > DEEPEST) return null;
    const { node, children } = fragment;
    const texts = this.exact(fragment);
    const found: (Literals | null)[] = [texts && { texts, before: fragment.entry, reach }];

    if (node.type === 'group' || (node.type === 'repeat' && node.min > 0)) {
      found.push(this.best(children[0], reach, depth + 1));
    } else if (node.type === 'alternation' && children.length <= MOST_ALTERNATIVES) {
      found.push(either(children.map((branch) => this.best(branch, reach, depth + 1))));
    } else if (node.type === 'sequence') {
      // Neighbours with one text each are joined. Where one has several, the literal may also stop or begin.
      let open: Literals[] = [];
      for (const child of children.slice(0, 4 * LONGEST_LITERAL)) {
        const tails = this.exact(child);
        if (child.children.length > 0) found.push(this.best(child, reach, depth + 1));
        if (tails?.length !== 1) found.push(...open);
        if (open.at(-1)?.texts.length !== 1) open.push({ texts: [''], before: child.entry, reach });
        open = open.flatMap((literals) => {
          const texts = product(literals.texts, tails);
          if (!texts) found.push(literals);
          return texts ? [{ texts, before: literals.before, reach: literals.reach }] : [];
        });
        reach += child.maxLength;
      }
      found.push(...open);
    }

    let cheapest: Literals | null = null;
    // Where the pattern is one character, each find is a match, and none is in vain.
    let lowest = depth === 0 && node.type === 'char' && texts?.length === 1 ? Infinity : 1;
    for (const literals of found) {
      const cost = literals ? costOf(literals.texts, usualFrequency) : Infinity;
      if (cost < lowest * 0.95) [cheapest, lowest] = [literals, cost];
    }
    return cheapest;
  }
}

function either(branches: (Literals | null)[]): Literals | null {
  const all = branches.filter((literals) => literals !== null);
  const texts = all.flatMap((literals) => literals.texts);
  if (all.length < branches.length || texts.length > MOST_ALTERNATIVES) return null;
  return {
    texts,
    before: Math.max(...all.map(({ before }) => before)),
    reach: Math.max(...all.map(({ reach }) => reach)),
  };
}

/** All the texts that the pattern can match, if they are few. Its assertions are taken to hold. */
export function allTexts(nfa: Nfa): string[] | null {
  return new Finder(nfa).exact(nfa.fragments[0]);
}

/** Null when there is no literal that beats reading every character. */
export function requiredLiterals(nfa: Nfa): Literals | null {
  return new Finder(nfa).best(nfa.fragments[0], 0, 0);
}
