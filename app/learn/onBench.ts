/** Which part of the course is in the panels. A panel may import this, since it loads no more of the course. */
import { create } from 'zustand';
import { useDesk } from '../work/store.ts';
import type { Exercise } from './lessons/types.ts';
import type { LessonPlace } from './place.ts';

interface Bench extends LessonPlace {
  lesson: string;
  key: string;
  /** The piece that stands for the place. The panels may have gone on to another, such as a file. */
  piece: string;
  kind: Exercise['kind'] | 'example';
}

export const useBench = create<Bench | null>(() => null);

/** Whether the panels hold an exercise of one of these kinds. */
export function useIsExercise(...kinds: Bench['kind'][]): boolean {
  const piece = useBench((bench) => bench && kinds.includes(bench.kind) && bench.piece);
  return useDesk(({ open }) => open.id === piece);
}

/** Whether the command in the panels is the answer to an exercise. */
export const useIsCommandExercise = (): boolean => useIsExercise('command');
