/** Each pane's share of the workspace, in percent. It is remembered on this device. */
import { create } from 'zustand';
import { readStored, writeStored } from '../storage/localStorage.ts';

export type Orientation = 'vertical' | 'horizontal';
export type Shares = Record<string, number>;

const AT_FIRST: Record<Orientation, Shares> = {
  vertical: { nfa: 50, lower: 50 },
  horizontal: { subject: 35, results: 39, tree: 26 },
};
export const SMALLEST_SHARE = 12;

function stored(orientation: Orientation): Shares {
  const found = readStored(`panes.${orientation}`) as Shares | null;
  const shares = Object.keys(AT_FIRST[orientation]).map((id) => [id, found?.[id] ?? NaN] as const);
  const isSound = shares.every(
    ([, share]) => Number.isFinite(share) && share > SMALLEST_SHARE - 1 && share < 100,
  );
  return isSound ? Object.fromEntries(shares) : AT_FIRST[orientation];
}

export const useShares = create<Record<Orientation, Shares>>(() => ({
  vertical: stored('vertical'),
  horizontal: stored('horizontal'),
}));

export function rememberShares(orientation: Orientation, shares: Shares): void {
  writeStored(`panes.${orientation}`, shares);
}
