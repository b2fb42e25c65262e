let isPending = false;

/**
 * Call it just before the panels change. It asks for their frame before they are rendered, so that it can follow at
 * once if its time comes meanwhile. If it has to be waited for, the page is laid out during the wait.
 */
export function hurryFrame(): void {
  requestAnimationFrame(() => undefined);
  if (isPending) return;
  isPending = true;
  setTimeout(() => {
    isPending = false;
    if (!document.hidden) document.body.getBoundingClientRect();
  });
}
