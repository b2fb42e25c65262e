/** The worker that matches the pattern. `results.ts` holds what it finds. */
import { create } from 'zustand';
import type { Span } from '../../engine/span.ts';
import { useWork } from '../work/store.ts';
import type { FindingName, InputOf } from '../worker/findings/index.ts';
import { Connection, useQuestion } from './connection.ts';
import {
  GRACE_MS,
  latestResults,
  markOverdue,
  type OtherFinding,
  receive,
  receiveInFrame,
  type Results,
  useResults,
} from './results.ts';

/** How much of the subject is to be searched. */
export const useScope = create(() => ({
  /** The parts of the subject that the editor has drawn. */
  viewport: [[0, 4000]] as Span[],
  /** The revision whose count the user stopped. */
  stoppedRevision: -1,
}));

export const matchWorker = new Connection('engine-code', {
  subject: () => useWork.getState().subject,
  query(asked) {
    const { revision, pattern, options, focus, step, stepView, isUnread, untried } = useWork.getState();
    const { viewport, stoppedRevision } = useScope.getState();
    if (isUnread) return null;
    // The step is part of the work, so it goes out with the change that it belongs to.
    if (step !== null) asked.step = { at: step, view: stepView, focus };
    const stopped = stoppedRevision === revision;
    return { revision, pattern, options, viewport, focus, stopped, isUntried: untried !== null, asked };
  },
  receive,
});

/** Runs just before the frame that shows an edit, which can then show its highlights too. */
function lookForMarks(): void {
  const { revision } = useWork.getState();
  const marks = latestResults.getState().marks?.revision !== revision && matchWorker.takeMarks(revision);
  if (marks) receiveInFrame(revision, marks);
}

export function startMatching(): void {
  useWork.subscribe(({ revision }, before) => {
    if (revision === before.revision) return;
    requestAnimationFrame(lookForMarks);
    setTimeout(markOverdue, GRACE_MS, revision);
  });
  setTimeout(markOverdue, GRACE_MS, useWork.getState().revision);
  matchWorker.start(useWork, useScope);
}

export function useAsk<Name extends FindingName>(name: Name, input: InputOf<Name> | null): void {
  useQuestion(matchWorker, name, input);
}

/** Asks for a finding, unless the input is null, and gives its last answer. Those about the selection are in the picture. */
export function useFinding<Name extends OtherFinding>(
  name: Name,
  input: InputOf<Name> | null,
): Results[Name] {
  useAsk(name, input);
  return useResults((results) => (input === null ? undefined : results[name]));
}
