/** For tests of what a link tells the user. */
import { word } from '../../engine/message.ts';
import type { LinkContent } from './link.ts';

/** The same, with its message or its warning in English. */
export function worded(link: LinkContent): object {
  if (link.kind === 'refused') return { ...link, message: word(link.message) };
  return link.kind === 'work' && link.warning ? { ...link, warning: word(link.warning) } : link;
}
