/** Runs `act` once after a burst of calls. One action may change several stores: a microtask joins them, and adds no delay. */
export function batched(act: () => void): () => void {
  let isScheduled = false;
  return () => {
    if (isScheduled) return;
    isScheduled = true;
    queueMicrotask(() => {
      isScheduled = false;
      act();
    });
  };
}
