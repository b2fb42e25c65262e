/** The subject editor: its link to the store, its viewport, and what clicks and the pointer mean in it. */
import {
  type ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  Prec,
  type StateEffect,
  Transaction,
} from '@codemirror/state';
import { EditorView, lineNumbers, placeholder, type ViewUpdate } from '@codemirror/view';
import { msg } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';
import { batched } from '../batched.ts';
import { useScope } from '../connection/matchWorker.ts';
import {
  currentPicture,
  latestResults,
  type Results,
  useOverdue,
  useResults,
} from '../connection/results.ts';
import { APP_LIMITS } from '../limits.ts';
import { IS_EMBEDDED } from '../links/embedded.ts';
import { inWords, t } from '../locales/words.ts';
import { notify } from '../notices.ts';
import { usePicking } from '../view/picking.ts';
import { litBy, point, type Pointer, usePointer } from '../view/pointer.ts';
import { isTabOpen } from '../view/tabs.ts';
import { useView } from '../view/view.ts';
import { useWraps } from '../view/wrapping.ts';
import { shownNumber } from '../work/lineNumbers.ts';
import { changeWork, editSubject, lookAt, useWork } from '../work/store.ts';
import { FIRST_MATCH } from '../work/work.ts';
import { type Groups, MARK_SIZE } from '../worker/protocol.ts';
import {
  applyEdit,
  characterAt,
  createEditor,
  hasPlace,
  keepPainted,
  replaceDocument,
  userEdit,
} from './base.ts';
import { Layer, replacesAll } from './layers.ts';
import { overlay, type Sheets } from './overlay/overlay.ts';
import {
  failingLine,
  litMarks,
  loneMarks,
  matchMarks,
  numberMarks,
  outlineMarks,
  placeMarks,
  selectedIn,
} from './subjectMarks.ts';
import { SelectionFollower, isChosen, scrollInside } from './subjectScroll.ts';

const LONG_LINE = 2000;

const circles = new Layer();
const shading = new Layer();
const wrapping = new Compartment();

const wrapped = (): Extension => (useWraps.getState() ? EditorView.lineWrapping : []);

/** The innermost mark that holds a character. Its group is 0 for the match itself. */
function markAt(at: number): { group: number; text: Span } | null {
  const { marks } = latestResults.getState();
  const data = marks?.revision === useWork.getState().revision ? marks.data : [];
  for (let i = data.length - MARK_SIZE; i >= 0; i -= MARK_SIZE)
    if (data[i + 1] <= at && at < data[i + 2])
      return { group: Math.max(0, data[i]), text: [data[i + 1], data[i + 2]] };
  return null;
}

/** In the selected match, the leaf that took the character. In another, the innermost group. */
function pointerFor(at: number): Pointer | null {
  const picture = currentPicture();
  if (!picture?.structure.outline) return null;
  const { selection, structure } = picture;
  const holds = ([start, end]: Span): boolean => start <= at && at < end;
  const node =
    selection.kind === 'match' ? selection.nodes!.findLastIndex(({ history }) => history.some(holds)) : -1;
  if (node >= 0) return { node };
  const mark = markAt(at);
  return mark && { node: structure.groups[mark.group].node, text: mark.text };
}

function followCursor({ state, transactions }: ViewUpdate): void {
  const { head, assoc, empty } = state.selection.main;
  if (!empty || !transactions.some((tr) => tr.isUserEvent('select'))) return;
  const isClick = transactions.some((tr) => tr.isUserEvent('select.pointer'));
  // A click on the right half of a character puts the cursor after it, and still means that character.
  const at = isClick && assoc < 0 && head > state.doc.lineAt(head).from ? head - 1 : head;
  lookAt({ focus: { kind: 'cursor', at }, step: useWork.getState().step === null ? null : head });
  if (!isClick) point(pointerFor(head));
}

