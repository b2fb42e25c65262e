/** A pattern with minimal repetitions, as the steps that trial.ts tries. What holds none stays one step. */
import { UNLISTED } from '../../automata/alphabet.ts';
import { contextBit, SIDES } from '../../automata/context.ts';
import type { Fragment } from '../../automata/nfa.ts';
import type { Program } from '../../automata/program.ts';
import { type Run, runOf } from '../runs.ts';
import { hasMinimalInside, isMinimal } from './shape.ts';

const MOST_STEPS = 300;

export const Kind = {
  /** A plain loop reads it. */
  Run: 0,
  /** The DFA reads it. */
  Node: 1,
  Assertion: 2,
  Open: 3,
  Close: 4,
  /** Both `next` and `other` are tried. */
  Fork: 5,
  Accept: 6,
} as const;

export interface Step extends Run {
  readonly kind: number;
  readonly fragment: Fragment;
  readonly isMinimal: boolean;
  next: Step | null;
  other: Step | null;
  /** Flags the symbols at which it can succeed. */
  first: Uint8Array;
}

export interface Steps {
  readonly first: Step;
  /** Whether rules 2 to 4 prefer the parse that is tried first, where two end in the same place. */
  readonly isOrdered: boolean;
  /** Whether the spans of the steps settle all groups. They do not where one minimal repetition holds another. */
  readonly givesGroups: boolean;
}

function withoutGroups(fragment: Fragment): Fragment {
  return fragment.type === 'group' ? withoutGroups(fragment.children[0]) : fragment;
}

class StepWriter {
  count = 0;
  isOrdered = true;
  givesGroups = true;
  private readonly anySymbol: Uint8Array;

  constructor(private readonly program: Program) {
    this.anySymbol = new Uint8Array(program.alphabet.size).fill(1);
  }

  step(kind: number, fragment: Fragment, next: Step | null, other: Step | null = null): Step {
    this.count++;
    const { flags, min, max, unit } = runOf(this.program, fragment);
    const first =
      other?.first.map((flag, symbol) => flag | next!.first[symbol]) ?? next?.first ?? this.anySymbol;
    return {
      flags,
      min,
      max,
      unit,
      kind,
      fragment,
      isMinimal: isMinimal(withoutGroups(fragment)),
      next,
      other,
      first,
    };
  }

  /** `isEnclosed` says that a node around it is settled first, and has more of the pattern after it. */
  write(fragment: Fragment, next: Step, isEnclosed: boolean): Step {
    if (this.count > MOST_STEPS) return next;
    const core = withoutGroups(fragment);
    if (!fragment.holdsMinimal || isMinimal(core)) {
      if (hasMinimalInside(core) && core.firstGroup < core.endGroup) this.givesGroups = false;
      if (isEnclosed && !fragment.holdsMinimal && fragment.minLength < fragment.maxLength)
        this.isOrdered = false;
      return this.piece(fragment, next);
    }
    const { node, children } = fragment;
    const inner = (child: Fragment, after: Step, isLast = true): Step =>
      this.write(child, after, isEnclosed || (!isLast && child.holdsMinimal));
    if (node.type === 'group')
      return this.step(Kind.Open, fragment, inner(children[0], this.step(Kind.Close, fragment, next)));
    if (node.type === 'sequence')
      return children.reduceRight((after, child, i) => inner(child, after, i === children.length - 1), next);
    if (isEnclosed) this.isOrdered = false;
    if (node.type !== 'repeat')
      return children
        .map((child) => inner(child, next))
        .reduceRight((rest, branch) => this.step(Kind.Fork, fragment, branch, rest));

    const [body] = children;
    let rest = next;
    if (node.max > 1) this.isOrdered = false;
    // A body that can be empty would go round for ever.
    if (node.max > 1 && body.minLength === 0) this.count = Infinity;
    if (node.max === Infinity) {
      // Leaving comes first, because the cost of an early match rules out most other ways.
      rest = this.step(Kind.Fork, fragment, next);
      rest.first = this.anySymbol;
      rest.other = inner(body, rest);
    } else {
      for (let copy = node.min; copy < node.max; copy++)
        rest = this.step(Kind.Fork, fragment, inner(body, rest), next);
    }
    for (let copy = 0; copy < node.min; copy++) rest = inner(body, rest);
    return rest;
  }

  private piece(fragment: Fragment, next: Step): Step {
    const { program } = this;
    const { entry, exit, minLength, type } = fragment;
    if (type === 'assertion') {
      const step = this.step(Kind.Assertion, fragment, next);
      const allows = (after: number): boolean =>
        Array.from({ length: SIDES }).some((_, before) => program.nfa.arg[entry] & contextBit(before, after));
      step.first = next.first.map((flag, symbol) =>
        Number(flag && (symbol === UNLISTED || allows(program.alphabet.sides[symbol]))),
      );
      return step;
    }
    const step = this.step(runOf(program, fragment).flags ? Kind.Run : Kind.Node, fragment, next);
    step.first = program
      .symbolsTaken(entry, exit)
      .map((flag, symbol) => Number(flag || symbol === UNLISTED || (minLength === 0 && next.first[symbol])));
    return step;
  }
}

/** Null for a pattern that is too large to try, or that repeats something which can be empty. */
export function stepsOf(program: Program): Steps | null {
  const writer = new StepWriter(program);
  const first = writer.write(program.root, writer.step(Kind.Accept, program.root, null), false);
  const { count, isOrdered, givesGroups } = writer;
  return count > MOST_STEPS ? null : { first, isOrdered, givesGroups };
}
