/** Splits a message at the backquotes that mark code. Those in the user's own text stay text. */
import type { Slot } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';

/** Stands for a backquote that marks nothing. It is a noncharacter, which Unicode keeps for such uses. */
const PLAIN = '\ufdd0';

/** A string in a slot is code if the sentence has backquotes around the slot, or if it brings its own. */
function protect(slot: Slot, isCode: boolean): Slot {
  if (typeof slot === 'number') return slot;
  if (typeof slot === 'string') return slot.replace(isCode ? /`/g : /(?<=^`[^]*)`(?=[^]*`$)/g, PLAIN);
  if ('items' in slot) return { ...slot, items: slot.items.map((item) => protect(item, isCode)) };
  const isQuoted = (index: number): boolean => slot.text.split(`{${index}}`)[0].split('`').length % 2 === 0;
  return { ...slot, slots: slot.slots.map((inner, index) => protect(inner, isCode || isQuoted(index))) };
}

/** Prose and code in turns, beginning with prose. */
export function proseParts(message: Slot): string[] {
  return inWords(typeof message === 'string' ? message : protect(message, false))
    .split(/`(.+?)`(?!`)/s)
    .map((part) => part.replaceAll(PLAIN, '`'));
}
