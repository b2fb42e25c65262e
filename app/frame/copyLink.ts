import { currentLink, settle } from '../storage/openWork.ts';
import { copyShared, useLinkCopy, wholeUrl } from '../ui/linkCopy.ts';
import { useView } from '../view/view.ts';

/** Copies the link at once, unless it would lack something. The dialog says how that went. */
export function share(): void {
  useLinkCopy.setState({ copied: null });
  copyShared(wholeUrl(settle().then(currentLink)));
  useView.setState({ dialog: 'share' });
}
