import type { ReactNode } from 'react';

export function MakeExercise(): ReactNode {
  return null;
}
