/**
 * A Thompson NFA with bounds unrolled, laid out like a program.
 *
 * Each node owns the states `entry` to `exit - 1`. Its `exit` is the first state of whatever follows, and
 * the only way out, so any node can be run alone, forwards or backwards.
 *
 *     group        Open  body  Close
 *     alternation  Split branch Jump | Split branch Jump | Jump branch Jump
 *     repetition   gate body | gate body | ... and, when unbounded, a Split back into the last body
 *     [[.ch.]a]    Split  Char(a)  Char(c)  Char(h)
 *
 * A gate is a Jump for a required copy, and a Split to the exit for an optional one. All copies of a body
 * are alike, so a fragment describes only the first: copy k lies `k * stride` states further on.
 */
import { RegexError } from '../error.ts';
import { LIMITS } from '../limits.ts';
import { type CharSet, hasAstral, union } from '../locale/charset.ts';
import { DIGRAPH } from '../locale/collation.ts';
import { msg } from '../message.ts';
import type { Settings } from '../options.ts';
import { childrenOf, type Node, type NodeOf, visitNodes } from '../syntax/ast.ts';
import type { Parsed } from '../syntax/parse.ts';
import { contextMask } from './context.ts';
import { charSetOf, literalSet, type SetNode, takesDigraph } from './sets.ts';

export const Op = {
  /** Takes a character of `sets[arg]` to `next`. */
  Char: 0,
  Jump: 1,
  /** Goes to both `next` and `other`. A Perl-style engine prefers `next`. */
  Split: 2,
  /** The Split that ends an unbounded repetition: `next` goes round again. */
  Loop: 3,
  /** Goes to `next` in the contexts of the mask `arg`. */
  Assert: 4,
  Open: 5,
  Close: 6,
  /**
   * No finite automaton can compare texts, so this accepts too much: any run of the characters that the
   * group can take. It takes `sets[arg]` to `next`, which is itself, and leaves freely to `other`.
   */
  Backref: 7,
  Accept: 8,
} as const;

export interface Fragment {
  /** The node's place in a parents-first walk of the tree. */
  readonly id: number;
  readonly node: Node;
  /** The node's type. Nodes come in many shapes, which makes it slow to read from them. */
  readonly type: Node['type'];
  readonly entry: number;
  exit: number;
  children: Fragment[];
  /** The groups inside, itself included, are `firstGroup` to `endGroup - 1`. */
  readonly firstGroup: number;
  endGroup: number;
  /** For a repetition: how many copies of the body there are, and the states from one to the next. */
  copies: number;
  stride: number;
  /** The fewest and the most UTF-16 units that it can take. */
  minLength: number;
  maxLength: number;
  /** Whether it holds a back reference, or a group that one names. */
  needsSearch: boolean;
  /** Whether it is a minimal repetition, or holds one. The automata treat that as any other repetition. */
  holdsMinimal: boolean;
}

export interface Nfa {
  readonly op: Uint8Array;
  readonly next: Int32Array;
  readonly other: Int32Array;
  readonly arg: Int32Array;
  /** The id of the fragment that each state belongs to. */
  readonly owner: Int32Array;
  readonly sets: readonly CharSet[];
  /** By id. The first is the whole pattern, whose exit is the Accept state. */
  readonly fragments: readonly Fragment[];
}

function emptyFragment(id: number, node: Node, entry: number, firstGroup: number): Fragment {
  return {
    id,
    node,
    type: node.type,
    entry,
    exit: 0,
    children: [],
    firstGroup,
    endGroup: 0,
    copies: 1,
    stride: 0,
    minLength: 0,
    maxLength: 0,
    needsSearch: false,
    holdsMinimal: false,
  };
}

/** `x{0}` keeps one copy that nothing leads to, so that every node has a fragment. */
function copiesOf({ min, max }: NodeOf<'repeat'>): number {
  return Math.max(1, max === Infinity ? min : max);
}

/** Throws `ESPACE` past the limit, before anything is allocated. */
export function countStates(node: Node, settings: Settings): number {
  let count = 0;
  for (const child of childrenOf(node)) count += countStates(child, settings);
  if (node.type === 'group') count += 2;
  else if (node.type === 'alternation') count += 2 * node.children.length;
  else if (node.type === 'repeat') count = copiesOf(node) * (count + 1) + (node.max === Infinity ? 1 : 0);
  else if (node.type !== 'sequence') count = node.type === 'bracket' && takesDigraph(node, settings) ? 4 : 1;

  if (count < LIMITS.states) return count;
  const message = msg`With its intervals written out, this part needs more than the limit of ${LIMITS.states} NFA states.`;
  throw new RegexError('ESPACE', node.span, message);
}

