/** What the selected match, the selected line or the current step lights up in a drawing. */
import type { Picture } from '../../connection/results.ts';
import type { Drawing, Edge } from './drawing.ts';
import { edgesTaken, shownStates, type Spot, spotsOf } from './spots.ts';

export interface Highlights {
  /** The match's path; while stepping, the edges just taken. */
  taken: Map<Edge, number>;
  /** The path before the current step, or that of a line with no match. */
  trail: Map<Edge, number>;
  died: Spot[];
  /** Indices of circles. */
  active: Set<number>;
  /** The threads that wait inside an edge, where there is no circle. */
  inside: Spot[];
  /** What the camera must keep in view. */
  focus: Spot | 'accept' | null;
}

type StepOf<Kind> = Extract<Picture['step'], { kind: Kind }>;

const NONE: Highlights = {
  taken: new Map(),
  trail: new Map(),
  died: [],
  active: new Set(),
  inside: [],
  focus: null,
};

function waiting(drawing: Drawing, states: number[]): Pick<Highlights, 'active' | 'inside'> {
  const spots = spotsOf(drawing, states);
  const isInside = ({ edge, index }: Spot): boolean => index > 0 || edge.kind === 'folded';
  return {
    active: new Set(spots.filter((spot) => !isInside(spot)).map(({ edge }) => edge.from)),
    inside: spots.filter(isInside),
  };
}

function furthest(drawing: Drawing, states: number[]): Spot | null {
  return states.length > 0 ? (spotsOf(drawing, [states.reduce((a, b) => Math.max(a, b))])[0] ?? null) : null;
}

function ofPath(drawing: Drawing, { state, moves, trail }: StepOf<'path'>): Highlights {
  const focus = furthest(drawing, [state]);
  return {
    ...NONE,
    ...(focus ? waiting(drawing, [state]) : { active: new Set([drawing.circles.length - 1]) }),
    taken: edgesTaken(drawing, moves),
    trail: edgesTaken(drawing, trail),
    focus: focus ?? 'accept',
  };
}

function ofThreads(drawing: Drawing, step: StepOf<'threads'>): Highlights {
  const statesOf = (threads: { state: number }[]): number[] => threads.map(({ state }) => state);
  const taken = edgesTaken(drawing, step.moves);
  const { active, inside } = waiting(drawing, statesOf(step.threads));
  const reached = shownStates(drawing, step.active);
  drawing.circles.forEach(({ state }, index) => reached.has(state) && active.add(index));

  const isOutOfText = step.at === step.range[1] && !step.best;
  const failed = [
    ...step.died.filter(({ reason }) => reason === 'character' || reason === 'assertion'),
    ...(isOutOfText ? step.threads : []),
  ];
  // An edge that stands for several states has not failed while a thread is still getting through it.
  const isDead = ({ edge }: Spot): boolean =>
    edge.kind === 'run' || isOutOfText || !(taken.has(edge) && (step.threads.length > 0 || step.best));
  // When the oldest attempt dies, that is the news, and not the new one that starts at the other end.
  const oldest = step.threads[0]?.start ?? Infinity;
  const ended = failed.filter(({ start }) => start < oldest);
  return {
    ...NONE,
    taken,
    active,
    inside,
    died: spotsOf(drawing, statesOf(failed)).filter(isDead),
    focus:
      step.best?.[1] === step.at
        ? 'accept'
        : furthest(drawing, statesOf(ended.length > 0 ? ended : step.threads)),
  };
}

export function highlightsOf(
  drawing: Drawing,
  { selection, step, miss }: Pick<Picture, 'selection' | 'step' | 'miss'>,
): Highlights {
  if (step?.kind === 'path') return ofPath(drawing, step);
  if (step?.kind === 'threads') return ofThreads(drawing, step);
  if (selection.kind === 'match') return { ...NONE, taken: edgesTaken(drawing, selection.moves) };
  const trace = miss?.trace;
  if (!trace) return NONE;
  return {
    ...NONE,
    trail: edgesTaken(drawing, trace.moves),
    died: spotsOf(drawing, trace.failed),
    focus: furthest(drawing, trace.failed.slice(0, 1)),
  };
}
