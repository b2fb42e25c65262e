/** The work that Share hands out. Every form that holds a link takes it from here. */
import { createContext, use, useMemo } from 'react';
import { currentPicture } from '../connection/results.ts';
import { hidden, hiddenAt } from '../editors/hiding.ts';
import type { WrittenLink } from '../links/link.ts';
import { linkTo } from '../storage/session.ts';
import { useWritten } from '../ui/useWritten.ts';
import { subjectEditor } from '../view/marking.ts';
import { selectedPlace } from '../view/unmatchedLines.ts';
import { lineCount } from '../words/visible.ts';
import { lineOrigins, shownNumber } from '../work/lineNumbers.ts';
import { keptWork, type WorkPiece } from '../work/piece.ts';
import { ownWork, useDesk, useWork } from '../work/store.ts';
import type { OpenWork } from '../work/work.ts';
import { linesTouched, textOfLines, withOnlyLines } from './someLines.ts';

/** Lines of the user's subject, and the place in that subject that the panels are about. */
export interface SelectedLines {
  /** None for a line in the debugger, which needs no subject. */
  lines: number[];
  place: number | null;
  /** What the subject's editor shows of them. In a command, that is the text that reaches the regex. */
  shown: string;
}

/**
 * The part that Share offers in place of the whole subject. Null unless a line is in the debugger, or some but not
 * all of the subject's lines are selected. A line that the filter hides is not selected.
 */
export function selectedLines(): SelectedLines | null {
  const { standIn, isDerived, untried, subject, focus } = useWork.getState();
  if (standIn)
    return ownWork().subject.length > 0 ? { lines: [], place: null, shown: String(subject) } : null;
  if (isDerived && !lineOrigins.has(subject)) return null;
  const { state } = subjectEditor();
  const { from, to } = state.selection.main;
  const isFiltered = state.field(hidden.extension, false) !== undefined;
  const inSight = linesTouched(state.doc, [from, to]).filter((number) => {
    const start = state.doc.line(number).from;
    return !isFiltered || hiddenAt(state, [start, start]).length === 0;
  });
  const all = lineCount(ownWork().subject);
  const lines = [...new Set(inSight.map((number) => shownNumber(subject, number)))]
    .filter((number) => number <= all)
    .sort((a, b) => a - b);
  // A place in the text that reaches a regex is no place in the subject.
  const isKnown = !isDerived && !untried && (focus.kind === 'cursor' || currentPicture() !== null);
  if (lines.length === 0 || lines.length === all) return null;
  return { lines, place: isKnown ? selectedPlace() : null, shown: textOfLines(state.doc, inSight).join('') };
}

/** The lines that the user has chosen to share, or null for the whole subject. */
export const OnlyLinesContext = createContext<SelectedLines | null>(null);

export const useOnlyLines = (): SelectedLines | null => use(OnlyLinesContext);

function sharedOf(piece: WorkPiece, only: SelectedLines | null): OpenWork {
  return only ? withOnlyLines(keptWork(piece), only.lines, only.place) : keptWork(piece);
}

/** The open work with what the user is looking at, and with only the selected lines if the user has chosen that. */
export const sharedWork = (only: SelectedLines | null): OpenWork => sharedOf(useDesk.getState().open, only);

/** The same for a component. It is the same object until the work or the choice changes. */
export function useSharedWork(): OpenWork {
  const work = useDesk(({ open }) => open.work);
  const standIn = useDesk(({ open }) => open.standIn);
  const only = useOnlyLines();
  return useMemo(() => sharedOf({ ...useDesk.getState().open, work, standIn }, only), [work, standIn, only]);
}

/** The link to that work. While the next is being written, the last one stays and is not current. */
export function useSharedLink(): (WrittenLink & { isCurrent: boolean }) | null {
  const written = useWritten(useSharedWork(), linkTo);
  return written && { ...written.result, isCurrent: written.isCurrent };
}
