/** The page's end of the desk: the browser's events, and the actions that put other work in front. */
import type { Message } from '../../engine/message.ts';
import type { WrittenLink } from '../links/link.ts';
import { type Bookmark, type Desk, visit } from '../work/desk.ts';
import { newPiece } from '../work/piece.ts';
import { onceOpen, ownWork, useDesk } from '../work/store.ts';
import { toOpenWork, type Work } from '../work/work.ts';
import { Session, linkTo } from './session.ts';
import { tabHistory } from './tabHistory.ts';

const session = new Session(useDesk, tabHistory);

export const settle = (): Promise<void> => session.settle();
export const currentLink = (): Promise<WrittenLink> => linkTo(ownWork());
export const openOwnWork: Session['open'] = (bookmark, transition) => session.open(bookmark, transition);
export const deleteOwnWork = (bookmark: Bookmark): Promise<void> => session.remove(bookmark);

/** Makes one of the desk's transitions that may put another piece in front, such as `takeFile` or `enterCourse`. */
export function changeDesk<Rest extends unknown[]>(
  transition: (desk: Desk, ...rest: Rest) => Desk,
  ...rest: Rest
): void {
  void session.go((desk) => transition(desk, ...rest));
}

/** Opens something that is not the user's own. `origin` is for the bar that offers the way back. */
export function openWork(work: Work, origin: Message): void {
  changeDesk(visit, newPiece(toOpenWork(work), 'borrowed'), origin);
}

/** Opens a link as if it had been put in the address bar, so Back returns from it. */
export async function openLink(hash: string): Promise<void> {
  await session.settle();
  location.hash = hash;
}

export async function startSession(): Promise<void> {
  const save = (): void => session.autosave.save();
  addEventListener('hashchange', () => session.follow());
  addEventListener('popstate', () => session.followEntry());
  addEventListener('pagehide', save);
  document.addEventListener('visibilitychange', save);
  addEventListener('beforeunload', (event) =>
    session.wouldLose() ? event.preventDefault() : session.holdAddress(),
  );
  // A failure to load has its own notice, and saving goes on without it.
  onceOpen(
    ({ owner }) => owner === 'user',
    () =>
      import('./storageGuard.ts').then(
        ({ guardStorage }) => guardStorage(useDesk, session.autosave),
        () => undefined,
      ),
  );
  await session.follow(true);
}
