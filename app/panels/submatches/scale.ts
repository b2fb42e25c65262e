/**
 * The scale that all lanes share. The match is cut at every end of a bar. Under a ruler each piece is a grid column,
 * so bars line up with the text whatever the widths and the direction of its characters.
 */
import type { CSSProperties } from 'react';
import { sameSpan, type Span } from '../../../engine/span.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';

const MOST_EARLIER = 40;
/** Earlier iterations are drawn for this many groups, since each adds columns to every row. */
const MOST_WITH_EARLIER = 20;

export interface Scale {
  /** For each group, the spans that it took before its last. */
  earlier: Span[][];
  pieces: Span[];
  /** The lanes' part of `grid-template-columns`. */
  tracks: string;
  place(span: Span): CSSProperties;
}

function underRuler(cuts: number[], pieces: Span[]): Pick<Scale, 'tracks' | 'place'> {
  // Each cut has a column of no width for empty spans, and then one for the text up to the next.
  const line = (at: number): number => 1 + 2 * cuts.indexOf(at);
  return {
    tracks: `${'0 max-content '.repeat(pieces.length)}0`,
    place: ([from, to]) => ({ gridColumn: from === to ? line(from) : `${line(from) + 1} / ${line(to)}` }),
  };
}

/** The pieces share the width, and even the shortest shows. */
function within(width: number, cuts: number[], pieces: Span[]): Pick<Scale, 'tracks' | 'place'> {
  const least = (cuts.at(-1)! - cuts[0]) / 40;
  const ends = [0];
  for (const [from, to] of pieces) ends.push(ends.at(-1)! + Math.max(least, to - from));
  const x = (at: number): number => (width * ends[cuts.indexOf(at)]) / (ends.at(-1) || 1);
  return {
    tracks: `${width}px`,
    place: ([from, to]) =>
      from === to
        ? { marginLeft: `calc(${x(from)}px - var(--ring) / 2)` }
        : { marginLeft: x(from), width: x(to) - x(from) - 1 },
  };
}

/** With no width given, each piece is as wide as its text in the ruler. */
export function scaleOf({ groups, histories }: SelectedMatch, width: number | null): Scale {
  const earlier = groups.map((last, group) => {
    const history = group <= MOST_WITH_EARLIER ? histories[group] : [];
    return (sameSpan(history.at(-1) ?? null, last) ? history.slice(0, -1) : history).slice(0, MOST_EARLIER);
  });
  const cuts = [...new Set([...groups.flatMap((span) => span ?? []), ...earlier.flat(2)])].sort(
    (a, b) => a - b,
  );
  const pieces = cuts.slice(1).map((to, i): Span => [cuts[i], to]);
  return { earlier, pieces, ...(width === null ? underRuler(cuts, pieces) : within(width, cuts, pieces)) };
}
