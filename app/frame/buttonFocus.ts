/**
 * Safari focuses a clicked button only if it has a `tabindex`, and otherwise moves the focus away. Escape would
 * then miss what the button opened, and a button that goes when it loses the focus could not be clicked at all.
 */
export function focusClickedButtons(): void {
  addEventListener(
    'pointerdown',
    ({ target }) => (target as Element).closest('button:not([tabindex])')?.setAttribute('tabindex', '0'),
    { capture: true },
  );
}
