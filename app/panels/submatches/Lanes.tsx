/**
 * The match's text with a lane for each group under it. The text is cut at every boundary of a bar, and
 * each cut is a grid column, so bars line up whatever the widths of the characters.
 */
import type { ReactNode } from 'react';
import { sameSpan, type Span } from '../../../engine/span.ts';
import { type Lit, pointsAt } from '../../state/pointer.ts';
import type { Picture } from '../../state/results.ts';
import { classes, groupClass } from '../../ui/classes.ts';
import { GroupBadge } from '../../ui/Quote.tsx';
import { excerpt, spanText } from '../../words/visible.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';

const MOST_LANES = 20;
const MOST_EARLIER = 40;

export function Lanes({
  picture,
  match,
  lit,
}: {
  picture: Picture;
  match: SelectedMatch;
  lit: Lit | null;
}): ReactNode {
  const { subject, structure } = picture;
  const [start, end] = match.groups[0]!;
  const lanes = match.groups.slice(0, MOST_LANES + 1).map((last, group) => {
    const history = match.histories[group];
    const earlier = (sameSpan(history.at(-1) ?? null, last) ? history.slice(0, -1) : history).slice(
      0,
      MOST_EARLIER,
    );
    return { group, last, earlier, ...structure.groups[group] };
  });
  const cuts = [...new Set(lanes.flatMap(({ last, earlier }) => [...(last ?? []), ...earlier.flat()]))].sort(
    (a, b) => a - b,
  );
  // After the labels, each cut has a column of no width for empty spans, and then one for the text up to the next.
  const columns = ([from, to]: Span): string =>
    from === to
      ? `${2 + 2 * cuts.indexOf(from)}`
      : `${3 + 2 * cuts.indexOf(from)} / ${2 + 2 * cuts.indexOf(to)}`;
  const isLit = ([from, to]: Span): boolean =>
    lit?.subject.some((span) => span[0] < to && from < span[1]) ?? false;
  // Where there is too little room, the longest pieces give way first.
  const widths = cuts
    .slice(1)
    .map((to, i) => (to - cuts[i] > 4 ? '0 minmax(36px, max-content)' : '0 max-content'));

  return (
    <div
      className={classes('lanes', end - start <= 16 && 'short')}
      aria-hidden
      style={{ gridTemplateColumns: `max-content ${widths.join(' ')} 0 1fr` }}
    >
      {cuts.slice(1).map((to, i) => (
        <code
          key={to}
          className={classes('lane-text', isLit([cuts[i], to]) && 'lit')}
          style={{ gridColumn: columns([cuts[i], to]) }}
        >
          {excerpt(subject, [cuts[i], to], 90)}
        </code>
      ))}
      {lanes.map(({ group, last, earlier, node, depth }) => {
        const gridRow = group + 2;
        const bar = (span: Span, kind: string, key?: number): ReactNode => (
          <span
            key={key}
            className={classes(
              'bar',
              kind,
              groupClass(group),
              span[0] === span[1] && 'point',
              lit?.first === node && 'lit',
            )}
            style={{ gridRow, gridColumn: columns(span) }}
            title={`Group ${group} ${spanText(span)}${kind === 'earlier' ? ', an earlier iteration' : ''}`}
            {...pointsAt({ node, text: span })}
          />
        );
        return [
          <span
            key="label"
            className="lane-label"
            style={{ gridRow, paddingLeft: Math.min(depth, 6) * 8 }}
            {...pointsAt({ node })}
          >
            <GroupBadge group={group} />
          </span>,
          <span key="rule" className={classes('lane-rule', !last && 'unset-lane')} style={{ gridRow }} />,
          ...earlier.map((span, i) => bar(span, 'earlier', i)),
          last && bar(last, 'last', -1),
        ];
      })}
    </div>
  );
}
