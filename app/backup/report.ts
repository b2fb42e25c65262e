/** What an import has done, in words. */
import { type Message, msg, plural, sentences } from '../../engine/message.ts';
import type { Merged } from './merge.ts';

export interface Report {
  severity: 'info' | 'warning' | 'error';
  message: Message;
}

const FAILURES = {
  full: msg`Browser storage is full. Delete some items in My work, and import the file again to add the rest.`,
  blocked: msg`This browser does not let Leftmost store your work. Keep the file.`,
};

/** No sentence for a count of 0. */
const about = (count: number, one: Message, other: Message): Message | false =>
  count > 0 && plural(count, one, other);

export function reportOnMerge(merged: Merged): Report {
  const { added, known, refused, withoutFile, exercises, refusedExercises, otherAnswers, failure } = merged;
  return {
    severity: failure ? 'warning' : 'info',
    message: sentences(
      !failure && added + exercises + otherAnswers === 0 && msg`The file contains nothing new.`,
      about(added, msg`${added} item was added.`, msg`${added} items were added.`),
      about(known, msg`${known} item was already here.`, msg`${known} items were already here.`),
      about(
        exercises,
        msg`Progress in ${exercises} exercise was added.`,
        msg`Progress in ${exercises} exercises was added.`,
      ),
      about(
        otherAnswers,
        msg`${otherAnswers} exercise already has a different answer here. That answer is kept, and the imported answer was added to the list.`,
        msg`${otherAnswers} exercises already have different answers here. Those answers are kept, and the imported answers were added to the list.`,
      ),
      about(refused, msg`${refused} item was not imported.`, msg`${refused} items were not imported.`),
      about(
        refusedExercises,
        msg`Progress in ${refusedExercises} exercise was not imported.`,
        msg`Progress in ${refusedExercises} exercises was not imported.`,
      ),
      about(
        withoutFile,
        msg`${withoutFile} item was imported with its subject, but without the original file of that subject.`,
        msg`${withoutFile} items were imported with their subjects, but without the original files of those subjects.`,
      ),
      failure && FAILURES[failure],
    ),
  };
}