export function buildNfa(parsed: Parsed, settings: Settings): Nfa {
  const builder = new Builder(parsed, settings);
  builder.fragment(parsed.root);
  builder.emit(Op.Accept, 0, -1);
  const { op, next, other, arg, owner, sets, fragments } = builder;
  return { op, next, other, arg, owner, sets, fragments };
}

class Builder implements Nfa {
  readonly op: Uint8Array;
  readonly next: Int32Array;
  readonly other: Int32Array;
  readonly arg: Int32Array;
  readonly owner: Int32Array;
  readonly sets: CharSet[] = [];
  readonly fragments: Fragment[] = [];
  private size = 0;
  private readonly setIds = new Map<string | number, number>();
  private readonly groups: Fragment[] = [];
  private readonly referenced = new Set<number>();

  constructor(
    private readonly parsed: Parsed,
    private readonly settings: Settings,
  ) {
    const count = countStates(parsed.root, settings) + 1;
    this.op = new Uint8Array(count);
    this.next = new Int32Array(count);
    this.other = new Int32Array(count);
    this.arg = new Int32Array(count);
    this.owner = new Int32Array(count);
    visitNodes(parsed.root, (node) => node.type === 'backref' && this.referenced.add(node.group));
  }

  emit(op: number, owner: number, next: number = this.size + 1, arg = 0): number {
    const state = this.size++;
    this.op[state] = op;
    this.next[state] = next;
    this.other[state] = -1;
    this.arg[state] = arg;
    this.owner[state] = owner;
    return state;
  }

  /** Emits the states of one node. The stack holds two frames a node, which `LIMITS.nesting` relies on. */
  fragment(node: Node, parent?: Fragment): Fragment {
    const fragment = emptyFragment(this.fragments.length, node, this.size, this.groups.length + 1);
    this.fragments.push(fragment);
    parent?.children.push(fragment);
    switch (node.type) {
      case 'empty':
        this.emit(Op.Jump, fragment.id);
        break;
      case 'assertion':
        this.emit(Op.Assert, fragment.id, undefined, contextMask(node.kind, this.settings));
        break;
      case 'backref':
        this.backref(node, fragment);
        break;
      case 'group':
        this.group(node, fragment);
        break;
      case 'sequence':
        this.sequence(node, fragment);
        break;
      case 'alternation':
        this.alternation(node, fragment);
        break;
      case 'repeat':
        this.repeat(node, fragment);
        break;
      default:
        this.characters(node, fragment);
    }
    fragment.exit = this.size;
    fragment.endGroup = this.groups.length + 1;
    if (parent && fragment.needsSearch) parent.needsSearch = true;
    if (parent && fragment.holdsMinimal) parent.holdsMinimal = true;
    return fragment;
  }

  /** The key of a plain character is its code point, which is far quicker to look up than a new string. */
  private setId(key: string | number, make: () => CharSet): number {
    let id = this.setIds.get(key);
    if (id === undefined) this.setIds.set(key, (id = this.sets.push(make()) - 1));
    return id;
  }

  private characters(node: SetNode, fragment: Fragment): void {
    const { id, entry } = fragment;
    fragment.minLength = 1;
    fragment.maxLength = 2;
    const source =
      node.type === 'char' && !node.keepsCase
        ? node.char.codePointAt(0)!
        : this.parsed.pattern.slice(...node.span);
    const set = this.setId(source, () => charSetOf(node, this.settings));
    if (!takesDigraph(node, this.settings)) {
      this.emit(Op.Char, id, undefined, set);
      if (!hasAstral(this.sets[set])) fragment.maxLength = 1;
      return;
    }
    this.other[this.emit(Op.Split, id, entry + 2)] = entry + 1;
    this.emit(Op.Char, id, entry + 4, set);
    for (const char of DIGRAPH) {
      const letter = this.setId(char.codePointAt(0)!, () => literalSet(char, this.settings));
      this.emit(Op.Char, id, undefined, letter);
    }
  }

  private backref(node: NodeOf<'backref'>, fragment: Fragment): void {
    const group = this.groups[node.group - 1];
    const set = this.setId(`group ${node.group}`, () => charactersIn(this, group.entry, group.exit));
    this.other[this.emit(Op.Backref, fragment.id, fragment.entry, set)] = fragment.entry + 1;
    fragment.needsSearch = true;
    fragment.maxLength = group.maxLength;
  }

