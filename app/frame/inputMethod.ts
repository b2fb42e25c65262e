/** Typing through an input method, such as Pinyin, in any field. */
import { startTypingClock, stopTypingClock } from '../work/typingClock.ts';

const stop = (event: Event): void => event.stopPropagation();

/**
 * While a word is composed, Enter, Escape and the arrows belong to the input method. The page hears of them all the
 * same, so they are stopped at the field. Safari ends the word before it sends the key, and marks it only by its code.
 */
function keepKeyInField({ isComposing, keyCode, target }: KeyboardEvent): void {
  if (isComposing || keyCode === 229) target!.addEventListener('keydown', stop, { once: true });
}

export function listenForInputMethod(): void {
  addEventListener('keydown', keepKeyInField, true);
  addEventListener('compositionstart', stopTypingClock, true);
  // A field that is removed in the middle of a word never says that the word has ended.
  for (const type of ['compositionend', 'focusin']) addEventListener(type, startTypingClock, true);
}
