import { useMemo } from 'react';
import { statesOf } from '../../../engine/transition.ts';
import type { Picture } from '../../state/results.ts';
import { type Drawing, type Edge, edgesTaken, shownStates } from './drawing.ts';

export interface Highlights {
  /** The match's path; while stepping, the edges just taken. */
  taken: Set<Edge>;
  /** The path before the current step. */
  trail: Set<Edge>;
  died: Set<Edge>;
  /** Indices of circles. */
  active: Set<number>;
}

function highlightsOf(drawing: Drawing, selection: Picture['selection'], step: Picture['step']): Highlights {
  const none: Highlights = { taken: new Set(), trail: new Set(), died: new Set(), active: new Set() };
  if (!step || step.kind === 'unavailable') {
    return selection.kind === 'match' ? { ...none, taken: edgesTaken(drawing, selection.moves) } : none;
  }
  const taken = edgesTaken(drawing, step.moves);
  const leaving = (states: number[]): Edge[] => {
    const shown = shownStates(drawing, states);
    return drawing.edges.filter(
      ({ kind, moves }) => kind !== 'epsilon' && moves.some((move) => shown.has(statesOf(move)[0])),
    );
  };

  if (step.kind === 'path') {
    const [next] = leaving([step.state]);
    return {
      ...none,
      taken,
      trail: edgesTaken(drawing, step.trail),
      active: new Set([next?.from ?? drawing.circles.length - 1]),
    };
  }
  const reached = shownStates(drawing, step.active);
  const active = new Set(drawing.circles.flatMap(({ state }, index) => (reached.has(state) ? [index] : [])));
  // Between the copies of a folded bound there is no circle, so a thread there shows at the one before.
  for (const { from } of leaving(step.threads.map(({ state }) => state))) active.add(from);
  const died = leaving(step.died.flatMap(({ state, reason }) => (reason === 'outranked' ? [] : [state])));
  return { ...none, taken, active, died: new Set(died.filter((edge) => !taken.has(edge))) };
}

export function useHighlights(drawing: Drawing, { selection, step }: Picture): Highlights {
  return useMemo(() => highlightsOf(drawing, selection, step), [drawing, selection, step]);
}
