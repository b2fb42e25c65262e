/** The tab's address and history, and what ties each entry of that history to a piece of work. */
import type { Message } from '../../engine/message.ts';
import type { Bookmark } from '../work/desk.ts';
import type { WorkPosition } from '../work/work.ts';
import { keyOf } from './largeSubjects.ts';

/** What a history entry remembers, so that Back or a reload finds edits that are newer than its link. */
export interface HistoryEntry extends Bookmark {
  hash: string;
  /** Those of `draft`, which tell whether it has been written since, and by whom. */
  writer?: string;
  savedAt?: number;
  /** Which has more of the work, when one of them lacks some. */
  fuller?: 'link' | 'draft';
  /** The link could not be opened, so it is not that of the work. */
  isRefused?: boolean;
  /** An entry that an older release wrote has an English string here. */
  origin?: Message | string | null;
  position: WorkPosition;
}

export interface TabHistory {
  read(): { hash: string; entry: HistoryEntry | null };
  replace(entry: HistoryEntry): void;
  /** Adds a copy of the current entry, and moves on to it. */
  push(): void;
  /** The entry that this tab wrote last, if the page has been loaded again at an address that the tab has had. */
  recall(): HistoryEntry | undefined;
  /** Whether a piece was open in this tab, perhaps before a reload. */
  hasHad(piece: string): boolean;
}

/** `seen` holds pieces' ids and addresses' keys, the latest first. */
interface TabMemory {
  last?: HistoryEntry;
  seen: unknown[];
}

const KEY = 'leftmost.address';
const MOST_SEEN = 200;

function readMemory(): TabMemory {
  try {
    const { last, seen } = JSON.parse(sessionStorage.getItem(KEY)!) as TabMemory;
    return { last, seen: [...seen] };
  } catch {
    return { seen: [] };
  }
}

/**
 * A reload takes the address some time before the page ends. If the address changes in between, Chromium loads the
 * older one, with no entry at all. So the tab also keeps its last entry in `sessionStorage`.
 */
export const tabHistory: TabHistory = {
  read: () => ({ hash: location.hash, entry: history.state as HistoryEntry | null }),
  replace(entry) {
    try {
      history.replaceState(entry, '', location.pathname + location.search + entry.hash);
    } catch {
      // Safari allows only so many a minute. The next pause tries again.
    }
    try {
      const latestFirst = new Set([entry.piece, keyOf([entry.hash]), ...readMemory().seen]);
      sessionStorage.setItem(
        KEY,
        JSON.stringify({ last: entry, seen: [...latestFirst].slice(0, MOST_SEEN) }),
      );
    } catch {
      // Storage is blocked or full. The entry alone serves nearly always.
    }
  },
  push() {
    try {
      history.pushState(history.state, '');
    } catch {
      // The same limit. Back then passes over the piece, which is still under My work.
    }
  },
  recall() {
    const { last, seen } = readMemory();
    const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return load?.type !== 'navigate' && seen.includes(keyOf([location.hash])) ? last : undefined;
  },
  hasHad: (piece) => readMemory().seen.includes(piece),
};