/** Typing keeps the selected match. But with no match to keep, or while asking why, the typed line is the topic. */
function followTyping({ state, startState }: ViewUpdate): void {
  const isKeystroke = Math.abs(state.doc.length - startState.doc.length) <= 2;
  if (isKeystroke && (isTabOpen('why') || latestResults.getState().tally?.count === 0)) {
    lookAt({ focus: { kind: 'cursor', at: state.selection.main.head } });
  }
}

/** The panels then speak of its first match, so it is shown from its start, as an opened file is. */
const isNewLog = ({ changes, state, transactions }: ViewUpdate): boolean =>
  state.doc.lines > 1 && replacesAll(changes) && transactions.some((tr) => tr.isUserEvent('input.paste'));

const sizeLimit = EditorState.changeFilter.of(({ newDoc }) => {
  if (newDoc.length <= APP_LIMITS.subject) return true;
  notify(
    'subject',
    'problem',
    msg`The subject was not changed, because it would be longer than the limit of ${APP_LIMITS.subject} characters.`,
  );
  return false;
});

/** Whether an edit leaves at least half of the text alone, and so has a place that is worth showing. */
function isLocal(changes: ChangeSet): boolean {
  let kept = 0;
  changes.iterGaps((_from, _start, length) => (kept += length));
  return 2 * kept >= Math.min(changes.length, changes.newLength);
}

/** The text that reaches a command's regex is only shown. Text that is pasted over all of it is meant as the subject. */
const keepDerived = EditorState.transactionFilter.of((transaction) => {
  const { docChanged, changes, newDoc } = transaction;
  if (!docChanged || !transaction.annotation(Transaction.userEvent) || !useWork.getState().isDerived)
    return transaction;
  if (replacesAll(changes) && newDoc.length > 2) {
    changeWork({ subject: newDoc, focus: FIRST_MATCH });
    notify('command', 'done', msg`The new text is now the subject. Undo restores the old subject.`);
  } else
    notify('command', 'done', msg`This text is read-only. Press “Edit the subject” to change the input.`);
  return [];
});

