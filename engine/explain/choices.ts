/** Why a match is the one that won: every point where the rules chose, with the candidates that lost. */
import { type Fragment, holdsBackref, shiftOf } from '../automata/nfa.ts';
import { RegexError } from '../error.ts';
import { BackrefSearch } from '../match/backrefs.ts';
import type { Liveness } from '../match/liveness.ts';
import { disputedLoop, hasMinimalInside, isMinimal } from '../match/minimal/shape.ts';
import type { Part } from '../match/parts.ts';
import type { Span } from '../span.ts';
import { ShortestRule } from './shortest.ts';
import { minimalParts, type ParseTree } from './tree.ts';

export interface Candidate {
  /** The node that would take `span`. For a choice of branch, the branch. */
  node: number;
  span: Span;
  /**
   * `possible`: with every earlier decision kept, the match could have gone on from here. `stretched`: it could,
   * but only if a minimal repetition took more than it needs.
   */
  verdict: 'won' | 'possible' | 'impossible' | 'stretched';
}

export interface Decision {
  /** `shortest`: where a minimal repetition stops. Those come first, and the rest may then end anywhere. */
  kind: 'shortest' | 'end' | 'piece' | 'iteration' | 'branch';
  /** The piece, the repetition or the alternation. */
  node: number;
  /** Which iteration, from 0. */
  iteration: number;
  /** Best-ranked first, so all before the winner are impossible or stretched. */
  candidates: Candidate[];
  /** Whether there are candidates that are not listed. */
  more: boolean;
  /** How many parts come before this one in a parents-first walk of the parse tree. It is 0 for `shortest`. */
  order: number;
}

export interface Decisions {
  decisions: Decision[];
  /** The match is too long, or its back references too costly, to explain to its end. */
  truncated: boolean;
  /**
   * A node whose choices are not listed: a minimal repetition around another (`nested`). None at all are listed for a
   * greedy repetition around a minimal one (`disputed`, rule 9), or a minimal one beside back references (`backrefs`).
   */
  unlisted: { cause: 'nested' | 'disputed' | 'backrefs'; node: number } | null;
}

const MOST_DECISIONS = 60;
const SHOWN_ON_EACH_SIDE = 3;
/** In characters read, roughly. */
const WORK_LIMIT = 4_000_000;

type Option = Omit<Part, 'children'>;

function samePart(a: Option, b: Option | null): boolean {
  return b !== null && a.fragment === b.fragment && a.start === b.start && a.end === b.end;
}

class OutOfWork extends Error {}

export function explainChoices(tree: ParseTree): Decisions {
  const { program } = tree.runner;
  const minimal = program.root.needsSearch && program.nfa.fragments.find(isMinimal);
  if (minimal) return { decisions: [], truncated: false, unlisted: { cause: 'backrefs', node: minimal.id } };
  const disputed = disputedLoop(program);
  if (disputed)
    return { decisions: [], truncated: false, unlisted: { cause: 'disputed', node: disputed.id } };
  const nested = [...minimalParts(tree)].find(({ fragment }) => hasMinimalInside(fragment));
  const unlisted = nested ? ({ cause: 'nested', node: nested.fragment.id } as const) : null;
  const explainer = new Explainer(tree);
  try {
    explainer.explain();
    return { decisions: explainer.decisions, truncated: false, unlisted };
  } catch (error) {
    if (!(error instanceof OutOfWork || error instanceof RegexError)) throw error;
    return { decisions: explainer.decisions, truncated: true, unlisted };
  }
}

class Explainer {
  readonly decisions: Decision[] = [];
  /** The parts that back-reference search placed so far, in its order. */
  private readonly placed: Part[] = [];
  private readonly search: BackrefSearch;
  /** Set for a pattern with minimal repetitions. */
  private shortest: ShortestRule | null = null;
  private order = 0;
  private work = WORK_LIMIT;

  constructor(private readonly tree: ParseTree) {
    this.search = new BackrefSearch(tree.runner);
  }

  explain(): void {
    const { root } = this.tree;
    if (root.fragment.holdsMinimal) this.explainShortest();
    const shorter = this.endsOf(root.fragment, root.start, root.end).reverse();
    const rivals = shorter.map((end) => ({ ...root, end }));
    const matches = ({ start, end }: Option): boolean =>
      !root.fragment.needsSearch || this.search.exists(start, end, () => true);
    this.decide('end', root.fragment, 0, root, rivals, matches);
    this.placed.push(root);
    this.visit(root);
  }

  private explainShortest(): void {
    const rule = (this.shortest = new ShortestRule(this.tree, (work) => this.spend(work)));
    for (const part of minimalParts(this.tree)) {
      const { fragment, start } = part;
      const options = this.tree.runner.ends(fragment, start, rule.horizon).map((end) => ({ ...part, end }));
      this.spend(options.length);
      this.decide('shortest', fragment, 0, part, options, ({ end }) => rule.letsRestMatch(fragment, end));
    }
  }

  /** In ascending order. An end for which a minimal repetition inside would take too much is left out. */
  private endsOf(fragment: Fragment, start: number, limit: number): number[] {
    if (fragment.holdsMinimal) return this.shortest!.ends([fragment], start, limit);
    return this.tree.runner.ends(fragment, start, limit);
  }

