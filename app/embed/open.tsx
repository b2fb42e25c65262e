/**
 * Starts the embedded view. It puts the link's work on the desk itself, and starts no session, so it never follows
 * or writes the address. `storage/localStorage.ts` keeps it from saved work and settings.
 */
import type { ReactNode } from 'react';
import { msg } from '../../engine/message.ts';
import { embeddingOf, readEmbeddedLink, withoutEmbedding } from '../links/embedLink.ts';
import { PAGE_TITLE } from '../locales/pageTexts.ts';
import { inWords, useCatalogue } from '../locales/words.ts';
import { dismiss, useNotices } from '../notices.ts';
import { visit } from '../work/desk.ts';
import { newPiece } from '../work/piece.ts';
import { useDesk } from '../work/store.ts';
import { toOpenWork } from '../work/work.ts';
import { Embedded, Unopened } from './Embedded.tsx';
import { showOnly } from './panels.ts';

/** Returns the page. */
export async function openEmbedded(): Promise<ReactNode> {
  const { hash } = location;
  const { panels, theme } = embeddingOf(hash);
  if (theme) document.documentElement.dataset.theme = theme;
  // The catalogue may have come already, or may come later.
  const setTitle = (): void => void (document.title = inWords(PAGE_TITLE));
  useCatalogue.subscribe(setTitle);
  setTitle();
  // The host page has given its frame another link.
  addEventListener('hashchange', () => location.reload());
  // Nothing is saved here, and that is no fault.
  useNotices.subscribe(() => dismiss('storage'));

  const link = await readEmbeddedLink(hash);
  if (link.kind === 'refused') return <Unopened message={link.message} />;
  if (link.kind !== 'work')
    return (
      <Unopened
        message={msg`A lesson or an exercise opens only in the full Leftmost page.`}
        hash={withoutEmbedding(hash)}
      />
    );
  useDesk.setState((desk) => visit(desk, newPiece(toOpenWork(link.work), 'borrowed'), null));
  showOnly(panels);
  return <Embedded warning={link.warning} />;
}
