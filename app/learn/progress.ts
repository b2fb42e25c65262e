/** What has been solved and typed in the course. Each exercise has its own key, so two tabs do not collide. */
import { create } from 'zustand';
import { msg } from '../../engine/message.ts';
import { fromRecord, toRecord, type WorkRecord } from '../links/record.ts';
import { dismiss, report } from '../notices.ts';
import { readStored, storedKeys, type WriteResult, writeStored } from '../storage/localStorage.ts';
import { BLANK_WORK, type Work } from '../work/work.ts';

/** The part of the work that an exercise keeps. */
export type Submission = Pick<Work, 'pattern' | 'command' | 'options' | 'system'>;

export interface Progress {
  solved: boolean;
  /** The pattern. */
  answer?: string;
  /** The rest of the answer, as the keys of a link. Without it, that is as the exercise begins. */
  rest?: WorkRecord;
}

const KEY = 'exercise.';

function read(id: string): Progress {
  const { solved, answer, rest } = (readStored(KEY + id) ?? {}) as Record<string, unknown>;
  return {
    solved: solved === true,
    answer: typeof answer === 'string' ? answer : undefined,
    rest: rest && typeof rest === 'object' ? (rest as WorkRecord) : undefined,
  };
}

export const useProgress = create<Record<string, Progress | undefined>>(() =>
  Object.fromEntries(storedKeys(KEY).map((id) => [id, read(id)])),
);

/** The exercises whose last write failed, so that this tab knows more than storage does. */
const unsaved = new Set<string>();

function latest(id: string): Progress {
  return unsaved.has(id) ? useProgress.getState()[id]! : read(id);
}

function record(id: string, change: Partial<Progress>): void {
  const progress = { ...latest(id), ...change };
  useProgress.setState({ [id]: progress });
  const hadFailed = unsaved.size > 0;
  if (writeStored(KEY + id, { v: 1, ...progress }) === 'saved') unsaved.delete(id);
  else unsaved.add(id);
  if (unsaved.size === 0) dismiss('progress');
  else if (!hadFailed)
    report(
      'progress',
      'problem',
      msg`This browser is not saving your answers. They will be lost when you leave the page.`,
    );
}

export function answerOf({ pattern, command, options, system }: Submission): Submission {
  return { pattern, command, options, system };
}

function restOf(answer: Submission): WorkRecord {
  return toRecord({ ...BLANK_WORK, ...answerOf(answer), pattern: '' });
}

export function isSameAnswer(a: Submission, b: Submission): boolean {
  return a.pattern === b.pattern && JSON.stringify(restOf(a)) === JSON.stringify(restOf(b));
}

export function recordSolved(id: string): void {
  record(id, { solved: true });
}

export function recordAnswer(id: string, answer: Submission): void {
  record(id, { answer: answer.pattern, rest: restOf(answer) });
}

export function answerIn({ answer, rest }: Progress, start: Submission): Submission {
  return { ...answerOf(rest ? fromRecord(rest).work : start), pattern: answer ?? start.pattern };
}

export const savedAnswer = (id: string, start: Submission): Submission => answerIn(latest(id), start);

/** With what other tabs have saved, and what only this tab knows. */
export function allProgress(): Record<string, Progress> {
  return Object.fromEntries([...storedKeys(KEY), ...unsaved].map((id) => [id, latest(id)]));
}

/** For an import. If storage does not take the change, nothing changes. */
export function addProgress(id: string, change: Partial<Progress>): WriteResult {
  const result = writeStored(KEY + id, { v: 1, ...latest(id), ...change });
  if (result === 'saved') record(id, change);
  return result;
}