  private group(node: NodeOf<'group'>, fragment: Fragment): void {
    this.groups.push(fragment);
    this.emit(Op.Open, fragment.id, undefined, node.group);
    const body = this.fragment(node.children[0], fragment);
    this.emit(Op.Close, fragment.id, undefined, node.group);
    fragment.needsSearch ||= this.referenced.has(node.group);
    fragment.minLength = body.minLength;
    fragment.maxLength = body.maxLength;
  }

  private sequence(node: NodeOf<'sequence'>, fragment: Fragment): void {
    for (const child of node.children) {
      const piece = this.fragment(child, fragment);
      fragment.minLength += piece.minLength;
      fragment.maxLength += piece.maxLength;
    }
  }

  private alternation(node: NodeOf<'alternation'>, fragment: Fragment): void {
    for (const child of node.children) {
      const isLast = child === node.children.at(-1);
      const gate = this.emit(isLast ? Op.Jump : Op.Split, fragment.id);
      const branch = this.fragment(child, fragment);
      if (gate === fragment.entry || branch.minLength < fragment.minLength)
        fragment.minLength = branch.minLength;
      fragment.maxLength = Math.max(fragment.maxLength, branch.maxLength);
      this.emit(Op.Jump, fragment.id);
      if (!isLast) this.other[gate] = this.size;
    }
    for (const branch of fragment.children) this.next[branch.exit] = this.size;
  }

  private repeat(node: NodeOf<'repeat'>, fragment: Fragment): void {
    const { id, entry } = fragment;
    this.emit(Op.Jump, id);
    const body = this.fragment(node.children[0], fragment);
    if (node.minimal) fragment.holdsMinimal = true;
    const copies = (fragment.copies = copiesOf(node));
    const stride = (fragment.stride = this.size - entry);
    for (let copy = 1; copy < copies; copy++) {
      for (let state = entry; state < entry + stride; state++) this.duplicate(state, copy * stride);
    }
    if (node.max === Infinity) {
      const loop = this.emit(Op.Loop, id, body.entry + (copies - 1) * stride);
      this.other[loop] = loop + 1;
    }

    if (node.max === 0) this.next[entry] = this.size;
    for (let copy = node.min; copy < Math.min(copies, node.max); copy++) {
      this.op[entry + copy * stride] = Op.Split;
      this.other[entry + copy * stride] = this.size;
    }
    // V8 holds a bound as a float, since it may be Infinity. Positions are computed from `minLength`, and one
    // float among them would slow down every loop that reads spans, the caller's too.
    fragment.minLength = (body.minLength * node.min) | 0;
    fragment.maxLength = body.maxLength === 0 || node.max === 0 ? 0 : body.maxLength * node.max;
  }

  private duplicate(state: number, shift: number): void {
    const copy = this.emit(this.op[state], this.owner[state], this.next[state] + shift, this.arg[state]);
    if (this.other[state] >= 0) this.other[copy] = this.other[state] + shift;
  }
}

export function takesCharacter(op: number): boolean {
  return op === Op.Char || op === Op.Backref;
}

/** The set of a fragment that takes exactly one character, or null for any other fragment. */
export function singleSet(nfa: Nfa, { entry, exit }: Fragment): CharSet | null {
  return exit === entry + 1 && nfa.op[entry] === Op.Char ? nfa.sets[nfa.arg[entry]] : null;
}

export const hasGroups = ({ firstGroup, endGroup }: Fragment): boolean => firstGroup < endGroup;

export function holdsBackref(nfa: Nfa, { entry, exit, needsSearch }: Fragment): boolean {
  return needsSearch && nfa.op.subarray(entry, exit).includes(Op.Backref);
}

/** The sets that the states `from` to `to - 1` take. */
export function setsIn(nfa: Nfa, from: number, to: number): Set<CharSet> {
  const sets = new Set<CharSet>();
  for (let state = from; state < to; state++) {
    if (takesCharacter(nfa.op[state])) sets.add(nfa.sets[nfa.arg[state]]);
  }
  return sets;
}

/** Every character in those. */
export function charactersIn(nfa: Nfa, from: number, to: number): CharSet {
  const sets = [...setsIn(nfa, from, to)];
  return sets.length === 1 ? sets[0] : union(sets);
}

/** How far the states of a repetition's iteration lie from those of the first. */
export function shiftOf(repeat: Fragment, iteration: number): number {
  return Math.min(iteration, repeat.copies - 1) * repeat.stride;
}
