/** The lines without a match: moving among them, and showing only one kind of line. */
import type { Text } from '@codemirror/state';
import { create } from 'zustand';
import { currentPicture, useResults } from '../connection/results.ts';
import { lookAt, useWork } from '../work/store.ts';
import type { Unmatched } from '../worker/findings/search.ts';

export type ShownLines = 'all' | 'with' | 'without';

/** Null while the bar that chooses is closed. */
export const useShownLines = create<{ shown: ShownLines | null }>(() => ({ shown: null }));

useWork.subscribe(
  ({ loads, standIn }, before) =>
    (loads !== before.loads || !standIn !== !before.standIn) && useShownLines.setState({ shown: null }),
);

/** Null unless they are known for the work as it is now. */
export function currentUnmatched(): Unmatched | null {
  const { unmatched } = useResults.getState();
  return unmatched?.revision === useWork.getState().revision ? unmatched.lines : null;
}

/** Where the selection is in the subject. The focus is ahead of it while the worker has yet to answer. */
export function selectedPlace(): number {
  const { focus, subject } = useWork.getState();
  const selection = currentPicture()?.selection;
  if (focus.kind === 'cursor') return Math.min(focus.at, subject.length);
  return selection?.kind === 'match'
    ? selection.groups[0]![0]
    : selection?.kind === 'line'
      ? selection.line[0]
      : 0;
}

/** The end of the next or previous line without a match, going round at the ends. */
export function neighbour({ runs }: Unmatched, subject: Text, at: number, by: 1 | -1): number {
  const { from, to } = subject.lineAt(at);
  if (by > 0) {
    const end = runs.findIndex((place, i) => i % 2 === 1 && place > to);
    return subject.lineAt(end < 0 ? runs[0] : Math.max(runs[end - 1], to + 1)).to;
  }
  const start = runs.findLastIndex((place, i) => i % 2 === 0 && place < from);
  return start < 0 ? runs.at(-1)! : Math.min(runs[start + 1], from - 1);
}

export function moveToUnmatched(by: 1 | -1): void {
  const lines = currentUnmatched();
  if (!lines?.count) return;
  if (useShownLines.getState().shown === 'with') useShownLines.setState({ shown: 'all' });
  const at = neighbour(lines, useWork.getState().subject, selectedPlace(), by);
  lookAt({ focus: { kind: 'cursor', at }, step: null });
}
