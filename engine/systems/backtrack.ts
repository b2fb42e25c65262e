/**
 * Runs the NFA as a Perl-style engine does: depth first, preferring the first branch and one more
 * iteration, until the first path reaches the end. As in Perl, a loop stops after an empty iteration,
 * and a minimal repetition prefers one iteration fewer.
 *
 * Without back references a configuration that failed once is not tried again, so the time is polynomial.
 */
import { type Fragment, Op } from '../automata/nfa.ts';
import { LIMITS } from '../limits.ts';
import { has } from '../locale/charset.ts';
import { commonLength } from '../match/backrefs.ts';
import { isMinimal } from '../match/minimal/shape.ts';
import type { Runner } from '../match/runner.ts';
import type { Span } from '../span.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { widthAt } from '../text.ts';

const STEP_LIMIT = 300_000;

/** A change to the groups. They form a list, newest first, which backtracking simply drops. */
interface Mark {
  readonly type: 'open' | 'close' | 'unset';
  readonly group: number;
  readonly at: number;
  readonly previous: Mark | null;
}

interface Configuration {
  readonly state: number;
  readonly at: number;
  /** How many of the loops around the state are in an iteration that has taken nothing yet. */
  readonly emptyLoops: number;
  readonly marks: Mark | null;
}

export interface BacktrackOptions {
  /** Unset the groups inside a repetition on each iteration, as POSIX does and Perl does not. */
  unsetGroups?: boolean;
  /** Whether a repetition that takes no iteration unsets its group. */
  unsetsWhenSkipped?: (repeat: Fragment) => boolean;
  /** Take only a path that ends here. */
  end?: number;
}

export class Backtracker {
  /** After a match, the groups that were last closed on a path that failed. */
  readonly strayCloses = new Map<number, Mark>();
  private steps = STEP_LIMIT;
  private readonly tried = new Set<number>();

  constructor(
    private readonly runner: Runner,
    private readonly options: BacktrackOptions = {},
  ) {}

  /** Once true, a null from `matchAt` means "unknown". */
  get gaveUp(): boolean {
    return this.steps < 0;
  }

  matchAt(start: number): (Span | null)[] | null {
    const { nfa, root, groupCount } = this.runner.program;
    const stack: Configuration[] = [{ state: root.entry, at: start, emptyLoops: 0, marks: null }];
    for (let now; this.steps-- > 0 && (now = stack.pop());) {
      const { state, at, emptyLoops, marks } = now;
      if (state === root.exit) {
        if (at !== (this.options.end ?? at)) continue;
        for (let mark = marks; mark; mark = mark.previous)
          if (this.strayCloses.get(mark.group) === mark) this.strayCloses.delete(mark.group);
        return Array.from({ length: groupCount + 1 }, (_, g) =>
          g === 0 ? [start, at] : this.spanOf(g, marks),
        );
      }
      if (!root.needsSearch) {
        const key = (at * nfa.op.length + state) * (LIMITS.nesting + 2) + emptyLoops;
        if (this.tried.has(key)) continue;
        this.tried.add(key);
      }
      stack.push(...this.successors(now).reverse());
    }
    return null;
  }

  /** In order of preference. */
  private successors(now: Configuration): Configuration[] {
    const { text, input, program } = this.runner;
    const { op, next, other, arg, sets, fragments, owner } = program.nfa;
    const { state, at, emptyLoops, marks } = now;
    const taking = (length: number, target: number): Configuration[] => [
      { state: target, at: at + length, emptyLoops: length > 0 ? 0 : emptyLoops, marks },
    ];

    const inOrder = (more: Configuration, fewer: Configuration): Configuration[] =>
      isMinimal(fragments[owner[state]]) ? [fewer, more] : [more, fewer];

    switch (op[state]) {
      case Op.Char:
        if (at >= text.length || !has(sets[arg[state]], text.codePointAt(at)!)) return [];
        return taking(widthAt(text, at), next[state]);
      case Op.Assert:
        return arg[state] & input.contextAt(at) ? taking(0, next[state]) : [];
      case Op.Backref: {
        const span = this.spanOf((fragments[owner[state]].node as NodeOf<'backref'>).group, marks);
        const same = span ? commonLength(this.runner, span[0], at, span[1] - span[0]) : 0;
        this.steps -= same >> 4;
        return span && same === span[1] - span[0] ? taking(same, other[state]) : [];
      }
      case Op.Open:
      case Op.Close: {
        const type = op[state] === Op.Open ? 'open' : 'close';
        const mark: Mark = { type, group: arg[state], at, previous: marks };
        if (type === 'close') this.strayCloses.set(mark.group, mark);
        return [{ ...now, state: next[state], marks: mark }];
      }
      case Op.Loop:
        if (emptyLoops > 0) return [{ ...now, state: other[state], emptyLoops: emptyLoops - 1 }];
        return inOrder(this.iterate(now, true), taking(0, other[state])[0]);
      default: {
        const { node } = fragments[owner[state]];
        const isGate = node.type === 'repeat' && node.max > 0;
        const first = isGate ? this.iterate(now, this.entersLoop(state)) : taking(0, next[state])[0];
        return other[state] < 0 ? [first] : inOrder(first, this.skip(now));
      }
    }
  }

  /** Takes the second way out of a Split. */
  private skip(now: Configuration): Configuration {
    const { other, owner, fragments } = this.runner.program.nfa;
    const { state, at, marks: previous } = now;
    const fragment = fragments[owner[state]];
    const isFirstGate = other[state] - state === fragment.exit - fragment.entry;
    const unsets =
      isFirstGate && fragment.node.type === 'repeat' && this.options.unsetsWhenSkipped?.(fragment);
    const marks: Mark | null = unsets
      ? { type: 'unset', group: fragment.firstGroup, at, previous }
      : previous;
    return { ...now, state: other[state], marks };
  }

  /** Whether the gate `state` leads into the copy that an unbounded repetition loops over. */
  private entersLoop(state: number): boolean {
    const { op, next, owner, fragments } = this.runner.program.nfa;
    const afterCopy = state + fragments[owner[state]].stride;
    return op[afterCopy] === Op.Loop && next[afterCopy] === state + 1 && owner[afterCopy] === owner[state];
  }

  private iterate({ state, at, emptyLoops, marks }: Configuration, isLoop: boolean): Configuration {
    const { next, owner, fragments } = this.runner.program.nfa;
    const { firstGroup, endGroup } = fragments[owner[state]];
    for (let group = firstGroup; this.options.unsetGroups && group < Math.min(endGroup, 10); group++) {
      marks = { type: 'unset', group, at, previous: marks };
    }
    return { state: next[state], at, emptyLoops: emptyLoops + Number(isLoop), marks };
  }

  private spanOf(group: number, marks: Mark | null): Span | null {
    let end = -1;
    for (let mark = marks; mark; mark = mark.previous) {
      this.steps -= 1 / 16;
      if (mark.group !== group) continue;
      if (mark.type === 'unset') return null;
      if (mark.type === 'close') end = mark.at;
      else if (end >= 0) return [mark.at, end];
    }
    return null;
  }
}
