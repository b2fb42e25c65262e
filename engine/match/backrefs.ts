/**
 * Rule 6: matching with back references, by trying parses in the order of rules 2 to 4. It takes over
 * where walk.ts gives up, and answers the questions of an explanation.
 *
 * The problem is NP-hard, so the search runs on a store of steps and ends in `ESPACE` when that is used up.
 * The DFAs do most of the work: they offer only ends that a node can reach, and a node with no reference
 * and no referenced group is never entered. The stack is explicit, because a loop may iterate a million times.
 */
import type { Fragment } from '../automata/nfa.ts';
import { LIMITS } from '../limits.ts';
import { foldCase } from '../locale/case.ts';
import { msg } from '../message.ts';
import type { NodeOf } from '../syntax/ast.ts';
import { widthOf } from '../text.ts';
import type { Part } from './parts.ts';
import { NO_END, type Runner } from './runner.ts';

/** The end of the whole pattern, which the search is free to choose. */
const ANYWHERE = -1;
/** The option of a loop to make no further iteration. */
const STOP = -2;

/** A sequence or a repetition that is under way: `done` of its children have been placed. */
interface Task {
  readonly fragment: Fragment;
  readonly done: number;
  readonly end: number;
  readonly depth: number;
  /** For a repetition: the positions and counts from which it has already gone on. */
  readonly tried: Set<number> | null;
  readonly then: Task | null;
}

/** The parts placed so far, newest first. Read backwards, it is a parents-first walk of the parse tree. */
interface Trail {
  readonly fragment: Fragment;
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  readonly length: number;
  readonly previous: Trail | null;
}

/** One partial parse. Threads are immutable and share their lists, so backtracking undoes nothing. */
interface Thread {
  readonly at: number;
  readonly task: Task | null;
  readonly trail: Trail | null;
  /** Start and end of groups 1 to 9 at `2 * group`; -1 when unset. */
  readonly captures: readonly number[];
}

interface Choice {
  /** The best is last. */
  readonly options: number[];
  readonly take: (option: number) => Thread | null;
}

/** Narrows the search for an explanation. It is asked about each part, and with null at the parse's end. */
export type Pin = (index: number, part: Omit<Part, 'children'> | null) => boolean;

const NO_CAPTURES: readonly number[] = new Array<number>(20).fill(-1);

/** Steps to spend. They are regained as a search moves through the subject. */
export class StepStore {
  steps: number = LIMITS.backrefSteps;
  private lastStart = 0;

  refill(start: number): void {
    const earned = (start - this.lastStart) * LIMITS.backrefStepsPerCharacter;
    this.steps = Math.min(LIMITS.backrefSteps, this.steps + earned);
    this.lastStart = start;
  }
}

export class BackrefSearch {
  private readonly store = new StepStore();
  private choices: Choice[] = [];
  private pin: Pin | undefined;
  private limit = 0;

  constructor(private readonly runner: Runner) {}

  /** The longest match at `start`. `alreadyRead` characters are charged to the store of steps. */
  longest(start: number, alreadyRead: number): Part | null {
    const { text, program } = this.runner;
    this.store.refill(start);
    this.spend(alreadyRead >> 3);
    const best = this.search(start, Math.min(text.length, start + program.root.maxLength), ANYWHERE);
    return best && treeOf(best);
  }

  /** Whether some parse of exactly this span satisfies `pin`. */
  exists(start: number, end: number, pin: Pin): boolean {
    this.pin = pin;
    return this.search(start, end, end) !== null;
  }

