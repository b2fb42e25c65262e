/** Where the user is in the subject. Lines count from 0. */
import { useScope } from '../../connection/matchWorker.ts';
import { type Results, useResults } from '../../connection/results.ts';
import { useWork, type WorkState } from '../../work/store.ts';
import { FIRST_MATCH } from '../../work/work.ts';

/** The first line that the subject's editor has drawn. */
export function useTopLine(): number {
  const at = useScope(({ viewport }) => viewport[0]?.[0] ?? 0);
  return useWork(({ subject }) => subject.lineAt(Math.min(at, subject.length)).number - 1);
}

function lineOfSelection({ picture }: Results): number {
  const selection = picture?.selection;
  if (!selection || selection.kind === 'none') return 0;
  const [start] = selection.kind === 'match' ? selection.groups[0]! : selection.line;
  return picture.subject.lineAt(start).number - 1;
}

/** With no regex there is no match to select, so the cursor gives the line. Null if there is a regex. */
function lineOfCursor({ pattern, focus, subject }: WorkState): number | null {
  if (pattern !== '') return null;
  return focus.kind === 'cursor' ? subject.lineAt(Math.min(focus.at, subject.length)).number - 1 : 0;
}

/** The line of the selected match. It is 0 while it is not wanted, so that it costs no render. */
export function useSelectedLine(isWanted: boolean): number {
  const matched = useResults((results) => (isWanted ? lineOfSelection(results) : 0));
  return useWork((work) => (isWanted ? lineOfCursor(work) : null)) ?? matched;
}

/** Whether the user has chosen a match or a line. Until then, an output is shown from its top. */
export const useHasChosen = (): boolean => useWork(({ focus }) => focus !== FIRST_MATCH);
