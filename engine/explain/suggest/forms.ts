/** Parts for the wanted text that are learned from the marks, for shapes that have no name. */
import { list, msg } from '../../message.ts';
import { affixes, numberedStarts } from './affixes.ts';
import { outlines } from './outlines.ts';
import { ENOUGH, type Example, type Part, shared, unique } from './part.ts';
import { listFor, literal, oneOf, times } from './spelling.ts';
import { stretches } from './stretches.ts';
import { UNSPACED } from './tokens.ts';

const MOST_CHOICES = 5;

/** Numbers of one length, as years are, and perhaps with one first digit, as the HTTP errors 500 and 503. */
function* numberRanges(texts: string[]): Iterable<Part> {
  const length = shared(texts.map((text) => (/^[0-9]+$/.test(text) ? text.length : 0)));
  const firsts = unique(texts.map((text) => text[0])).sort();
  if (!length || length < 2) return;
  const says = msg`Matches a ${length}-digit number.`;
  yield { source: times('[0-9]', length), cost: 0.8, grip: Math.min(ENOUGH, 1.2 + length * 0.35), says };
  if (firsts.length > 2) return;
  yield {
    source: (firsts.length > 1 ? oneOf(firsts) : firsts[0]) + times('[0-9]', length - 1),
    cost: 1.7 + firsts.length * 0.4,
    grip: 2.2,
    says: msg`Matches a ${length}-digit number that begins with ${list(firsts, 'or')}.`,
  };
}

function* identifiers(texts: string[]): Iterable<Part> {
  if (
    !texts.every((text) => /^[\da-f]{6,}$/i.test(text)) ||
    !/\d/.test(texts.join('')) ||
    !/\D/.test(texts.join(''))
  )
    return;
  const lengths = texts.map(({ length }) => length);
  const says = msg`Matches a hexadecimal ID.`;
  if (shared(lengths)) yield { source: times('[[:xdigit:]]', lengths[0]), cost: 0.3, grip: ENOUGH, says };
  yield { source: `[[:xdigit:]]{${Math.min(7, ...lengths)},}`, cost: 0.8, grip: 2.6, says };
}

/** A range such as `[а-я]` is an error in some locales, so other scripts are told by what they are not. */
function* otherScripts(texts: string[]): Iterable<Part> {
  if (/[ -~]/.test(texts.join(''))) return;
  const says = msg`Matches a word that has no letter from A to Z.`;
  yield { source: '[^[:space:][:punct:]0-9A-Za-z]+', cost: 0.8, grip: 2.4, says };
}

function* choices(texts: string[]): Iterable<Part> {
  const all = unique(texts).sort((a, b) => b.length - a.length);
  if (all.length > MOST_CHOICES) return;
  const isData = /[0-9]/.test(all.join('')) || all.some((text) => UNSPACED.test(text));
  const cost = all.length > 1 ? 2.8 : texts.length > 1 ? 1.6 : 2;
  yield {
    source: all.map(literal).join('|'),
    cost: cost + (isData ? 1.8 : 0),
    grip: ENOUGH,
    says: all.length > 1 ? msg`Matches only the marked texts.` : msg`Matches only this text.`,
  };
}

/** Whole lines are wanted for a word that they have. */
function* wholeLines(examples: Example[], keywords: string[]): Iterable<Part> {
  if (!examples.every(({ before, after }) => before === '' && after.trim() === '')) return;
  for (const [index, word] of keywords.entries()) {
    const says = msg`Matches each line that contains \`${word}\`.`;
    yield { source: `.*${literal(word)}.*`, cost: 0.5 + index * 0.1, grip: ENOUGH, says };
  }
}

/** `keywords` are words that all the marks have in them. */
export function formsOf(examples: Example[], sample: string, keywords: string[]): Part[] {
  const texts = examples.map(({ text }) => text);
  return [
    ...identifiers(texts),
    ...otherScripts(texts),
    ...outlines(texts),
    ...affixes(texts),
    ...numberRanges(texts),
    ...numberedStarts(texts),
    ...choices(texts),
    ...stretches(examples, sample),
    ...wholeLines(examples, keywords),
    { source: `${listFor(texts)}+`, cost: 1.7, grip: 0.6, says: msg`Matches characters of the same kinds.` },
  ];
}
