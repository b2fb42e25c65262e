/** What the worker found. Each part names the revision that it is true of. */
import type { Text } from '@codemirror/state';
import { create, createStore } from 'zustand';
import { useWork } from '../work/store.ts';
import type { MatchOptions } from '../work/work.ts';
import type { FindingName, InputOf, OutputOf, SelectionFinding } from '../worker/findings/index.ts';
import type { FindingUpdate, PartialResults } from '../worker/messages.ts';
import type { Basics, Selection, Structure } from '../worker/protocol.ts';

export type Stamped<T> = T & { revision: number };

/** A finding as it last came. It may be of an older revision or input, and a long one may not be done. */
export type FindingAnswer<Name extends FindingName> = Stamped<OutputOf<Name>> & {
  input: InputOf<Name>;
  isDone: boolean;
};

type Answers<Names extends FindingName> = { [Name in Names]?: FindingAnswer<Name> };

/** One consistent view of a pattern that compiled. It stays, marked as stale, while the next is half typed. */
export interface Picture extends Answers<SelectionFinding> {
  revision: number;
  /** Changes when other work is loaded, so that panels forget their scrolling, folds and zoom. */
  loads: number;
  pattern: string;
  subject: Text;
  options: MatchOptions;
  structure: Structure;
  selection: Selection;
}

export type OtherFinding = Exclude<FindingName, SelectionFinding>;

export type Results = {
  [Name in 'reading' | 'marks' | 'tally']?: Stamped<Basics[Name]>;
} & Answers<OtherFinding> & { picture?: Picture };

/** The results as soon as they arrive. The subject's highlights are drawn from this. */
export const latestResults = createStore<Results>(() => ({}));

/** The same for everything else, but a new revision comes one frame later, so that the panels never delay the highlights. */
export const useResults = create<Results>(() => ({}));

let publishedRevision = 0;
let isWaitingForFrame = false;

function publish(revision: number): void {
  const results = latestResults.getState();
  publishedRevision = revision;
  useResults.setState(results);
  if (results.reading?.error) markOverdue(results.reading.revision);
}

function publishAfterFrame(revision: number): void {
  isWaitingForFrame = true;
  requestAnimationFrame(() =>
    setTimeout(() => {
      isWaitingForFrame = false;
      publish(revision);
    }),
  );
}

/** For marks that are painted in the frame that is under way. The panels then have nothing to wait for. */
export function receiveInFrame(revision: number, data: Int32Array): void {
  publishedRevision = revision;
  latestResults.setState({ marks: { data, revision } });
}

export function answerOf({ name, output, input, isDone }: FindingUpdate, revision: number): object {
  return { [name]: output ? { ...output, revision, input, isDone } : undefined };
}

export function receive(
  revision: number,
  { structure, selection, found = [], ...basics }: PartialResults,
): void {
  const { revision: current, loads, pattern, subject, options } = useWork.getState();
  if (revision !== current) return;
  const change: Results = Object.fromEntries(
    Object.entries(basics).map(([name, value]) => [name, { ...value, revision }]),
  );

  if (!selection && found.length === 0 && Object.keys(change).length === 0) return;

  let { picture } = latestResults.getState();
  // The last good picture stands in for a half-typed pattern, but it says nothing about other work.
  if (basics.reading?.error && picture && picture.loads !== loads) {
    picture = undefined;
    change.marks = { data: new Int32Array(), revision };
  }
  if (options.perl !== undefined) picture = undefined;
  if (selection)
    picture = {
      revision,
      loads,
      pattern,
      subject,
      options,
      selection,
      structure: structure ?? picture!.structure,
    };
  for (const update of found) {
    const answer = answerOf(update, revision);
    if (update.isOfSelection) picture &&= { ...picture, ...answer };
    else Object.assign(change, answer);
  }
  latestResults.setState({ ...change, picture });
  if (isWaitingForFrame) return;
  if (revision === publishedRevision || document.hidden) publish(revision);
  else publishAfterFrame(revision);
}

export function useIsCurrent(result: { revision: number } | undefined): boolean {
  return useWork(({ revision }) => revision === result?.revision);
}

/**
 * An answer nearly always comes within a frame or two. Dimming the page for that long would flicker, and
 * cost more than the answer. So a result looks stale only when a newer one is overdue, or will not come.
 */
export const GRACE_MS = 100;

/** The newest revision whose answer is overdue. */
export const useOverdue = create(() => ({ revision: 0 }));

export function markOverdue(revision: number): void {
  if (revision > useOverdue.getState().revision) useOverdue.setState({ revision });
}

export function useLooksStale(result: { revision: number } | undefined): boolean {
  return useOverdue(({ revision }) => result !== undefined && result.revision < revision);
}

/** The picture, if it is of the work as it is now. */
export function currentPicture(): Picture | null {
  const { picture } = useResults.getState();
  return picture?.revision === useWork.getState().revision ? picture : null;
}
