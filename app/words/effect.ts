/** What a fix would do to the subject and the tests. */
import type { Effect, Lines } from '../../engine/lint/evidence.ts';
import { list, type Message, msg, plural } from '../../engine/message.ts';
import type { PartRead } from '../../engine/sample.ts';

export interface Consequence {
  /** `none` says that there is no difference to show. */
  tone: 'good' | 'bad' | 'plain' | 'none';
  words: Message;
  /** The first line concerned, or a text before and after. Null is no text. */
  examples: (string | null)[];
}

export const linesIn = (count: number): Message => plural(count, msg`${count} line`, msg`${count} lines`);
const testsIn = (count: number): Message => plural(count, msg`${count} test`, msg`${count} tests`);

export const matchesMore = (count: number): Message =>
  plural(count, msg`matches ${count} more line`, msg`matches ${count} more lines`);
export const matchesFewer = (count: number): Message => msg`no longer matches ${linesIn(count)}`;

export function about(
  lines: Lines | null,
  tone: Consequence['tone'],
  words: (count: number) => Message,
): Consequence[] {
  return lines ? [{ tone, words: words(lines.count), examples: [lines.example] }] : [];
}

/** Where a fix is offered for the selected line, that line is the example of what it gains. */
export function aboutGained(
  gained: Lines | null,
  tone: Consequence['tone'],
  words: (count: number) => Message,
  selected?: string,
): Consequence[] {
  return about(gained, tone, words).map((one) => (selected === undefined ? one : { ...one, examples: [] }));
}

/** `selected` is the line that the fix is to make match. */
export function consequencesOf(
  { gained, lost, changed, mended, broken, matching }: Effect,
  selected?: string,
): Consequence[] {
  const all = [
    ...about(broken, 'bad', (count) => msg`breaks ${testsIn(count)}`),
    ...about(mended, 'good', (count) => msg`fixes ${testsIn(count)}`),
    ...aboutGained(gained, 'good', matchesMore, selected),
    ...about(lost, 'bad', matchesFewer),
  ];
  if (changed) {
    const { group, count, before, after } = changed;
    const words =
      group > 0
        ? msg`changes group ${group} on ${linesIn(count)}`
        : msg`changes the match on ${linesIn(count)}`;
    // The same text at another place shows nothing.
    all.push({ tone: 'plain', words, examples: before === after ? [] : [before, after] });
  }
  if (all.length > 0) return all;
  return [{ tone: 'none', words: matching > 0 ? msg`changes nothing` : msg`matches no line`, examples: [] }];
}

/** The part that was tried, when it is not everything. */
export function extentOf({ lines, characters, hasSelected, tests }: PartRead): Message {
  const lineCount = (lines ?? 0) + Number(hasSelected ?? false);
  const parts = [
    characters && msg`${characters} characters`,
    lineCount > 0 && linesIn(lineCount),
    tests && testsIn(tests),
  ];
  return msg`(tried on only ${list(parts.flatMap((part) => part || []))})`;
}
