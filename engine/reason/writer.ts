/**
 * Writes a line from the pattern's tree, making a choice at each alternation and repetition. It first works
 * out, backwards, the contexts from which each choice can still be finished, so it obeys anchors and word
 * edges without backtracking. Only a back reference can lead it into a dead end.
 */
import { type Fragment, Op } from '../automata/nfa.ts';
import type { Program } from '../automata/program.ts';
import { type CharSet, has } from '../locale/charset.ts';
import { AFTER, aheadOfCharacter, BEFORE, edgesOf, type Flags, pastCharacter, sidesIn } from './contexts.ts';
import { FAMILIES, lettersOf, sideOf } from './letters.ts';

/** A branch of an alternation, by its index, or a number of iterations of a repetition. */
export interface Choice {
  readonly fragment: Fragment;
  readonly option: number;
}

/** A node, the text that was written for it, and the option that it took. */
export interface WrittenNode extends Choice {
  readonly start: number;
  readonly end: number;
  /** Where its last child starts. */
  readonly lastStart: number;
}

export interface Draft {
  readonly line: string;
  readonly pieces: readonly WrittenNode[];
}

/** Puts a node's options in the order in which to try them. The first that can be finished is taken. */
export interface Taste {
  rank(fragment: Fragment, options: readonly number[]): readonly number[];
  taken(choice: Choice): void;
}

/** A child to write, with the goal if this is the child that has to meet it. */
type Step = readonly [fragment: Fragment, goal: Choice | null];

/** With three kinds of character, so many more iterations reach every context that any number does. */
const SPARE_ITERATIONS = 3;

function encloses(outer: Fragment, inner: Fragment): boolean {
  return outer.id <= inner.id && outer.entry <= inner.entry && inner.entry < outer.exit;
}

function optionsOf({ node, children }: Fragment): number[] {
  if (node.type === 'alternation') return children.map((_, i) => i);
  if (node.type !== 'repeat') return [0];
  const counts = Array.from({ length: SPARE_ITERATIONS + 1 }, (_, i) => node.min + i);
  return [...counts.filter((count) => count < node.max), ...(node.max < Infinity ? [node.max] : [])];
}

/** The ways to write the children of `fragment` under one option, such that the goal is met. */
function plansOf(fragment: Fragment, option: number, goal: Choice | null): Step[][] {
  const { node, children } = fragment;
  if (goal?.fragment === fragment) return option === goal.option ? plansOf(fragment, option, null) : [];
  if (node.type === 'repeat') {
    const plan = (aimed: number): Step[] =>
      Array.from({ length: option }, (_, i) => [children[0], i === aimed ? goal : null]);
    if (!goal) return [plan(-1)];
    return [...new Set([0, 1, 2, option - 2, option - 1])].filter((i) => i >= 0 && i < option).map(plan);
  }
  const chosen = node.type === 'alternation' ? [children[option]] : children;
  const plan = chosen.map((child): Step => [child, goal && encloses(child, goal.fragment) ? goal : null]);
  return !goal || plan.some(([, aimed]) => aimed) ? [plan] : [];
}

export class Writer {
  readonly letters: readonly number[];
  private readonly sides: number[][];
  private readonly known = new Map<string, number>();
  private line = '';
  private pieces: WrittenNode[] = [];
  private captures: string[] = [];
  private taste!: Taste;
  /** How far each family has been used, so that a line reads `abc 123` and not `aaa 111`. */
  private turns: number[] = [];

  constructor(
    private readonly program: Program,
    private readonly flags: Flags,
  ) {
    this.letters = lettersOf([program]);
    this.sides = program.nfa.sets.map((set) => sidesIn(program, set));
  }

  /** A line that makes the choice `goal`, or null. `turn` varies its characters. */
  write(goal: Choice | null, taste: Taste, turn = 0): Draft | null {
    const { program } = this;
    const [start, end] = edgesOf(this.flags);
    const margins = (edge: number): [text: string, side: number][] => [
      ['', edge],
      ...[...' x\n']
        .filter((char) => char !== '\n' || !program.settings.lines)
        .map((char): [string, number] => [char, sideOf(program, char.charCodeAt(0))]),
    ];
    for (const [before, from] of margins(start)) {
      for (const [after, to] of margins(end)) {
        if (!(this.ahead([program.root, goal], AFTER[to]) & BEFORE[from])) continue;
        [this.line, this.pieces, this.captures, this.taste] = [before, [], [], taste];
        this.turns = FAMILIES.map(() => turn);
        if (this.put([program.root, goal], BEFORE[from], AFTER[to]))
          return { line: this.line + after, pieces: this.pieces };
      }
    }
    return null;
  }

