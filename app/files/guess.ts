/**
 * Guesses the encoding of a file that is not valid UTF-8, and knows when it cannot tell.
 *
 * The words that are not ASCII are read in each encoding, and each reading is priced in bits, as text of the
 * language that suits it best. Rare letters cost more, and so does what writers do not do, such as a capital
 * or a change of alphabet inside a word. Prices can be compared across encodings, so a small gap means doubt.
 * A detector that looks for common trigrams needs paragraphs; this has to do with a name in a log.
 */
import { isInGarbage } from './binary.ts';
import { decode, ENCODINGS } from './encodings.ts';
import { type Language, LANGUAGES } from './languages.ts';

export interface Decoding {
  encoding: string;
  /** Some words that tell this reading from the others. */
  sample: string;
}

const EVIDENCE_BYTES = 2000;
const MOST_WORDS = 20_000;
const MOST_READINGS = 5;
const SAMPLE_WORDS = 6;
/** A reading that costs at most this much more than the best is still likely. */
const DOUBT = 9;

const COST = {
  ascii: 4.5,
  punctuation: 7,
  symbol: 13,
  foreignLetter: 13,
  rareIdeograph: 18,
  firstUnreadable: 12,
  unreadable: 26,
  /** For each break of a rule of spelling. */
  misspelling: 9,
};

const PUNCTUATION = /[\u00a0«»‘’“”„–—…•°€£§©®±µ×¿¡№־׳״\u200e\u200f،؛؟\u3000-\u3011・！（），：；？]/;
const UNREADABLE = /[\p{Cc}\p{Co}\ufffd]/u;
const WORD_FINAL = /[ςךםןףץةى]/;
const NEVER_FIRST = /[\p{M}ьыъςةะาำ]/u;

interface Char {
  text: string;
  lower: string;
  isAscii: boolean;
  isLetter: boolean;
  isUpper: boolean;
}

function charOf(text: string): Char {
  // The lower case of İ is two characters.
  const lower = text === 'İ' ? text : text.toLowerCase();
  const isLetter = /[\p{L}\p{M}]/u.test(text) && text !== 'µ';
  return { text, lower, isAscii: text < '\x80', isLetter, isUpper: /\p{Lu}/u.test(text) };
}

const SPACE = charOf(' ');

/** Inside a word only an apostrophe, a dash or a space may stand. Text in ideographs has no spaces to go by. */
function isMisplacedSymbol(before: Char, { text, isAscii }: Char, after: Char): boolean {
  if (isAscii || text >= '\u3000' || !after.isLetter) return false;
  return before.isLetter ? !/[’\u00a0–—־׳״]/.test(text) : text === '’' && !after.isAscii;
}

function isMisplacedLetter(earlier: Char, before: Char, char: Char): boolean {
  if (!before.isLetter) return NEVER_FIRST.test(char.lower);
  if (WORD_FINAL.test(before.text)) return true;
  return char.isUpper ? /\p{Ll}/u.test(before.text) : before.isUpper && earlier.isUpper;
}

/** What the order of the characters costs, in any language. */
function spellingCost(chars: Char[]): number {
  let cost = 0;
  chars.forEach((char, i) => {
    const [earlier = SPACE, before = SPACE, after = SPACE] = [chars[i - 2], chars[i - 1], chars[i + 1]];
    if (char.isAscii && before.isAscii) return;
    if (char.isLetter ? isMisplacedLetter(earlier, before, char) : isMisplacedSymbol(before, char, after))
      cost += COST.misspelling;
    else if (char.isUpper && !char.isAscii) cost += before.isUpper && earlier.isUpper ? 0.5 : 2;
  });
  return cost;
}

/** What it costs for a letter to follow `before`, when at least one of the two is not ASCII. */
function joinCost({ kind }: Language, before: Char, char: Char): number {
  const isMixed = before.isLetter && before.isAscii !== char.isAscii;
  if (kind === 'latin') return char.isAscii ? 0 : isMixed ? 2 : 4.5;
  if (isMixed) return kind === 'alphabet' ? COST.misspelling + 2 : 5;
  return before.isLetter ? 0 : 3;
}

