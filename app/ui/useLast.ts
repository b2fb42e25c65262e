import { useState } from 'react';

/** The last value that there was, so that something stays on screen while the next is worked out. */
export function useLast<Value>(value: Value | undefined): Value | undefined {
  const [last, setLast] = useState(value);
  if (value !== undefined && value !== last) setLast(value);
  return value ?? last;
}
