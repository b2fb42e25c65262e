/**
 * While an input method composes a word, Enter, Escape and the arrows are its own. The page hears of them all the
 * same, so they are stopped at the field. Safari ends the word before it sends the key, and marks it only by its code.
 */
export function leaveKeysToInputMethod(): void {
  const stop = (event: Event): void => event.stopPropagation();
  addEventListener(
    'keydown',
    ({ isComposing, keyCode, target }) => {
      if (isComposing || keyCode === 229) target!.addEventListener('keydown', stop, { once: true });
    },
    true,
  );
}
