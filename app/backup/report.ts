/** What an import has done, in words. */
import { type Message, msg, plural, sentences } from '../../engine/message.ts';
import type { Merged } from './merge.ts';

export interface Report {
  severity: 'info' | 'warning' | 'error';
  message: Message;
}

const FAILURES = {
  full: msg`Browser storage is full. Delete some work here, and import the file again to add the rest.`,
  blocked: msg`This browser does not let Leftmost store it. Keep the file.`,
};

/** No sentence for a count of 0. */
const about = (count: number, one: Message, other: Message): Message | false =>
  count > 0 && plural(count, one, other);

export function reportOnMerge(merged: Merged): Report {
  const { added, known, refused, withoutFile, exercises, refusedExercises, otherAnswers, failure } = merged;
  return {
    severity: failure ? 'warning' : 'info',
    message: sentences(
      !failure && added + exercises + otherAnswers === 0 && msg`The file holds nothing new.`,
      about(added, msg`${added} piece of work was added.`, msg`${added} pieces of work were added.`),
      about(known, msg`${known} piece was already here.`, msg`${known} pieces were already here.`),
      about(
        exercises,
        msg`Progress in ${exercises} exercise was added.`,
        msg`Progress in ${exercises} exercises was added.`,
      ),
      about(
        otherAnswers,
        msg`${otherAnswers} exercise has another answer here. That answer stays, and the imported one is in the list.`,
        msg`${otherAnswers} exercises have other answers here. Those answers stay, and the imported ones are in the list.`,
      ),
      about(refused, msg`${refused} piece was not imported.`, msg`${refused} pieces were not imported.`),
      about(
        refusedExercises,
        msg`Progress in ${refusedExercises} exercise was not imported.`,
        msg`Progress in ${refusedExercises} exercises was not imported.`,
      ),
      about(
        withoutFile,
        msg`${withoutFile} piece has its subject, but not the file that it was read from.`,
        msg`${withoutFile} pieces have their subjects, but not the files that they were read from.`,
      ),
      failure && FAILURES[failure],
    ),
  };
}
