/** The matches and groups in the visible part of the subject. */
import { has } from '../../../engine/locale/charset.ts';
import { groupsOf } from '../../../engine/match/parts.ts';
import type { Span } from '../../../engine/span.ts';
import { lineAround } from '../../../engine/text.ts';
import { APP_LIMITS } from '../../limits.ts';
import { type Focus, MARK_SIZE, SELECTED } from '../protocol.ts';
import { MatchIndex } from './matches.ts';
import { resolveFocus } from './selection.ts';

export const MOST_MARKS = 20_000;

/**
 * An index that will reach `from` soon. When no match can cross a newline, the search can begin at any line,
 * so the visible text need not wait for all the text before it.
 */
export function indexNear(all: MatchIndex, from: number): MatchIndex {
  const { runner } = all;
  if (runner.program.nfa.sets.some((set) => has(set, 10))) return all;
  const [lineStart] = lineAround(runner.text, from);
  return lineStart > all.position ? new MatchIndex(runner, lineStart) : all;
}

export function marksIn(index: MatchIndex, viewport: Span[], focus: Focus): Int32Array {
  const { runner } = index;
  // An index that began at a later line does not know the numbers of its matches.
  const target = focus.kind === 'cursor' || index.from === 0 ? resolveFocus(index, focus) : null;
  const selected = target?.kind === 'match' ? target.index : null;
  const marks: number[] = [];
  let next = 0;
  for (const [from, to] of viewport) {
    next = Math.max(next, index.firstEndingFrom(from));
    for (; next < index.count && marks.length < MOST_MARKS * MARK_SIZE; next++) {
      const [start, end] = index.span(next);
      if (start > to) break;
      marks.push(next === selected ? SELECTED : 0, start, end);
      if (runner.program.groupCount === 0 || end - start > APP_LIMITS.tracedMatch) continue;
      groupsOf(runner, index.part(next)).forEach((span, group) => {
        if (group > 0 && group <= APP_LIMITS.listedGroups && span && span[0] < span[1])
          marks.push(group, ...span);
      });
    }
  }
  return Int32Array.from(marks);
}
