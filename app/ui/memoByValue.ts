import { type FunctionComponent, memo, type NamedExoticComponent } from 'react';

/** Compares plain data: arrays, object literals and primitives. */
function isSameData(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length && keys.every((key) => isSameData(first[key], second[key]))
  );
}

/**
 * Like `memo`, for props that are plain data. Each result from the worker is a fresh copy, though a keystroke
 * changes little of it.
 */
export function memoByValue<Props extends object>(
  component: FunctionComponent<Props>,
): NamedExoticComponent<Props> {
  return memo(component, isSameData);
}
