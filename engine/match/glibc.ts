/**
 * The submatches of glibc, which are not those of POSIX.
 *
 * glibc finds the leftmost-longest match, and then walks the first path to that end in Perl's order: the
 * earlier branch, and one more iteration. A backward pass marks the edges that can still get there, so the
 * walk never turns back and costs O(span × states). Groups stay set from one iteration to the next, and an
 * optional group that comes out empty puts back the groups as they last were.
 */
import { type Fragment, hasGroups, type Nfa, Op, shiftOf, takesCharacter } from '../automata/nfa.ts';
import { rank } from '../locale/charset.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { widthAt } from '../text.ts';
import type { Liveness } from './liveness.ts';
import type { Part } from './part.ts';
import type { Runner } from './runner.ts';

/** The groups are always found. The tree and the choices cost more. */
type Wanted = 'groups' | 'tree' | 'choices';

export interface GlibcSubmatches {
  groups: (Span | null)[];
  part: Part;
  /** The alternations and repetitions at which another way led to the same end. */
  choices: Set<Fragment>;
}

/** Whether the groups in `fragment` are settled here. Back references have a search of their own. */
export function followsGlibc({ program }: Runner, fragment: Fragment): boolean {
  return hasGroups(fragment) && program.library === 'glibc' && !program.root.needsSearch;
}

export function glibcSubmatches(
  runner: Runner,
  fragment: Fragment,
  start: number,
  end: number,
  wanted: Wanted = 'groups',
): GlibcSubmatches {
  const walk = new Walk(runner, fragment, start, end, wanted);
  const part = walk.take(fragment, 0, true, false) ?? { fragment, start, end, children: null };
  const { offsets, choices } = walk;
  const groups: (Span | null)[] = [[start, end]];
  for (let i = 2; i < offsets.length; i += 2)
    groups.push(offsets[i + 1] < 0 ? null : [offsets[i], offsets[i + 1]]);
  return { groups, part, choices };
}

/** For each state. Each search and each position gets a new stamp, so these are never cleared. */
interface Stamps {
  /** The search that last visited it. */
  seen: Float64Array;
  /** The position at which `Walk.leadsOn` last answered for it, negated for "no". */
  answered: Float64Array;
}

const stampsOf = new WeakMap<Nfa, Stamps>();
let lastStamp = 0;

class Walk {
  /** The start and the end of each group, or -1. */
  offsets: number[];
  readonly choices = new Set<Fragment>();
  /** The offsets as they were when a group last closed on some text. */
  private saved: number[];
  private readonly wantsTree: boolean;
  private readonly wantsChoices: boolean;
  private readonly nfa: Nfa;
  private readonly live: Liveness;
  private readonly stamps: Stamps;
  private stampedAt = -1;
  private stamp = 0;

  constructor(
    private readonly runner: Runner,
    private readonly whole: Fragment,
    private at: number,
    end: number,
    wanted: Wanted,
  ) {
    this.wantsTree = wanted === 'tree';
    this.wantsChoices = wanted === 'choices';
    const { nfa, groupCount } = runner.program;
    this.nfa = nfa;
    this.live = runner.liveness(whole, at, end);
    this.offsets = new Array<number>(2 * groupCount + 2).fill(-1);
    this.saved = this.offsets.slice();
    const { length } = nfa.op;
    if (!stampsOf.has(nfa))
      stampsOf.set(nfa, { seen: new Float64Array(length), answered: new Float64Array(length) });
    this.stamps = stampsOf.get(nfa)!;
  }

  /**
   * Walks the copy of `fragment` that lies `shift` states on. glibc writes bounds out by copying, and a
   * copy forgets which of its groups were optional, so it matters whether this `isOriginal`.
   */
  take(fragment: Fragment, shift: number, isOriginal: boolean, isOptional: boolean): Part | null {
    const start = this.at;
    const children: Part[] | null = this.wantsTree && hasGroups(fragment) ? [] : null;
    const { node } = fragment;
    switch (node.type) {
      case 'group':
        this.offsets[2 * node.group] = start;
        this.offsets[2 * node.group + 1] = -1;
        add(children, this.take(fragment.children[0], shift, isOriginal, false));
        this.close(node.group, isOptional);
        break;
      case 'sequence':
        for (const piece of fragment.children) add(children, this.take(piece, shift, isOriginal, false));
        break;
      case 'alternation':
        add(children, this.take(this.branch(fragment, shift), shift, isOriginal, false));
        break;
      case 'repeat':
        this.repeat(fragment, shift, isOriginal, children);
        break;
      case 'empty':
      case 'assertion':
        break;
      default: {
        const isDigraph = fragment.exit > fragment.entry + 1 && this.leadsOn(fragment.entry + shift + 2);
        this.at += isDigraph ? 2 : widthAt(this.runner.text, start);
      }
    }
    return this.wantsTree ? { fragment, start, end: this.at, children } : null;
  }

