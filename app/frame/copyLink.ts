import { urlOf } from '../links/address.ts';
import { currentLink, settle } from '../storage/openWork.ts';
import { copyText } from '../ui/clipboard.ts';
import { useLinkCopy } from '../view/linkCopy.ts';
import { useView } from '../view/view.ts';

async function wholeLink(): Promise<string> {
  const [{ hash, hasSubject }] = await Promise.all([currentLink(), settle()]);
  if (!hash || !hasSubject) throw new RangeError('The work does not fit in a link.');
  return urlOf(hash);
}

/** Copies the link in the click itself, unless it would lack something. The dialog says how that went. */
export function share(): void {
  useLinkCopy.setState({ isCopied: null });
  copyText(wholeLink()).then(
    (isCopied) => useLinkCopy.setState({ isCopied }),
    () => undefined,
  );
  useView.setState({ dialog: 'share' });
}