function lettersCost(chars: Char[], language: Language): number {
  let cost = 0;
  chars.forEach((char, i) => {
    const before = chars[i - 1] ?? SPACE;
    if (!char.isLetter || (char.isAscii && before.isAscii)) return;
    cost += joinCost(language, before, char);
    if (!char.isAscii)
      cost +=
        language.costs.get(char.lower) ?? (char.text < '\u3000' ? COST.foreignLetter : COST.rareIdeograph);
  });
  return cost;
}

function priceOf(text: string, encoding: string): number {
  const chars = Array.from(text, charOf);
  let cost = spellingCost(chars);
  for (const { text, isAscii, isLetter } of chars) {
    // ASCII is priced too, because a two-byte encoding takes some of it into its characters.
    if (isAscii) cost += COST.ascii;
    else if (UNREADABLE.test(text)) cost += COST.unreadable;
    else if (!isLetter) cost += PUNCTUATION.test(text) ? COST.punctuation : COST.symbol;
  }
  if (encoding === 'utf-8') cost -= COST.unreadable - COST.firstUnreadable;
  const prices = LANGUAGES.flatMap((language) => {
    const supposing = encoding === 'utf-8' ? 0 : language.encodings[encoding];
    return supposing === undefined ? [] : [supposing + lettersCost(chars, language)];
  });
  return cost + Math.min(...prices);
}

/**
 * The words with a byte beyond ASCII, each once: a name that a log repeats is no more evidence for that.
 * They are cut at bytes below `0`, which are never part of a longer character.
 */
function telltaleWords(bytes: Uint8Array): Uint8Array[] {
  const words = new Map<string, Uint8Array>();
  for (
    let at = 0, size = 0, seen = 0;
    at < bytes.length && size < EVIDENCE_BYTES && seen < MOST_WORDS;
    at++
  ) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > at - 12 && bytes[start - 1] >= 0x30) start--;
    while (at < start + EVIDENCE_BYTES && bytes[at] >= 0x30) at++;
    seen++;
    if (isInGarbage(bytes, start)) continue;
    const word = bytes.subarray(start, at);
    const key = String.fromCharCode(...word);
    if (!words.has(key)) size += word.length;
    words.set(key, word);
  }
  return [...words.values()];
}

/** Other encodings seldom make valid UTF-8 by chance. This is how far the sound words or letters outnumber the rest. */
function utf8Lead(words: string[]): number {
  const damaged = words.filter((word) => word.includes('\ufffd')).length;
  const letters = words.join('').replace(/\p{ASCII}/gu, '');
  const sound = letters.replaceAll('\ufffd', '').length;
  return Math.max(words.length - 2 * damaged, 2 * sound - letters.length);
}

/** The likely readings, best first. There is only one when the guess is safe. */
export function likelyReadings(bytes: Uint8Array): Decoding[] {
  const evidence = telltaleWords(bytes);
  const spaced = Uint8Array.from(evidence.flatMap((word) => [...word, 0x20]));
  const all = Object.keys(ENCODINGS)
    .filter((encoding) => !encoding.startsWith('utf-16'))
    .map((encoding) => {
      const text = decode(spaced, encoding);
      return { encoding, text, words: text.trimEnd().split(' '), price: priceOf(text, encoding) };
    });
  const [utf8] = all;
  all.sort((a, b) => a.price - b.price);
  const lead = utf8Lead(utf8.words);
  const close = all.filter(({ price }) => price <= all[0].price + DOUBT);
  const likely = (lead >= 3 ? [utf8] : lead >= 0 ? [utf8, ...close] : close)
    .filter(({ text }, i, list) => list.findIndex((other) => other.text === text) === i)
    .slice(0, MOST_READINGS);

  // Words that read the same in all of them go last.
  const variety = (i: number): number => new Set(likely.map(({ words }) => words[i])).size;
  const shown = [...evidence.keys()].sort((a, b) => variety(b) - variety(a)).slice(0, SAMPLE_WORDS);
  return likely.map(({ encoding, words }) => ({ encoding, sample: shown.map((i) => words[i]).join(' ') }));
}