  private search(start: number, limit: number, end: number): Thread | null {
    const { root } = this.runner.program;
    const origin: Thread = { at: start, task: null, trail: null, captures: NO_CAPTURES };
    this.choices = [];
    this.limit = limit;
    // With an open end, the first parse to reach an end is also the best parse for that end.
    let thread =
      root.node.type === 'sequence' || end !== ANYWHERE
        ? this.enter(origin, root, end, 0, null)
        : this.choose(this.endsOf(origin, root, limit), (to) => this.enter(origin, root, to, 0, null));
    let best: Thread | null = null;
    for (;;) {
      this.spend(1);
      if (thread?.task) {
        thread = thread.task.tried ? this.iterate(thread, thread.task) : this.nextPiece(thread, thread.task);
        continue;
      }
      if (thread && (!best || thread.at > best.at) && (this.pin?.(thread.trail!.length, null) ?? true)) {
        if (!best && end === ANYWHERE) {
          // No parse can go further than the NFA does, so one that gets there ends the search.
          this.limit = this.runner.longest(root, start, limit);
          this.spend((this.runner.stoppedAt - start) >> 3);
        }
        best = thread;
        if (best.at === this.limit) return best;
      }
      const choice = this.choices.pop();
      if (!choice) return best;
      thread = this.choose(choice.options, choice.take);
    }
  }

  private choose(options: number[], take: Choice['take']): Thread | null {
    const option = options.pop();
    if (options.length > 0) this.choices.push({ options, take });
    return option === undefined ? null : take(option);
  }

  private spend(steps: number): void {
    if ((this.store.steps -= steps) >= 0) return;
    throw this.runner.program.outOfSpace(
      msg`The back references need more than the limit of ${LIMITS.backrefSteps} search steps on this text, so the result is unknown.`,
    );
  }

  /** Places `fragment` from the thread's position to `end`. A node that needs no search is known to fit. */
  private enter(
    from: Thread,
    fragment: Fragment,
    end: number,
    depth: number,
    then: Task | null,
  ): Thread | null {
    const { at: start } = from;
    const length = (from.trail?.length ?? 0) + 1;
    const trail: Trail = { fragment, start, end, depth, length, previous: from.trail };
    if (this.pin?.(length - 1, trail) === false) return null;

    const { node, children } = fragment;
    let { captures } = from;
    if (!fragment.needsSearch) return { at: end, task: then, trail, captures };
    switch (node.type) {
      case 'backref':
        return this.referenceEnd(from, node.group, end) === end
          ? { at: end, task: then, trail, captures }
          : null;
      case 'group':
        if (node.group <= 9) captures = withGroups(captures, node.group, node.group + 1, start, end);
        return this.enter({ at: start, task: null, trail, captures }, children[0], end, depth + 1, then);
      case 'alternation': {
        const inside: Thread = { at: start, task: null, trail, captures };
        const branches = children.flatMap((branch, i) => (this.fits(inside, branch, end) ? [i] : []));
        return this.choose(branches.reverse(), (i) => this.enter(inside, children[i], end, depth + 1, then));
      }
      default: {
        const tried = node.type === 'repeat' ? new Set<number>() : null;
        return {
          at: start,
          task: { fragment, done: 0, end, depth: depth + 1, tried, then },
          trail,
          captures,
        };
      }
    }
  }

  private nextPiece(thread: Thread, task: Task): Thread | null {
    const { children } = task.fragment;
    const piece = children[task.done];
    const isLast = task.done === children.length - 1;
    const then = isLast ? task.then : advanced(task);
    const take = (end: number): Thread | null => this.enter(thread, piece, end, task.depth, then);
    if (task.end === ANYWHERE) return this.choose(this.endsOf(thread, piece, this.limit), take);
    if (!isLast) return this.choose(this.endsOf(thread, piece, task.end), take);
    return this.fits(thread, piece, task.end) ? take(task.end) : null;
  }

