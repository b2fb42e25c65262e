/** What a fix would do in a command, where a line that matches may be one that is dropped. */
import type { OutputLines } from '../../engine/command/check/trial/outputs.ts';
import type { OutputChange } from '../../engine/command/check/trial/trial.ts';
import type { Effect } from '../../engine/lint/evidence.ts';
import { type Message, msg, plural } from '../../engine/message.ts';
import {
  about,
  aboutGained,
  type Consequence,
  consequencesOf,
  linesIn,
  matchesFewer,
  matchesMore,
} from './effect.ts';

const said = (words: Message, tone: Consequence['tone'] = 'plain'): Consequence => ({
  tone,
  words,
  examples: [],
});

export const UNWRITABLE = said(msg`cannot be written into this command`, 'bad');
export const SAME_OUTPUT = said(msg`does not change the output`);

const shown = (effect: Effect): Consequence[] => consequencesOf(effect).filter(({ tone }) => tone !== 'none');

export function onTests(effect: Effect): Consequence[] {
  return shown({ ...effect, gained: null, lost: null, changed: null });
}

/** It does not call more matches good, or fewer bad. */
export function onMatches(effect: Effect, selected?: string): Consequence[] {
  return [
    ...aboutGained(effect.gained, 'plain', matchesMore, selected),
    ...about(effect.lost, 'plain', matchesFewer),
    ...shown({ ...effect, gained: null, lost: null, mended: null, broken: null }),
  ];
}

type Shown = Omit<OutputLines, 'example'> & { example: string[] };

/** That about the selected line comes first, since there may be room for only one example. */
function inOrder(...all: [Shown | null, (count: number) => Message][]): Consequence[] {
  return all
    .flatMap(([lines, words]) => (lines ? [{ lines, words }] : []))
    .sort((a, b) => Number(b.lines.isOfSelected) - Number(a.lines.isOfSelected))
    .map(({ lines, words }) => ({ ...said(words(lines.count)), examples: lines.example }));
}

/** New output that only repeats the selected line needs no example. A long example ends in `…`. */
function withoutEcho(lines: OutputLines | null, selected: string | undefined): Shown | null {
  if (!lines?.isOfSelected || selected === undefined) return lines;
  const [text] = lines.example;
  const isEcho = text === selected || (text.endsWith('…') && selected.startsWith(text.slice(0, -1)));
  return isEcho ? { ...lines, example: [] } : lines;
}

/** Empty when the command prints the same, and ends alike. `selected` is the line that the fix is to make match. */
export function onOutput(change: OutputChange, selected?: string): Consequence[] {
  switch (change.kind) {
    case 'fails':
      return [said(msg`makes the command fail: ${change.error}`, 'bad')];
    case 'runs': {
      const { rewritten, printed } = change;
      if (!printed) return [said(msg`the command then runs, and prints nothing`)];
      const [prints] = inOrder([printed, (count) => msg`prints ${linesIn(count)}`]);
      const rewrites = inOrder([rewritten, (count) => msg`rewrites ${linesIn(count)}`]);
      return rewritten ? [...rewrites, said(prints.words)] : [prints];
    }
    case 'differs': {
      const {
        changed,
        added,
        removed,
        isReordered,
        statuses: [before, after],
      } = change;
      const more = (count: number): Message =>
        removed
          ? plural(count, msg`prints ${count} new line`, msg`prints ${count} new lines`)
          : plural(count, msg`prints ${count} more line`, msg`prints ${count} more lines`);
      const all = inOrder(
        [changed, (count) => msg`changes ${linesIn(count)} of output`],
        [withoutEcho(added, selected), more],
        [removed, (count) => msg`no longer prints ${linesIn(count)}`],
      );
      if (isReordered) return [said(msg`prints the same lines in another order`)];
      return all.length > 0 || before === after
        ? all
        : [said(msg`changes the exit status from ${before} to ${after}`)];
    }
  }
}
