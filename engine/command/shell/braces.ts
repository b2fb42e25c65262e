/** Brace expansion, which makes two words of an unquoted `a{1,3}`. */
import { type Char, derive, textOf, type Traced } from './traced.ts';

/** Words past this many are dropped. They could only be more files. */
const MOST_WORDS = 64;

function sequence(inside: Traced): string[] | null {
  const found = /^(?:(-?\d+)\.\.(-?\d+)|([a-z])\.\.([a-z]))(?:\.\.-?(\d+))?$/i.exec(textOf(inside));
  if (!found) return null;
  const ends = found[1] ? [found[1], found[2]] : [found[3], found[4]];
  const [first, last] = ends.map((end) => (found[1] ? Number(end) : end.charCodeAt(0)));
  const width = ends.some((end) => /^-?0\d/.test(end)) ? Math.max(...ends.map(({ length }) => length)) : 0;
  const step = (Number(found[5]) || 1) * (last < first ? -1 : 1);
  return Array.from({ length: Math.min(MOST_WORDS, Math.floor((last - first) / step) + 1) }, (_, i) => {
    const value = first + i * step;
    if (!found[1]) return String.fromCharCode(value);
    return value < 0 ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
  });
}

/** `isActive` says whether a character is unquoted, and was typed in this word. */
export function expandBraces(word: Traced, isActive: (char: Char) => boolean): Traced[] {
  const is = (at: number, text: string): boolean => word[at].text === text && isActive(word[at]);
  for (let open = 0; open < word.length; open++) {
    if (!is(open, '{') || (open === 0 && word.length > 1 && is(1, '}'))) continue;
    const cuts = [open];
    for (let at = open + 1, depth = 0; at < word.length; at++) {
      if (is(at, '{')) depth++;
      else if (is(at, ',') && depth === 0) cuts.push(at);
      else if (is(at, '}') && depth > 0) depth--;
      else if (is(at, '}')) {
        const inside = word.slice(open + 1, at);
        const choices =
          cuts.length > 1
            ? cuts.flatMap((cut, i) => expandBraces(word.slice(cut + 1, cuts[i + 1] ?? at), isActive))
            : inside.every(isActive) && sequence(inside)?.map((text) => derive(inside, text));
        if (!choices) continue;
        const tails = expandBraces(word.slice(at + 1), isActive);
        return choices
          .slice(0, MOST_WORDS)
          .flatMap((choice) => tails.map((tail) => [...word.slice(0, open), ...choice, ...tail]))
          .slice(0, MOST_WORDS);
      }
    }
  }
  return [word];
}
