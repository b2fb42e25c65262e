/** The reference is searched in the page's language and in English, in which many readers know the terms. */
import { type Slot, word } from '../../../engine/message.ts';
import { inWords } from '../../locales/words.ts';

/** An input method may type an ideographic space. */
export const wordsOf = (search: string): string[] => search.split(/\s+/).filter(Boolean);

/** Whether one of the texts contains `wanted`, in any case. */
export function mentions(texts: readonly Slot[], wanted: string): boolean {
  const both = texts.flatMap((text) => [inWords(text), word(text)]);
  return both.some((text) => text.toLowerCase().includes(wanted.toLowerCase()));
}
