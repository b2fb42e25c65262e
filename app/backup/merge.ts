/** Adds an exported file to what this browser holds. It changes no piece and no answer that is there. */
import { msg } from '../../engine/message.ts';
import { keyOfBytes } from '../files/keyOfBytes.ts';
import { exerciseWork } from '../learn/goals.ts';
import { LESSONS } from '../learn/lessons/index.ts';
import { addProgress, allProgress, answerIn, isSameAnswer, type Progress } from '../learn/progress.ts';
import { APP_LIMITS } from '../limits.ts';
import { inWords } from '../locales/words.ts';
import { PREVIEW } from '../storage/autosave.ts';
import { deleteDraft, dropUnusedSubjects, writeDraft } from '../storage/drafts.ts';
import { besideSubject } from '../storage/findWork.ts';
import { putSubject } from '../storage/indexedDb.ts';
import { keyOf } from '../storage/largeSubjects.ts';
import type { WriteResult } from '../storage/localStorage.ts';
import { listMyWork } from '../storage/myWork.ts';
import type { Desk } from '../work/desk.ts';
import { randomId } from '../work/piece.ts';
import type { StoredDraft } from '../work/saved.ts';
import { lineWork, toText, type Work } from '../work/work.ts';
import type { Backup, BackupPiece, FileContent } from './format.ts';

export interface Merged {
  /** Pieces that were added, that were here already, and that storage did not take. */
  added: number;
  known: number;
  refused: number;
  /** Of those that were added, the ones whose original file storage did not take. */
  withoutFile: number;
  /** Exercises that got an answer or became solved, and those for which storage took nothing. */
  exercises: number;
  refusedExercises: number;
  /** Answers that differ from the one here, and were added as pieces. */
  otherAnswers: number;
  /** Why storage refused something. */
  failure: Exclude<WriteResult, 'saved'> | null;
}

const identityOf = (work: Work, { fileName = '', exerciseForm }: Partial<BackupPiece> = {}): string =>
  JSON.stringify([
    besideSubject(work),
    keyOf([work.subject]),
    fileName,
    exerciseForm?.text ?? null,
    exerciseForm?.checks ?? 'lines',
  ]);

async function identitiesOn(desk: Desk): Promise<string[]> {
  const identities: string[] = [];
  for (const { work, readSubject, fileName, exerciseForm } of listMyWork(desk))
    identities.push(
      identityOf({ ...work, subject: (await readSubject()) ?? '' }, { fileName, exerciseForm }),
    );
  return identities;
}

/** Keys are made anew, so that no file can put other text under the key of a subject that is here. */
const keyOfContent = (content: FileContent): string =>
  typeof content === 'string' ? keyOf([content]) : keyOfBytes(content);

const putContent = (key: string, content: FileContent): Promise<WriteResult> =>
  putSubject(key, typeof content === 'string' ? toText(content) : content);

function draftOf({ file, savedAt, ...rest }: BackupPiece): StoredDraft {
  const draft = { ...rest, id: randomId(), writer: randomId(), savedAt: Math.min(savedAt, Date.now()) };
  if (!file) return draft;
  const { content, ...details } = file;
  return { ...draft, file: { ...details, key: keyOfContent(content) } };
}

/** Either the whole draft is stored, or none of it. */
async function store(draft: StoredDraft): Promise<WriteResult> {
  const { subject } = draft.work;
  if (subject.length <= APP_LIMITS.subjectInDraft) return writeDraft(draft);
  const large = { key: keyOfContent(subject), edits: [], start: subject.slice(0, PREVIEW) };
  let result = await putContent(large.key, subject);
  if (result === 'saved') result = writeDraft({ ...draft, large, work: { ...draft.work, subject: '' } });
  // Another tab may have dropped it as unused just before the draft named it.
  if (result === 'saved') result = await putContent(large.key, subject);
  if (result === 'saved') return result;
  await deleteDraft(draft.id);
  return subject.length <= APP_LIMITS.subjectWithoutDatabase ? writeDraft(draft) : result;
}

/** The answer on its exercise's lines, or null if there is none. Only the course's exercises are known here. */
function answerWork(id: string, progress: Progress | undefined): Work | null {
  if (progress?.answer === undefined) return null;
  const exercise = LESSONS.flatMap(({ exercises }) => exercises).find((one) => one.id === id);
  const start = exercise ? exerciseWork(exercise) : lineWork('', '');
  const title = exercise
    ? msg`Imported answer to “${exercise.title}”`
    : msg`Imported answer to an exercise from a link`;
  const work = { ...start, ...answerIn(progress, start), title: inWords(title) };
  return (work.command ?? work.pattern) === '' ? null : work;
}

/** `openExercise` is the one in the panels. Its next key would replace an answer that was put in its place. */
export async function mergeBackup(desk: Desk, backup: Backup, openExercise?: string | null): Promise<Merged> {
  const counts = { added: 0, known: 0, refused: 0, withoutFile: 0 };
  const merged: Merged = { ...counts, exercises: 0, refusedExercises: 0, otherAnswers: 0, failure: null };
  const isSaved = (result: WriteResult): boolean => {
    if (result !== 'saved') merged.failure ??= result;
    return result === 'saved';
  };
  const here = await identitiesOn(desk);

  // Progress is small, so it comes before the pieces can take the room.
  const progress = new Map(Object.entries(allProgress()));
  for (const [id, theirs] of Object.entries(backup.exercises)) {
    const ours = progress.get(id);
    const [their, our] = [answerWork(id, theirs), answerWork(id, ours)];
    const isFree = !our && id !== openExercise;
    const change = {
      ...(theirs.solved && !ours?.solved && { solved: true }),
      ...(their && isFree && { answer: theirs.answer, rest: theirs.rest }),
    };
    let isKept = true;
    if (Object.keys(change).length > 0 && (isKept = isSaved(addProgress(id, change)))) merged.exercises++;
    if (their && !isFree && !(our && isSameAnswer(our, their)) && !here.includes(identityOf(their))) {
      if (isSaved(writeDraft(draftOf({ work: their, savedAt: Date.now(), lacksSubject: false })))) {
        merged.otherAnswers++;
        here.push(identityOf(their));
      } else isKept = false;
    }
    if (!isKept) merged.refusedExercises++;
  }

  for (const piece of backup.pieces) {
    // Each piece here stands for one in the file, so two that are alike both arrive.
    const twin = here.indexOf(identityOf(piece.work, piece));
    const draft = draftOf(piece);
    if (twin >= 0) here.splice(twin, 1);
    const outcome = twin >= 0 ? 'known' : isSaved(await store(draft)) ? 'added' : 'refused';
    merged[outcome]++;
    if (outcome === 'refused' || !piece.file) continue;
    const result = await putContent(draft.file!.key, piece.file.content);
    if (outcome === 'added' && !isSaved(result)) merged.withoutFile++;
  }
  await dropUnusedSubjects();
  return merged;
}
