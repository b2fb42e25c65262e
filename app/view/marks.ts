/** The texts that the user has marked in the subject, as wanted or not. They are no part of the work. All of this is pure. */
import type { ChangeSet, Text } from '@codemirror/state';
import { type Message, msg } from '../../engine/message.ts';
import type { Span } from '../../engine/span.ts';

export const MOST_MARKS = 20;
export const LONGEST_MARK = 1000;

export interface Mark {
  span: Span;
  isWanted: boolean;
}

/** A double click can take the space after a word, and a triple click takes the line's end. Neither is meant. */
function trimmed(subject: Text, [from, to]: Span): Span {
  const text = subject.sliceString(from, to);
  if (text.trim() === '') return [from, to];
  const isLine = subject.lineAt(from).from === from && text.trimEnd() === subject.lineAt(from).text.trimEnd();
  if (isLine) return [from, from + subject.lineAt(from).text.replace(/\r$/, '').length];
  return [to - text.trimStart().length, from + text.trimEnd().length];
}

/** A new mark takes the place of those that it overlaps. Returns the reason if it cannot be made. */
export function withMark(
  marks: readonly Mark[],
  subject: Text,
  selection: Span,
  isWanted: boolean,
): Mark[] | Message {
  const acrossLines = msg`A match stays within one line. Select text in one line only.`;
  const tooLong = msg`A mark can have up to ${LONGEST_MARK} characters. Select less text.`;
  if (subject.lineAt(selection[1]).number > subject.lineAt(selection[0]).number + 1) return acrossLines;
  const [from, to] = trimmed(subject, selection);
  if (to > subject.lineAt(from).to) return acrossLines;
  if (to - from > LONGEST_MARK) return tooLong;
  const kept = marks.filter(({ span }) => span[1] <= from || to <= span[0]);
  if (kept.length === MOST_MARKS) return msg`You can have up to ${MOST_MARKS} marks. Remove a mark first.`;
  return [...kept, { span: [from, to], isWanted }];
}

/** A mark moves with its text, and goes when that is changed. */
export function afterEdit(marks: readonly Mark[], changes: ChangeSet): Mark[] {
  const edits: Span[] = [];
  changes.iterChangedRanges((from, to) => edits.push([from, to]));
  return marks
    .filter(({ span: [start, end] }) => edits.every(([from, to]) => to <= start || end <= from))
    .map(({ span: [start, end], isWanted }) => ({
      span: [changes.mapPos(start, 1), changes.mapPos(end, -1)],
      isWanted,
    }));
}
