/**
 * Puts a lesson's example or one of its exercises in the panels. An exercise has no answer of its own: its
 * answer is the playground's pattern or command, with its options, so the two cannot disagree.
 */
import { useEffect } from 'react';
import { byBookmark } from '../storage/findWork.ts';
import { changeDesk } from '../storage/openWork.ts';
import { useChosenTabs } from '../view/tabs.ts';
import { visit } from '../work/desk.ts';
import { edit, endStandIn, newPiece, type WorkPiece } from '../work/piece.ts';
import { useDesk } from '../work/store.ts';
import { toOpenWork, type Work } from '../work/work.ts';
import { keptEffect } from './acrossLanguages.ts';
import { exampleWork, exerciseWork } from './goals.ts';
import type { Exercise, Lesson } from './lessons/types.ts';
import { useBench } from './onBench.ts';
import { noteOwnPiece, notePlace, ownPieceAt, placeIn, type LessonPlace } from './place.ts';
import { isSameAnswer, recordAnswer, savedAnswer } from './progress.ts';

/** An exercise with the work that it begins with. */
interface Opening {
  exercise: string;
  kind: Exercise['kind'];
  start: Work;
}

/** An exercise from a link. It takes the place of a lesson, and has no example. */
export type LoneExercise = Opening & Pick<Lesson, 'id'>;
export type Page = Lesson | LoneExercise;

/** Each place's piece as it was left, for the sake of its undo history. */
const left = new Map<string, WorkPiece>();
let openings = 0;

async function pieceLeftAt(key: string): Promise<WorkPiece | null> {
  const own = ownPieceAt(key);
  const piece = own ? await byBookmark(useDesk.getState(), { piece: own }) : left.get(key);
  return piece ? endStandIn(piece) : null;
}

function openingAt(page: Page, place: LessonPlace): Opening | undefined {
  if ('start' in page) return page;
  const exercise = page.exercises.find(({ id }) => id === place.exercise);
  return exercise && { exercise: exercise.id, kind: exercise.kind, start: exerciseWork(exercise) };
}

function exercisePiece(opening: Opening, { input }: LessonPlace, before: WorkPiece | null): WorkPiece {
  const start = {
    ...opening.start,
    ...(input && { subject: input.text, variables: input.variables }),
  };
  if (opening.kind === 'predict') return before ?? newPiece(toOpenWork(start), 'borrowed');
  const answer = savedAnswer(opening.exercise, start);
  if (before && isSameAnswer(before.work, answer)) return before;
  if (before?.owner === 'exercise') return edit(before, answer);
  // A piece of the user's own may have been worked on outside the course, so it is copied and not changed.
  return newPiece({ ...(before?.work ?? toOpenWork(start)), ...answer }, 'exercise');
}

/** Brings back what was left there, unless it is wanted `afresh`. Earlier edits then stay under My work. */
export async function goTo(page: Page, place: LessonPlace, afresh = false): Promise<void> {
  const opening = openingAt(page, place);
  const key = JSON.stringify([page.id, opening?.exercise, place.input]);
  const ticket = ++openings;
  if (afresh) noteOwnPiece(key, undefined);
  const before = afresh ? null : await pieceLeftAt(key);
  if (ticket !== openings || useDesk.getState().course?.lesson !== page.id) return;

  const piece = opening
    ? exercisePiece(opening, place, before)
    : (before ?? newPiece(toOpenWork(exampleWork(page as Lesson)), 'borrowed'));
  const kind = opening?.kind ?? 'example';
  notePlace(page.id, place);
  left.set(key, piece);
  useBench.setState(
    { ...place, exercise: opening?.exercise ?? null, lesson: page.id, key, piece: piece.id, kind },
    true,
  );
  changeDesk(visit, piece, null);
  useChosenTabs.setState({}, true);
}

/** Whether the panels hold that exercise, or with null the example. */
export function useIsLoaded(page: Page, exercise: string | null): boolean {
  const piece = useBench((bench) => bench?.lesson === page.id && bench.exercise === exercise && bench.piece);
  return useDesk(({ open }) => open.id === piece);
}

function fillBench(page: Page): () => void {
  const tabs = useChosenTabs.getState();
  const place = placeIn(page.id);
  // All exercises from links share one page's memory.
  void goTo(page, 'start' in page && place.exercise !== page.exercise ? { exercise: page.exercise } : place);
  return () => {
    useBench.setState(null, true);
    useChosenTabs.setState(tabs, true);
  };
}

/** Fills the panels while a page is shown, beginning where the learner left it. */
export function useBenchFor(page: Page): void {
  useEffect(() => keptEffect('bench', () => fillBench(page)), [page]);
}

useDesk.subscribe(({ open, course }, { open: before }) => {
  const bench = useBench.getState();
  if (open.id !== bench?.piece || open.id !== before.id || course?.lesson !== bench.lesson) return;
  left.set(bench.key, open);
  if (open.owner === 'user' && open.done !== before.done) noteOwnPiece(bench.key, open.id);
  if (bench.kind === 'example' || bench.kind === 'predict' || isSameAnswer(open.work, before.work)) return;
  // Going back to a pattern, to look at one regex, must not cost an exercise its command.
  const kept = bench.kind === 'command' ? (savedAnswer(bench.exercise!, before.work).command ?? '') : null;
  recordAnswer(bench.exercise!, { ...open.work, command: open.work.command ?? kept });
});
