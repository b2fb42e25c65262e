/** What the worker found. Each part names the revision that it is true of. */
import type { Text } from '@codemirror/state';
import { create } from 'zustand';
import type { Findings, Selection, Structure } from '../worker/protocol.ts';
import { useWork } from './store.ts';
import type { MatchOptions } from './work.ts';

export type Stamped<T> = T & { revision: number };

/** One consistent view of a pattern that compiled. It stays, marked as stale, while the next is half typed. */
export interface Picture extends Partial<Pick<Findings, 'why' | 'step'>> {
  revision: number;
  pattern: string;
  subject: Text;
  options: MatchOptions;
  structure: Structure;
  selection: Selection;
}

type Slot = 'reading' | 'marks' | 'tally' | 'page' | 'output' | 'tests';

export type Results = { [Name in Slot]?: Stamped<Findings[Name]> } & { picture?: Picture };

export const useResults = create<Results>(() => ({}));

export function receive(
  revision: number,
  { structure, selection, why, step, ...slots }: Partial<Findings>,
): void {
  const { revision: current, pattern, subject, options } = useWork.getState();
  if (revision !== current) return;
  const change: Results = Object.fromEntries(
    Object.entries(slots).map(([name, value]) => [name, { ...value, revision }]),
  );

  let { picture } = useResults.getState();
  if (selection)
    picture = { revision, pattern, subject, options, selection, structure: structure ?? picture!.structure };
  if (picture && why !== undefined) picture = { ...picture, why };
  if (picture && step !== undefined) picture = { ...picture, step };
  useResults.setState({ ...change, picture });
}

export function useIsCurrent(result: { revision: number } | undefined): boolean {
  return useWork(({ revision }) => revision === result?.revision);
}

/** The picture, if it is of the work as it is now. */
export function currentPicture(): Picture | null {
  const { picture } = useResults.getState();
  return picture?.revision === useWork.getState().revision ? picture : null;
}
