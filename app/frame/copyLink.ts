import { urlOf } from '../links/link.ts';
import { notify } from '../notices.ts';
import { currentLink, settle } from '../storage/openWork.ts';
import { copyText } from '../ui/clipboard.ts';
import { useView } from '../view/view.ts';
import { localLinkNote, subjectNote } from '../words/sharing.ts';
import { ownWork } from '../work/store.ts';

async function wholeLink(): Promise<string> {
  const [{ hash, hasSubject }] = await Promise.all([currentLink(), settle()]);
  if (!hash || !hasSubject) throw new RangeError('The work does not fit in a link.');
  return urlOf(hash);
}

/** Copies the link. Where that fails or the link would lack something, the dialog explains. */
export async function share(): Promise<void> {
  if (!(await copyText(wholeLink()).catch(() => false))) return useView.setState({ dialog: 'share' });
  const notes = [subjectNote(ownWork().subject), localLinkNote(location.hostname)].filter(Boolean);
  notify('share', notes.length > 0 ? 'info' : 'done', ['Link copied.', ...notes].join(' '));
}
