import { readCatalogue } from '../../engine/catalogue/files.ts';
import { word } from '../../engine/message.ts';

const CHINESE = readCatalogue('zh-Hans');

/** What the page says for this English text. It fails if the text has no translation. */
export function zh(text, ...slots) {
  if (!CHINESE.texts[text]) throw new Error(`The Chinese catalogue has no "${text}".`);
  return word({ text, slots }, CHINESE);
}

export const CATALOGUE = /\/catalogue\.[^/]+\.json$/;
