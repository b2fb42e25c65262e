import type { ReactNode } from 'react';

export function Embed(): ReactNode {
  return null;
}