  private spend(work: number): void {
    if ((this.work -= work) < 0 || this.decisions.length >= MOST_DECISIONS) throw new OutOfWork();
  }

  private visit(part: Part): void {
    const { fragment } = part;
    const { node, children } = fragment;
    const { runner } = this.tree;
    const level = this.tree.level(part);
    this.order++;
    if (node.type === 'repeat' && children[0].exit === children[0].entry + 1 && !fragment.needsSearch) {
      this.order += level.ends.length;
      return;
    }

    if (isMinimal(fragment) && hasMinimalInside(fragment)) return this.skip(part);

    const rule = hasMinimalInside(fragment) ? this.shortest : null;
    let live: Liveness | undefined;
    for (let index = 0; index < level.ends.length; index++) {
      this.spend(200);
      const child = level.part(index);
      const possible = (option: Option): boolean => {
        if (fragment.needsSearch) return this.searchAllows(option);
        if (node.type === 'alternation') return true;
        live ??= runner.liveness(fragment, part.start, part.end);
        const shift = node.type === 'repeat' ? shiftOf(fragment, index) : 0;
        return runner.firstLiveEdge(option.fragment.exit + shift, fragment.exit, option.end, live) >= 0;
      };

      if (node.type === 'alternation') {
        const covering = children.filter(
          (branch) => branch === child.fragment || runner.covers(branch, part.start, part.end),
        );
        this.spend(children.length);
        const options = covering.map((branch) => ({ ...child, fragment: branch }));
        const isShort = rule && (({ fragment, start, end }: Option) => rule.allows([fragment], start, end));
        this.decide('branch', fragment, 0, child, options, possible, isShort);
      } else if (node.type === 'sequence' && index < children.length - 1) {
        const isShort = rule && (({ end }: Option) => rule.allows(children.slice(index + 1), end, part.end));
        const options = this.optionsFor(child, part.end, true);
        this.decide('piece', child.fragment, 0, child, options, possible, isShort);
      } else if (node.type === 'repeat' && node.max > 1) {
        const options = this.optionsFor(child, part.end, index < node.min);
        this.decide('iteration', fragment, index, child, options, possible);
      }
      if (fragment.needsSearch) this.placed.push(child);
      this.visit(child);
    }
  }

  /** Counts the parts inside one whose choices are not listed. */
  private skip(part: Part): void {
    for (const [child] of this.tree.within(part, part.start, part.end)) {
      this.spend(20);
      this.order++;
      this.skip(child);
    }
  }

  /** The spans that the child's node can reach from its start, longest first. */
  private optionsFor({ fragment, start }: Part, limit: number, mayBeEmpty: boolean): Option[] {
    const { runner } = this.tree;
    if (fragment.minLength === fragment.maxLength || fragment.node.type === 'backref') return [];
    const ends = this.endsOf(fragment, start, Math.min(limit, start + fragment.maxLength));
    if (!fragment.holdsMinimal) this.spend(runner.stoppedAt - start);
    return ends.reverse().flatMap((end) => (end > start || mayBeEmpty ? [{ fragment, start, end }] : []));
  }

  private searchAllows(option: Option): boolean {
    const { placed } = this;
    const { start, end } = this.tree.root;
    return this.search.exists(
      start,
      end,
      (index, part) => index > placed.length || samePart(placed[index] ?? option, part),
    );
  }

  /**
   * Records a decision, unless the winner was simply the best option and the only possible one. `isShort` says
   * whether a possible option lets the minimal repetitions be as short as they can.
   */
  private decide(
    kind: Decision['kind'],
    about: Fragment,
    iteration: number,
    winner: Option,
    options: Option[],
    possible: (option: Option) => boolean,
    isShort: ((option: Option) => boolean) | null = null,
  ): void {
    const rank = options.findIndex((option) => samePart(option, winner));
    if (rank < 0) return;
    const candidate = ({ fragment, start, end }: Option, verdict: Candidate['verdict']): Candidate => ({
      node: fragment.id,
      span: [start, end],
      verdict,
    });

    // The NFA only guesses what a reference takes, so an end that such a node "reaches" may be no real option.
    const isReal = ({ fragment }: Option): boolean => !holdsBackref(this.tree.runner.program.nfa, fragment);
    const failed = options.slice(0, rank).filter(isReal);
    const beaten: Option[] = [];
    for (let i = rank + 1; i < options.length && beaten.length <= SHOWN_ON_EACH_SIDE; i++) {
      this.spend(2);
      if (possible(options[i]) && (!isShort || isShort(options[i]))) beaten.push(options[i]);
    }
    if (failed.length + beaten.length === 0) return;

    const shownFailed =
      failed.length > SHOWN_ON_EACH_SIDE ? [failed[0], ...failed.slice(1 - SHOWN_ON_EACH_SIDE)] : failed;
    this.decisions.push({
      kind,
      node: about.id,
      iteration,
      candidates: [
        ...shownFailed.map((option) =>
          candidate(option, isShort && possible(option) ? 'stretched' : 'impossible'),
        ),
        candidate(winner, 'won'),
        ...beaten.slice(0, SHOWN_ON_EACH_SIDE).map((option) => candidate(option, 'possible')),
      ],
      more: Math.max(failed.length, beaten.length) > SHOWN_ON_EACH_SIDE,
      order: this.order,
    });
  }
}
