/** Words that set the marked lines apart, and parts that ask for one of them further away in the line. */
import { msg, sentences } from '../../message.ts';
import { ENOUGH, type Example, type Part, shared, type Side, unique } from './part.ts';
import { copies, literal } from './spelling.ts';

const MOST_KEYWORDS = 4;
const MOST_SKIPPED = 3;

const WORDS = /(?<![\p{L}\d])(\p{L}[\p{L}\p{M}_]{1,29})(?![\p{L}\d])(?=( \p{L}{2,20}(?![\p{L}\d]))?)/gu;

/** Single words, and then pairs such as `Failed password`. */
function wordsOf(text: string): string[] {
  const found = [...text.matchAll(WORDS)];
  return [...found.map(([word]) => word), ...found.flatMap(([word, , next]) => (next ? word + next : []))];
}

/** Words that all the texts have and some lines lack. First come those that no unwanted line has, and then the rarest. */
export function keywordsOf(texts: string[], lines: string[], unwantedLines: string[]): string[] {
  const rows = texts.map((text) => new Set(wordsOf(text)));
  const countIn = (some: string[], word: string): number => some.filter((line) => line.includes(word)).length;
  const ranked = [...rows[0]]
    .filter((word) => rows.every((row) => row.has(word)))
    .slice(0, 60)
    .map((word) => ({ word, count: countIn(lines, word), unwanted: countIn(unwantedLines, word) }))
    .filter(({ count }) => count < lines.length)
    .sort((a, b) => a.unwanted - b.unwanted || a.count - b.count);
  // Words that are on as many lines are nearly always on the same ones.
  const kept = ranked.filter(({ count }, at) => count !== ranked[at - 1]?.count);
  const capitals = ranked.filter(({ word }) => /^\p{Lu}{3,}$/u.test(word)).slice(0, 1);
  return unique([...kept.slice(0, MOST_KEYWORDS), ...capitals].map(({ word }) => word));
}

/** `near` are the parts that may stand between the keyword's `.*` and the marks. */
export function* farWords(examples: Example[], side: Side, keywords: string[], near: Part[]): Iterable<Part> {
  for (const [index, word] of keywords.entries()) {
    const says = msg`The line contains \`${word}\`.`;
    for (const part of near) {
      const source =
        side === 'before' ? `${literal(word)}.*${part.source}` : `${part.source}.*${literal(word)}`;
      const cost = part.cost + 2 + index * 0.1;
      yield { source, cost, grip: Math.min(ENOUGH, part.grip + 1), says: sentences(part.says, says) };
    }
    const skipped = shared(
      examples.map(
        ({ before }) => /^( [^ ]+)+ $/.exec(before.split(word).at(-1)!)?.[0].trim().split(' ').length,
      ),
    );
    if (side === 'before' && skipped && skipped <= MOST_SKIPPED) {
      const says = msg`It is in field ${skipped + 1} after \`${word}\`.`;
      yield {
        source: `${literal(word)} ${copies('[^ ]+ ', skipped)}`,
        cost: 2.2 + skipped * 0.3,
        grip: ENOUGH,
        says,
      };
    }
  }
}