  private close(group: number, isOptional: boolean): void {
    const isEmpty = this.offsets[2 * group] === this.at;
    this.offsets[2 * group + 1] = this.at;
    if (!isEmpty) this.saved = this.offsets.slice();
    else if (isOptional && this.saved[2 * group] >= 0) this.offsets = this.saved.slice();
  }

  private branch(alternation: Fragment, shift: number): Fragment {
    const { children } = alternation;
    const open = children.filter(({ entry }) => this.leadsOn(entry + shift));
    if (open.length > 1) this.choices.add(alternation);
    // An empty first branch has no state in glibc, and so ranks after the second.
    return open[0] === children[0] && open[1] === children[1] && open[0].node.type === 'empty'
      ? open[1]
      : open[0];
  }

  private repeat(repeat: Fragment, shift: number, isOriginal: boolean, children: Part[] | null): void {
    const { min, max } = repeat.node as NodeOf<'repeat'>;
    const [body] = repeat.children;
    for (let count = 0; count < max; count++) {
      const start = this.at;
      const bodyShift = shift + shiftOf(repeat, count);
      if (count >= min) {
        if (!this.leadsOn(body.entry + bodyShift)) return;
        if (this.wantsChoices && this.leadsOn(repeat.exit + shift)) this.choices.add(repeat);
      }
      const isOptional = isOriginal && (max === Infinity ? count >= min : count === min);
      const isFirstCopy = count === 0 || (min === 0 && max === Infinity);
      const taken = this.take(body, bodyShift, isOriginal && isFirstCopy, isOptional);
      const isIdle = this.at === start && count >= min;
      if (!isIdle || count === 0 || !isOptional) add(children, taken);
      if (!isIdle || max < Infinity) continue;
      if (this.leadsOn(repeat.exit + shift)) return;
      this.choices.add(repeat);
      this.takeSomething(body, bodyShift, children);
    }
  }

  /** Goes on where the first path through a loop's body is empty, and the loop cannot end yet. */
  private takeSomething(body: Fragment, shift: number, children: Part[] | null): void {
    const start = this.at;
    this.at = this.runner.longestLive(body, shift, start, this.live.end, this.live);
    children?.push({ fragment: body, start, end: this.at, children: null });
  }

  /**
   * Whether some path from `state` at the current position ends where the match does. Nested loops ask the same
   * many times, since each one tries an empty iteration of all those inside it.
   */
  private leadsOn(state: number): boolean {
    const { answered } = this.stamps;
    if (this.stampedAt !== this.at) {
      this.stampedAt = this.at;
      this.stamp = ++lastStamp;
    }
    if (Math.abs(answered[state]) !== this.stamp)
      answered[state] = this.findsPath(state) ? this.stamp : -this.stamp;
    return answered[state] > 0;
  }

  private findsPath(state: number): boolean {
    const { op, next, other, arg } = this.nfa;
    const { at } = this;
    const { seen } = this.stamps;
    const edges = at < this.live.end ? this.live.at(at).edges : null;
    if (op[state] === Op.Char) return edges !== null && edges[rank(edges, state) - 1] === state;
    const pending = [state];
    const visit = ++lastStamp;
    for (let now; (now = pending.pop()) !== undefined;) {
      if (seen[now] === visit) continue;
      seen[now] = visit;
      if (now === this.whole.exit) {
        if (!edges) return true;
      } else if (takesCharacter(op[now])) {
        if (edges && edges[rank(edges, now) - 1] === now) return true;
      } else if (op[now] !== Op.Assert || arg[now] & this.runner.input.contextAt(at)) {
        if (other[now] >= 0) pending.push(other[now]);
        pending.push(next[now]);
      }
    }
    return false;
  }
}

function add(children: Part[] | null, taken: Part | null): void {
  if (taken) children?.push(taken);
}
