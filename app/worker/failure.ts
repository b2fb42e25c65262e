/** Errors that the user is told of. As in a `RegexError`, `reason` is the message as data. */
import { type Message, msg, word } from '../../engine/message.ts';

export const failure = (reason: Message, options?: ErrorOptions): Error =>
  Object.assign(new Error(word(reason), options), { reason });

/** What to show for an error, such as that of a task. A bug has only the browser's own words. */
export const reasonOf = (error: Error & { reason?: Message }): Message =>
  error.reason ?? msg`Leftmost had an unexpected error: ${error.message}`;
