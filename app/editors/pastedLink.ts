/** A Leftmost link that is pasted into the pattern is held back, so that it does not replace what is there. */
import { type ChangeSet, EditorState, type Extension, StateEffect } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { create } from 'zustand';
import { IS_EMBEDDED } from '../links/embedded.ts';
import { linkIn } from '../links/link.ts';

export interface PastedLink {
  hash: string;
  /** Lets the paste happen after all. */
  insert(): void;
}

/** Null again at the next change of the pattern. */
export const usePastedLink = create<{ link: PastedLink | null }>(() => ({ link: null }));

export const forgetPastedLink = (): void => usePastedLink.setState({ link: null });

const heldBack = StateEffect.define<{ hash: string; changes: ChangeSet }>();

export const holdBackLinks: Extension = [
  EditorState.transactionFilter.of((transaction) => {
    // An embedded view opens no other work.
    if (IS_EMBEDDED || !transaction.isUserEvent('input')) return transaction;
    const { changes } = transaction;
    let inserted = '';
    changes.iterChanges((...[, , , , text]) => (inserted += text.toString()));
    const hash = linkIn(inserted);
    return hash ? { effects: heldBack.of({ hash, changes }) } : transaction;
  }),
  EditorView.updateListener.of(({ view, transactions, docChanged }) => {
    if (docChanged) return forgetPastedLink();
    for (const effect of transactions.flatMap(({ effects }) => effects)) {
      if (!effect.is(heldBack)) continue;
      const { hash, changes } = effect.value;
      const insert = (): void => {
        const selection = view.state.selection.map(changes, 1);
        view.dispatch({ changes, selection, userEvent: 'input.paste', filter: false });
        view.focus();
      };
      usePastedLink.setState({ link: { hash, insert } });
    }
  }),
];
