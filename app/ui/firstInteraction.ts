/** Resolves at the user's first move. Code that only responds to input waits for it, and so stays off the first load. */
export const firstInteraction = new Promise<void>((resolve) => {
  for (const type of ['pointerover', 'pointerdown', 'keydown', 'focusin']) {
    addEventListener(type, () => resolve(), { once: true, capture: true, passive: true });
  }
});