  private iterate(thread: Thread, task: Task): Thread | null {
    const { fragment, done, end } = task;
    const { min, max } = fragment.node as NodeOf<'repeat'>;
    const [body] = fragment.children;
    const { at, trail } = thread;
    const captures = withGroups(thread.captures, body.firstGroup, body.endGroup, -1, -1);
    const fresh: Thread = { at, task: null, trail, captures };

    if (at === end && done >= min) {
      const canGoOn = done < max && this.fits(fresh, body, end);
      const options = !canGoOn ? [STOP] : done === 0 ? [STOP, end] : [end, STOP];
      return this.choose(options, (option) =>
        option === STOP
          ? { at, task: task.then, trail, captures: thread.captures }
          : this.enter(fresh, body, end, task.depth, task.then),
      );
    }

    // An iteration forgets the ones before it, so only its position and count decide what follows.
    const key = at * (fragment.copies + 1) + (max === Infinity ? Math.min(done, min) : done);
    if (done === max || task.tried!.has(key)) return null;
    task.tried!.add(key);
    const ends = this.endsOf(fresh, body, end);
    if (done >= min && ends[0] === at) ends.shift();
    return this.choose(ends, (to) => this.enter(fresh, body, to, task.depth, advanced(task)));
  }

  private fits(thread: Thread, fragment: Fragment, end: number): boolean {
    return this.endsOf(thread, fragment, end).at(-1) === end;
  }

  /** The ends that `fragment` may reach. With a reference deeper inside, some of them may be false. */
  private endsOf(thread: Thread, fragment: Fragment, limit: number): number[] {
    const { at } = thread;
    if (fragment.node.type === 'backref') {
      const end = this.referenceEnd(thread, fragment.node.group, limit);
      return end === NO_END ? [] : [end];
    }
    const ends = this.runner.ends(fragment, at, Math.min(limit, at + fragment.maxLength));
    this.spend(1 + ((this.runner.stoppedAt - at) >> 3));
    return ends;
  }

  private referenceEnd({ at, captures }: Thread, group: number, limit: number): number {
    const [start, end] = [captures[2 * group], captures[2 * group + 1]];
    if (start < 0 || at + end - start > limit) return NO_END;
    const same = commonLength(this.runner, start, at, end - start);
    this.spend(same >> 3);
    return same === end - start ? at + same : NO_END;
  }
}

/** False only for characters, or first units, that a reference cannot take for each other. */
export function mayBeSame(a: number, b: number, ignoreCase: boolean): boolean {
  return a === b || (ignoreCase && ((a ^ b) === 32 || (a | b) > 127));
}

/** For how many of `length` units the texts at `a` and `b` agree. All cases of a letter are equally long. */
export function commonLength({ text, program }: Runner, a: number, b: number, length: number): number {
  const { ignoreCase, locale } = program.settings;
  let same = 0;
  while (same < length && b + same < text.length) {
    const x = text.codePointAt(a + same)!;
    const y = text.codePointAt(b + same)!;
    if (x !== y && !(mayBeSame(x, y, ignoreCase) && foldCase(x, locale) === foldCase(y, locale))) break;
    same += widthOf(x);
  }
  return same;
}

function advanced({ fragment, done, end, depth, tried, then }: Task): Task {
  return { fragment, done: done + 1, end, depth, tried, then };
}

function withGroups(
  captures: readonly number[],
  first: number,
  after: number,
  start: number,
  end: number,
): readonly number[] {
  if (first === after || first > 9) return captures;
  const changed = captures.slice();
  for (let group = first; group < Math.min(after, 10); group++) {
    changed[2 * group] = start;
    changed[2 * group + 1] = end;
  }
  return changed;
}

function treeOf({ trail, at }: Thread): Part {
  // Newest first, so the children of a part have all been collected by the time it comes up.
  const collected: Part[][] = [];
  for (let step = trail; step; step = step.previous) {
    const { fragment, start, end, depth } = step;
    const children = fragment.needsSearch ? (collected[depth + 1] ?? []).reverse() : null;
    collected[depth + 1] = [];
    (collected[depth] ??= []).push({ fragment, start, end: end === ANYWHERE ? at : end, children });
  }
  return collected[0][0];
}
