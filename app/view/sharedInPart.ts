/** The work for which Share was last told to leave out lines of the subject. The tab remembers it over a reload. */
import { IS_EMBEDDED } from '../links/embedded.ts';
import { keyOf } from '../storage/largeSubjects.ts';
import type { WorkPiece } from '../work/piece.ts';
import { useDesk } from '../work/store.ts';

const KEY = 'leftmost.sharedInPart';

function recall(): Set<string | undefined> {
  try {
    return new Set(JSON.parse(sessionStorage.getItem(KEY)!) as string[]);
  } catch {
    return new Set();
  }
}

/** The ids of those pieces, and their lasting names. An embedded view has no Share, and must not touch storage. */
export const sharedInPart = IS_EMBEDDED ? new Set<string | undefined>() : recall();

/** A reload gives a piece a new id. A link that was never edited has no draft, and is known by its subject. */
const lastingName = ({ owner, work, saved }: WorkPiece): string | undefined =>
  owner === 'borrowed' ? keyOf(work.subject) : saved?.draft.id;

/** For the open piece. */
export function setSharedInPart(isOn: boolean): void {
  const { open } = useDesk.getState();
  for (const name of [open.id, lastingName(open)]) if (name) sharedInPart[isOn ? 'add' : 'delete'](name);
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...sharedInPart]));
  } catch {
    // Storage is blocked or full. The choice then lasts until a reload.
  }
}

useDesk.subscribe(({ open }, { open: before }) => {
  const isRenamed = sharedInPart.size > 0 && (open.id !== before.id || open.saved !== before.saved);
  if (isRenamed && (sharedInPart.has(open.id) || sharedInPart.has(lastingName(open)))) setSharedInPart(true);
});
