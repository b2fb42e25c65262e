/**
 * What a link may have been before chat, mail or HTML got at it. These are only proposals: the link's `len`
 * or its checksum says which one is right.
 */

/** The texts to try in place of `text`, the likeliest first. */
type Repair = (text: string) => string[];

const decodedOnce = (text: string): string =>
  text.replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Undoes what hides the keys themselves. No link that works looks like this, so it needs no confirming. */
export function withKeysRestored(text: string): string {
  // Encoded whole, as inside a mail scanner's address, whose own keys then follow.
  if (/^v%(25)*3D\d+%(25)*26/i.test(text)) return withKeysRestored(decodedOnce(text.split('&')[0]));
  if (/^[vp]%(25)*3D/i.test(text)) return withKeysRestored(decodedOnce(text));
  const unquoted = /^v=3D\d/.test(text) ? text.replace(/=(\s|%20)+/g, '').replaceAll('=3D', '=') : text;
  return unquoted.replace(/&((amp|#0*38|#x0*26)(;|%3B))+/gi, '&');
}

/** We write a space as `+`, so any other was put there by wrapping, perhaps with the `>` of a quoted mail. */
const unwrapped: Repair = (text) => [
  text.replace(/(\s|%20)(\s|%20|>|%3E(?=%20|%3E))*/gi, ''),
  text.replace(/\s|%20/g, ''),
  text,
];

/** Marks that let a long word break: the zero-width space, the word joiner and the soft hyphen. */
const unbroken: Repair = (text) => [
  text,
  text.replace(/[\u200b\u2060\xad]|%E2%80%8B|%E2%81%A0|%C2%AD/gi, ''),
];

/** A second encoding leaves no escape but those of `%` and `+`, and those of what was added afterwards. */
const decoded: Repair = (text) =>
  text.includes('%25') && !/%(?!2[0256B]|3[DE])[0-7]/i.test(text)
    ? [text, decodedOnce(text), decodedOnce(decodedOnce(text))]
    : [text];

const untracked: Repair = (text) => [text.replace(/[&?](utm_\w+|fbclid|gclid)=[^&]*/g, '')];

const MOST_TRAILING = 6;
/** We never end a link in one of these. */
const BARE_END = /(&(gt|quot);|[.,;:!?*_~'"`)\]}>|»”’…。，）])$/;
/** A browser escapes these, and so do we, so they may be the link's own. */
const ESCAPED_END = /(%3E|%22|%60|%C2%BB|%E2%80%(9D|99|A6)|%E3%80%82|%EF%BC%8[9C])$/i;

/** The sentence's punctuation, taken off a mark at a time. */
const unpunctuated: Repair = (text) => {
  const texts = [text];
  for (let rest = text; texts.length <= MOST_TRAILING && (BARE_END.test(rest) || ESCAPED_END.test(rest));)
    texts.push((rest = rest.replace(BARE_END.test(rest) ? BARE_END : ESCAPED_END, '')));
  return texts.sort((a, b) => Number(BARE_END.test(a)) - Number(BARE_END.test(b)));
};

/** Older compressed links can end in `-` or `_`, which chat programs leave out. */
const untrimmed: Repair = (text) =>
  (text.includes('&z=') ? ['', '-', '_', '--', '-_', '_-', '__'] : ['']).map((end) => text + end);

/** Wrapping can come before or after a second encoding. */
const REPAIRS: Repair[] = [
  unwrapped,
  unbroken,
  (text) => [withKeysRestored(text)],
  decoded,
  unwrapped,
  untracked,
  unpunctuated,
  untrimmed,
];

export function* repairsOf(text: string, repairs = REPAIRS): Generator<string> {
  if (repairs.length === 0) return yield text;
  for (const repaired of new Set(repairs[0](text))) yield* repairsOf(repaired, repairs.slice(1));
}