  /** The contexts from which the step can end in one of `to`. */
  private ahead([fragment, goal]: Step, to: number): number {
    if (fragment.children.length === 0) return this.aheadOfState(fragment.entry, fragment.exit, to);
    const key = `${fragment.id} ${to} ${goal?.fragment.id} ${goal?.option}`;
    let from = this.known.get(key);
    if (from !== undefined) return from;
    from = 0;
    for (const option of optionsOf(fragment)) {
      for (const plan of plansOf(fragment, option, goal)) from |= this.milestones(plan, to)[0];
    }
    this.known.set(key, from);
    return from;
  }

  /** The contexts that will do before each step, and last `to`. */
  private milestones(plan: readonly Step[], to: number): number[] {
    const masks = [to];
    for (let i = plan.length - 1; i >= 0; i--) masks.push((to = this.ahead(plan[i], to)));
    return masks.reverse();
  }

  /** The same for the states of a leaf, which has more than one if it takes a collating element. */
  private aheadOfState(state: number, exit: number, to: number): number {
    if (state === exit) return to;
    const { op, next, other, arg } = this.program.nfa;
    if (op[state] === Op.Backref) {
      const sides = this.sides[arg[state]];
      const once = aheadOfCharacter(to, sides);
      return to | once | aheadOfCharacter(once, sides);
    }
    const rest = this.aheadOfState(next[state], exit, to);
    if (op[state] === Op.Char) return aheadOfCharacter(rest, this.sides[arg[state]]);
    if (op[state] === Op.Assert) return rest & arg[state];
    return other[state] < 0 ? rest : rest | this.aheadOfState(other[state], exit, to);
  }

  /** Writes the step, and returns those of the contexts `to` that the line can now be in. */
  private put([fragment, goal]: Step, from: number, to: number): number {
    const start = this.line.length;
    if (fragment.children.length === 0) {
      const reached = this.putLeaf(fragment, from, to);
      this.pieces.push({ fragment, option: 0, start, end: this.line.length, lastStart: start });
      return reached;
    }
    for (const option of this.taste.rank(fragment, optionsOf(fragment))) {
      for (const plan of plansOf(fragment, option, goal)) {
        const milestones = this.milestones(plan, to);
        let [reached, lastStart] = [from & milestones[0], start];
        if (!reached) continue;
        this.taste.taken({ fragment, option });
        for (let i = 0; i < plan.length && reached; i++) {
          lastStart = this.line.length;
          reached = this.put(plan[i], reached, milestones[i + 1]);
        }
        if (fragment.node.type === 'group') this.captures[fragment.node.group] = this.line.slice(start);
        this.pieces.push({ fragment, option, start, end: this.line.length, lastStart });
        return reached;
      }
    }
    return 0;
  }

  private putLeaf({ node, entry, exit }: Fragment, from: number, to: number): number {
    const { op, next, other, arg, sets } = this.program.nfa;
    if (node.type === 'backref') {
      const text = this.captures[node.group];
      if (text === undefined) return 0;
      return to & [...text].reduce((contexts, char) => this.append(char.codePointAt(0)!, contexts), from);
    }
    let contexts = from;
    for (let state = entry; state !== exit && contexts;) {
      const takesOther = other[state] >= 0 && contexts & this.aheadOfState(other[state], exit, to);
      const following = takesOther ? other[state] : next[state];
      if (op[state] === Op.Assert) contexts &= arg[state];
      if (op[state] === Op.Char) {
        const wanted = this.aheadOfState(following, exit, to);
        const fits = (letter: number): boolean =>
          (pastCharacter(contexts, [sideOf(this.program, letter)]) & wanted) !== 0;
        const letter = node.type === 'char' ? node.char.codePointAt(0)! : this.pick(sets[arg[state]], fits);
        contexts = letter === undefined ? 0 : this.append(letter, contexts);
      }
      state = following;
    }
    return contexts & to;
  }

  private pick(set: CharSet, fits: (letter: number) => boolean): number | undefined {
    const isUsable = (letter: number): boolean => has(set, letter) && fits(letter);
    for (const [i, family] of FAMILIES.entries()) {
      const usable = family.filter(isUsable);
      if (usable.length > 0) return usable[this.turns[i]++ % usable.length];
    }
    return this.letters.find(isUsable);
  }

  private append(letter: number, contexts: number): number {
    this.line += String.fromCodePoint(letter);
    return pastCharacter(contexts, [sideOf(this.program, letter)]);
  }
}