/** Returns the function that removes the editor again. */
export function mountSubjectEditor(parent: HTMLElement): () => void {
  let shown = useWork.getState().subject;
  let painted: Pick<Results, 'marks' | 'picture'> & { pointer?: unknown } = {};
  const follower = new SelectionFollower();
  follower.hearChoice(!hasPlace('Subject', shown));
  let isOwnChange = false;

  const paint = batched(() => {
    const { subject, revision, lastEdit, options } = useWork.getState();
    if (subject !== shown && shown.length > 0 && lastEdit?.before === shown && isLocal(lastEdit.changes)) {
      applyEdit(view, lastEdit.changes);
      view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: 'center' }) });
      follower.hearChoice(false);
    } else if (subject !== shown) {
      replaceDocument(view, subject);
      view.scrollDOM.scrollTo(0, 0);
    }
    shown = subject;
    const { marks, picture: latest } = latestResults.getState();
    // The marks of a `grep -P` pattern can come before the picture of the pattern before it is dropped.
    const lastPicture = options.perl === undefined ? latest : undefined;
    const { pointer } = usePointer.getState();
    const picture = currentPicture();
    const isCurrent = marks?.revision === revision;
    parent.classList.toggle('stale', marks !== undefined && marks.revision < useOverdue.getState().revision);

    const effects: StateEffect<unknown>[] = [];
    let selection: { anchor: number } | undefined;
    const sheets: Sheets = {};
    const select = (groups: Groups): void => {
      sheets.selection = outlineMarks(groups);
      sheets.numbers = numberMarks(groups, subject);
      effects.push(...circles.set(view, loneMarks(groups, subject)));
    };
    const isNew = isCurrent && marks.revision !== painted.marks?.revision;
    if (isCurrent && marks !== painted.marks) {
      sheets.matches = matchMarks(marks.data);
      // The picture comes a frame later, and then seldom has to change these.
      const selected = picture ? null : (selectedIn(marks.data) ?? (lastPicture ? null : []));
      if (selected) select(selected);
      if (!lastPicture) {
        sheets.place = [];
        effects.push(...shading.set(view, []));
      }
      painted.marks = marks;
    }
    if (picture && picture !== painted.picture) {
      select(picture.selection.kind === 'match' ? picture.selection.groups : []);
      sheets.place = placeMarks(picture);
      effects.push(...shading.set(view, failingLine(picture)));
      const place = follower.next(picture, view.hasFocus);
      if (place !== null) {
        effects.push(EditorView.scrollIntoView(place, { y: 'center' }));
        // In a very long line, only the text around the cursor is sure to be drawn.
        if (subject.lineAt(place).length > LONG_LINE) selection = { anchor: place };
      }
    }
    if (pointer !== painted.pointer || (pointer && picture !== painted.picture))
      sheets.lit = litMarks(litBy(pointer, picture));
    painted = { ...painted, picture: picture ?? painted.picture, pointer };
    if (effects.length > 0) view.dispatch({ effects, selection });
    view.plugin(overlay)!.show(sheets, isNew);
  });

  const view = createEditor(parent, 'Subject', shown, [
    overlay,
    wrapping.of(wrapped()),
    circles.extension,
    shading.extension,
    lineNumbers({ formatNumber: (line) => String(shownNumber(useWork.getState().subject, line)) }),
    placeholder(
      inWords(IS_EMBEDDED ? msg`Type or paste text here` : msg`Type or paste text here, or drop a file`),
    ),
    sizeLimit,
    keepDerived,
    scrollInside,
    // The page handles a dropped file. CodeMirror would paste it, without a look at its encoding.
    Prec.high(
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
    ),
    EditorView.domEventHandlers({
      mousemove(event) {
        const at = event.buttons ? null : characterAt(view, event);
        point(at === null ? null : pointerFor(at));
        const group = at !== null && markAt(at)?.group;
        parent.title = group ? t`Group ${group}` : '';
      },
      keydown({ key, ctrlKey, metaKey, shiftKey }) {
        if (key !== 'Enter' || ctrlKey === metaKey) return false;
        // A failure to load has its own notice.
        import('../view/marking.ts').then(
          ({ markSelection }) => markSelection(!shiftKey),
          () => undefined,
        );
        return true;
      },
      pointerleave: () => point(null),
      blur: () => point(null),
    }),
    EditorView.updateListener.of((update) => {
      isOwnChange = true;
      const edit = userEdit(update.transactions, 'subject');
      if (edit) {
        editSubject((shown = update.state.doc), update.changes, edit.run);
        followTyping(update);
        if (isNewLog(update)) {
          follower.hearChoice(true);
          queueMicrotask(() => view.dispatch({ effects: EditorView.scrollIntoView(0) }));
        }
      } else if (update.selectionSet) followCursor(update);
      isOwnChange = false;
      const hasSelection = !update.state.selection.main.empty;
      if (hasSelection !== usePicking.getState().hasSelection) usePicking.setState({ hasSelection });
      const viewport = update.view.visibleRanges.map(({ from, to }): Span => [from, to]);
      if (String(viewport) !== String(useScope.getState().viewport)) useScope.setState({ viewport });
    }),
  ]);

  const stops = [
    useWork.subscribe(({ focus, step, subject, revision }, before) => {
      const hasMoved =
        focus !== before.focus || subject !== before.subject || (step !== null && step !== before.step);
      if (hasMoved) follower.hearChoice(!isOwnChange);
      else if (revision !== before.revision || step !== before.step) follower.hearEdit();
      if (focus !== before.focus && painted.picture && isChosen(painted.picture, focus))
        painted.picture = undefined;
      paint();
    }),
    useView.subscribe(({ showings }, before) => {
      if (showings === before.showings) return;
      follower.hearChoice(true);
      painted.picture = undefined;
      parent.scrollIntoView({ block: 'nearest' });
      paint();
    }),
    // A paste can change it, and the editor is then in the middle of an update.
    useWraps.subscribe(batched(() => view.dispatch({ effects: wrapping.reconfigure(wrapped()) }))),
    keepPainted(view, paint, [latestResults, useResults, useOverdue, usePointer]),
  ];
  return () => stops.forEach((stop) => stop());
}
