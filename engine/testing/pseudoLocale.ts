/**
 * A language in which every text of the project's catalogue is dots. Any English that is left in a message is out
 * of a translator's reach: it came in a string slot, or its text was not extracted.
 */
import { extract } from '../catalogue/extract.ts';
import { word } from '../message.ts';

const dotted = (text) => text.replace(/[a-z]/gi, '·');

/** Its tag is Chinese, so that a list has no "and". */
export const PSEUDO_LOCALE = {
  language: 'zh',
  texts: Object.fromEntries(Object.keys(extract().texts).map((text) => [text, dotted(text)])),
};

/** These are the same in every language. */
const NAMES = `POSIX GNU BSD ERE BRE Perl macOS Alpine BusyBox glibc musl regex notBol notEol
  grep sed awk gawk mawk find expr bash`.split(/\s+/);

/** Every message in some plain data, without those in the slots of another. */
export function messagesIn(value) {
  if (typeof value?.text === 'string' && Array.isArray(value.slots)) return [value];
  return Array.isArray(value) || value?.constructor === Object
    ? Object.values(value).flatMap(messagesIn)
    : [];
}

/**
 * The messages in `value` that still have English in the pseudo-locale, as they read there. Code in backquotes,
 * names and the words of `given`, which is the user's text and any further names, do not count.
 */
export function untranslated(value, ...given) {
  const wordsOf = (text) => text.match(/[a-z]+/gi) ?? [];
  const allowed = new Set([...NAMES, ...given.flatMap(wordsOf)]);
  return messagesIn(value)
    .map((message) => word(message, PSEUDO_LOCALE))
    .filter((text) => wordsOf(text.replace(/`.+?`(?!`)|U\+[\dA-F]+/gs, '')).some((one) => !allowed.has(one)));
}
