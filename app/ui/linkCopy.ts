import { create } from 'zustand';
import { urlOf } from '../links/address.ts';
import type { WrittenLink } from '../links/link.ts';
import { copyText } from './clipboard.ts';

/** What Share has put on the clipboard. It is false if the browser refused, and null if nothing is known. */
export const useLinkCopy = create(() => ({ copied: null as string | false | null }));

/** Call it in the click itself. If the text fails to come, the clipboard and what is known of it stay as they are. */
export function copyShared(text: string | Promise<string>): void {
  Promise.all([text, copyText(text)]).then(
    ([copied, isDone]) => useLinkCopy.setState({ copied: isDone && copied }),
    () => undefined,
  );
}

/** It fails for a link that lacks something. */
export async function wholeUrl(link: Promise<WrittenLink>): Promise<string> {
  const { hash, hasSubject } = await link;
  if (!hash || !hasSubject) throw new RangeError('The work does not fit in a link.');
  return urlOf(hash);
}
