/** The constructs of a pattern that two tools read differently. */
import { distinct, type Message, sentences } from '../message.ts';
import { flavourOf, type Settings } from '../options.ts';
import type { Span } from '../span.ts';
import { type Feature, supportOf } from '../syntax/features.ts';
import { parse } from '../syntax/parse.ts';
import { readingInWords } from './words.ts';

export interface Difference {
  feature: Feature;
  span: Span;
  /** What the second tool does with the construct, and then what the first does. */
  message: Message;
}

/** In the pattern's order, and one for each place. */
export function differences(pattern: string, first: Settings, second: Settings): Difference[] {
  const [ours, theirs] = [flavourOf(first), flavourOf(second)];
  const found = new Map<number, Difference>();
  for (const { feature, span } of [...parse(pattern, first).uses, ...parse(pattern, second).uses]) {
    const support = supportOf(feature, theirs);
    if (found.has(span[0]) || (support === supportOf(feature, ours) && support !== 'unknown')) continue;
    const text = pattern.slice(...span);
    const readings = [theirs, ours].map((flavour) => readingInWords(feature, flavour, text));
    found.set(span[0], { feature, span, message: sentences(...distinct(readings)) });
  }
  return [...found.values()].sort((a, b) => a.span[0] - b.span[0]);
}
