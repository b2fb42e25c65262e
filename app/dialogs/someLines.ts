/** Work with only some lines of its subject. All of this is pure. */
import type { Text } from '@codemirror/state';
import type { Span } from '../../engine/span.ts';
import { FIRST_MATCH, type OpenWork, toText } from '../work/work.ts';

/** The numbers of the lines that a selection touches. It does not touch a line at whose start it ends. */
export function linesTouched(text: Text, [from, to]: Span): number[] {
  if (from === to) return [];
  const [first, last] = [text.lineAt(from).number, text.lineAt(to - 1).number];
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** Each line keeps its own end, so no final newline comes or goes. */
export const textOfLines = (text: Text, lines: readonly number[]): string[] =>
  lines.map((number) => text.line(number).text + (number < text.lines ? '\n' : ''));

/**
 * `lines` are numbers in rising order. `place` is where the user is looking in the whole subject, or null if that
 * is not known.
 */
export function withOnlyLines(work: OpenWork, lines: readonly number[], place: number | null): OpenWork {
  const { subject } = work;
  const kept = lines.map((number) => subject.line(number));
  const texts = textOfLines(subject, lines);

  function moved(at: number | null): number | null {
    const index = at === null ? -1 : kept.findIndex(({ from, to }) => from <= at && at <= to);
    if (index < 0) return null;
    return texts.slice(0, index).reduce((sum, { length }) => sum + length, at! - kept[index].from);
  }

  const at = moved(place);
  // The stepper keeps to the selected line, so a step beyond that line stands for its start or its end.
  const line = at !== null && work.options.lines ? subject.lineAt(place!) : null;
  const step = work.step !== null && line ? Math.max(line.from, Math.min(work.step, line.to)) : work.step;
  const traced = work.tracedLine === null ? -1 : lines.indexOf(work.tracedLine + 1);
  return {
    ...work,
    tracedLine: traced < 0 ? null : traced,
    subject: toText(texts.join('')),
    focus: at === null ? FIRST_MATCH : { kind: 'cursor', at },
    step: at === null ? null : moved(step),
  };
}
