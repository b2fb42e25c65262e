/** What the pattern and the subject editor have in common. */
import {
  Annotation,
  type ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  type StateEffect,
  StateField,
  type Text,
  type Transaction,
} from '@codemirror/state';
import { Decoration, type DecorationSet, Direction, EditorView } from '@codemirror/view';
import { msg } from '../../engine/message.ts';
import { inWords, useCatalogue } from '../locales/words.ts';
import { firstInteraction } from '../ui/firstInteraction.ts';
import { rightToLeftWords } from '../words/direction.ts';
import { INVISIBLE, UNREADABLE } from '../words/visible.ts';
import { farKeys } from './farKeys.ts';
import { invisibles } from './invisibles.ts';
import { keepCursor, withNewerSelection } from './keepCursor.ts';
import './editors.css';

/** Marks a change that came from the store, and so need not go back to it. */
const fromStore = Annotation.define<boolean>();

const isolate = Decoration.mark({ attributes: { dir: 'rtl' }, bidiIsolate: Direction.RTL });

/** Keeps operators in the order of typing, beside right-to-left words. The cursor needs to know of it too. */
const logicalOrder = StateField.define<DecorationSet>({
  create: ({ doc }) => isolates(doc),
  update: (set, { docChanged, newDoc }) => (docChanged ? isolates(newDoc) : set),
  provide: (field) => [EditorView.outerDecorations.from(field), EditorView.bidiIsolatedRanges.from(field)],
});

function isolates(doc: Text): DecorationSet {
  return Decoration.set(rightToLeftWords(doc.toString()).map((span) => isolate.range(...span)));
}

/**
 * Types over a selection. Left to themselves, Chrome and WebKit wrap the new text in the old text's styles, which
 * the Content-Security-Policy forbids.
 */
function typeOverSelection(event: InputEvent, view: EditorView): boolean {
  if (event.inputType !== 'insertText' || event.data === null || getSelection()?.type !== 'Range')
    return false;
  const range = getSelection()!.getRangeAt(0);
  const { main } = view.state.selection;
  // After its marks have been drawn anew, WebKit may report a collapsed range for text that is still selected.
  if (range.collapsed && main.empty) return false;
  // The editor's selection reaches past what is drawn, but it can be a moment behind the page's.
  const from = main.empty ? view.posAtDOM(range.startContainer, range.startOffset) : main.from;
  const to = main.empty ? view.posAtDOM(range.endContainer, range.endOffset) : main.to;
  const selection = { anchor: from + event.data.length };
  view.dispatch({
    changes: { from, to, insert: event.data },
    selection,
    userEvent: 'input.type',
    scrollIntoView: true,
  });
  return true;
}

const NAMES = { Pattern: msg`Pattern`, Command: msg`Command`, Subject: msg`Subject` };

/** CodeMirror's own words, which only a screen reader meets. Its keys are the English. */
const PHRASES = [msg`Completions`, msg`Selection deleted`];

/** Where the user was in each editor when the language changed, for the editor that takes its place. */
const places = new Map<string, { state: EditorState; scrollTo: StateEffect<unknown> }>();

/** Whether a new editor of this text will begin where the last one was. */
export const hasPlace = (name: keyof typeof NAMES, doc: Text): boolean =>
  Boolean(places.get(name)?.state.doc.eq(doc));

/** `onEdit` hears of the user's edit before the editor draws it, and must not change the editor. */
export function createEditor(
  parent: HTMLElement,
  name: keyof typeof NAMES,
  doc: Text,
  extensions: Extension,
  onEdit?: (edit: UserEdit) => void,
): EditorView {
  const isCode = name !== 'Subject';
  const editing = new Compartment();
  const place = hasPlace(name, doc) ? places.get(name) : undefined;
  places.delete(name);
  const view = new EditorView({
    parent,
    doc,
    selection: place?.state.selection,
    scrollTo: place?.scrollTo,
    dispatchTransactions(transactions) {
      try {
        const edit = onEdit && userEdit(transactions, name.toLowerCase());
        if (edit) onEdit(edit);
      } finally {
        view.update(withNewerSelection(view, transactions));
      }
    },
    extensions: [
      // Left alone, CodeMirror takes CR and CR LF for line breaks, and turns them into LF.
      EditorState.lineSeparator.of('\n'),
      // These cannot wait for `editing.ts`: CodeMirror builds its view anew when they change.
      EditorState.phrases.of(Object.fromEntries(PHRASES.map((phrase) => [phrase.text, inWords(phrase)]))),
      isCode ? EditorView.lineWrapping : [],
      EditorView.contentAttributes.of({
        'aria-label': inWords(NAMES[name]),
        'data-editor': name,
        tabindex: '0',
      }),
      invisibles(isCode ? UNREADABLE : INVISIBLE),
      isCode ? logicalOrder : [],
      EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
      extensions,
      farKeys,
      keepCursor,
      editing.of([]),
    ],
  });
  firstInteraction
    .then(() => import('./editing.ts'))
    .then(
      ({ editingFor }) => view.dispatch({ effects: editing.reconfigure(editingFor(name)) }),
      // Offline before the code was cached: the browser's own editing keys still work.
      () => undefined,
    );
  return view;
}

/** Runs `paint` now and at each change of the stores. Returns the function that removes the editor again. */
export function keepPainted(
  view: EditorView,
  paint: () => void,
  stores: { subscribe(listener: () => void): () => void }[],
): () => void {
  const stops = stores.map((store) => store.subscribe(paint));
  stops.push(
    useCatalogue.subscribe(() =>
      places.set(view.contentDOM.dataset.editor!, { state: view.state, scrollTo: view.scrollSnapshot() }),
    ),
  );
  paint();
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

export function replaceDocument(view: EditorView, insert: Text): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, annotations: fromStore.of(true) });
}

/** Makes an edit that came from the store, such as Undo or a fix, and leaves the cursor after it. */
export function applyEdit(view: EditorView, changes: ChangeSet): void {
  let anchor = view.state.selection.main.head;
  changes.iterChangedRanges((_from, _to, _start, end) => (anchor = end));
  view.dispatch({ changes, selection: { anchor }, annotations: fromStore.of(true) });
}

/** Counts the times that a run of keystrokes was broken off. */
let breaks = 0;

export interface UserEdit {
  before: EditorState;
  after: EditorState;
  transactions: readonly Transaction[];
  /** Set for a keystroke. It stays the same until the cursor is moved or something is pasted. */
  run?: string;
}

/** Null unless the user has edited the text. */
export function userEdit(transactions: readonly Transaction[], name: string): UserEdit | null {
  const edits = transactions.filter((tr) => tr.docChanged);
  const isKeystroke = edits.every((tr) =>
    ['input.type', 'delete.backward', 'delete.forward'].some((kind) => tr.isUserEvent(kind)),
  );
  if (edits.length > 0 ? !isKeystroke : transactions.some((tr) => tr.selection)) breaks++;
  if (edits.length === 0 || transactions.some((tr) => tr.annotation(fromStore))) return null;
  const [before, after] = [transactions[0].startState, transactions.at(-1)!.state];
  return { before, after, transactions, run: isKeystroke ? `${name} ${breaks}` : undefined };
}

/** The character under the pointer, or null past the end of a line. */
export function characterAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number | null {
  const boundary = view.posAtCoords({ x, y });
  for (const at of boundary === null ? [] : [boundary, boundary - 1]) {
    const box = at >= 0 && at < view.state.doc.length ? view.coordsForChar(at) : null;
    if (box && box.left <= x && x <= box.right && box.top - 6 <= y && y <= box.bottom + 6) return at;
  }
  return null;
}
