import type { ReactNode } from 'react';
import { list } from '../../engine/message.ts';
import { inWords } from '../locales/words.ts';

/** What `sentences` puts between two sentences, for those that are in different elements. Chinese has no space there. */
export function SentenceGap(): ReactNode {
  return inWords(list(['', ''], 'sentences'));
}
