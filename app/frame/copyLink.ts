import { EditorView } from '@codemirror/view';
import { currentLink, settle } from '../storage/openWork.ts';
import { copyShared, useLinkCopy, wholeUrl } from '../ui/linkCopy.ts';
import { sharedInPart } from '../view/sharedInPart.ts';
import { useView } from '../view/view.ts';
import { useDesk } from '../work/store.ts';

/** Whether the subject's selection is a whole line, or goes over the end of one. */
function selectsLines(): boolean {
  const editor = document.querySelector<HTMLElement>('.subject-editor');
  const state = editor && EditorView.findFromDOM(editor)?.state;
  if (!state) return false;
  const { from, to } = state.selection.main;
  const line = state.doc.lineAt(from);
  return to > line.to || (from < to && to - from === line.length);
}

/** Whether the user may not mean to pass on the whole subject. */
function mayMeanLess(): boolean {
  const { id, standIn, work } = useDesk.getState().open;
  return sharedInPart.has(id) || (standIn ? work.subject.length > 0 : selectsLines());
}

/** Copies the link at once, unless it would lack something or may hold too much. The dialog says how that went. */
export function share(): void {
  useLinkCopy.setState({ copied: null });
  const settled = settle();
  if (!mayMeanLess()) copyShared(wholeUrl(settled.then(currentLink)));
  useView.setState({ dialog: 'share' });
}
