import { ENGLISH, type Slot, word } from '../../engine/message.ts';

/** Puts a message into the page's language. The page words messages only here, and the worker never does. */
export function inWords(message: Slot): string {
  return word(message, ENGLISH);
}
