/**
 * The clock by which a pause in typing begins a new step of Undo. It stands still while an input method composes:
 * choosing a word takes time, and Undo must not bring back the letters that were typed to find it.
 */
let stoppedAt: number | null = null;
let skipped = 0;

export const typingTime = (): number => (stoppedAt ?? performance.now()) - skipped;

export function stopTypingClock(): void {
  stoppedAt ??= performance.now();
}

export function startTypingClock(): void {
  if (stoppedAt !== null) skipped += performance.now() - stoppedAt;
  stoppedAt = null;
}
