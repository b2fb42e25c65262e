/** A row for each group: its subpattern, a lane that shows its place in the match, and its text. */
import type { ReactNode } from 'react';
import { msg } from '../../../engine/message.ts';
import type { Picture } from '../../connection/results.ts';
import { inWords } from '../../locales/words.ts';
import { classes } from '../../ui/classes.ts';
import { GroupBadge, InOrder, Quote } from '../../ui/Quote.tsx';
import { pointsAt, useLit } from '../../view/pointer.ts';
import { columnsOf } from '../../words/columns.ts';
import { excerpt, spanText } from '../../words/visible.ts';
import type { SelectedMatch } from '../../worker/protocol.ts';
import { Bars, Ruler } from './Lane.tsx';
import { type Scale, scaleOf } from './scale.ts';

/** With more groups than this, each row is one low line, and unset neighbours share one. */
const FEW_GROUPS = 5;
/** In pixels: a character of the ruler in its two sizes, and a row's badge, span and gaps together. */
const WIDTH = { plain: 7.5, large: 14, numbers: 170 };
const NARROW = 440;

/** The groups of each row. */
function rowsOf({ groups }: SelectedMatch, { earlier }: Scale, isDense: boolean): number[][] {
  const isIdle = (group: number): boolean => !groups[group] && earlier[group].length === 0;
  const rows: number[][] = [];
  for (const group of groups.keys()) {
    if (isDense && isIdle(group) && isIdle(group - 1)) rows.at(-1)!.push(group);
    else rows.push([group]);
  }
  return rows;
}

export function Captures({
  picture,
  match,
  width,
}: {
  picture: Picture;
  match: SelectedMatch;
  width: number;
}): ReactNode {
  const { subject, pattern, structure } = picture;
  const lit = useLit(picture);
  const isDense = structure.groupCount > FEW_GROUPS;
  const text = excerpt(subject, match.groups[0]!, 400);
  const columns = columnsOf(text);
  const isShort = !isDense && columns * WIDTH.large <= 0.3 * width;
  const textWidth = columns * (isShort ? WIDTH.large : WIDTH.plain);
  const hasRuler = textWidth <= 0.42 * width;
  // In a narrow pane, the subpattern tells more than a long lane does.
  const [laneShare, subpatternShare] = hasRuler || width >= NARROW ? [0.2, 0.19] : [0.1, 0.29];
  const scale = scaleOf(match, hasRuler ? null : laneShare * width);
  // The subpattern gets what the text and its ruler do not need.
  const subpatternWidth = Math.max(
    subpatternShare * width,
    width - textWidth - columns * WIDTH.plain - WIDTH.numbers,
  );
  // Among many groups, long offsets give way to the texts. Each bar still has its span as a title.
  const showsSpans = !isDense || (2 * String(match.groups[0]![1]).length + 3) * WIDTH.plain <= 0.16 * width;
  const sourceOf = (group: number, most: number): string =>
    excerpt(pattern, structure.groups[group].span, most);

  const row = (group: number): ReactNode => {
    const [{ node, depth }, span] = [structure.groups[group], match.groups[group]];
    return (
      <tr key={group} tabIndex={0} className={classes(lit?.group === group && 'lit')} {...pointsAt({ node })}>
        <td style={{ textIndent: Math.min(depth, 4) * 4 }}>
          <GroupBadge group={group} />
        </td>
        <td className="subpattern" title={sourceOf(group, 400)}>
          <code>
            <InOrder>{sourceOf(group, 200)}</InOrder>
          </code>
        </td>
        <td className={classes('lane', !span && 'unset-lane')}>
          {group === 0 && hasRuler && text ? (
            <Ruler picture={picture} scale={scale} lit={lit} />
          ) : (
            <Bars group={group} node={node} last={span} scale={scale} />
          )}
        </td>
        <td className="numbers">
          <span className={classes(!showsSpans && 'visually-hidden')}>{span ? spanText(span) : '–'}</span>
        </td>
        <td className="captured">
          <Quote text={subject} span={span} most={isDense ? 200 : 60} />
        </td>
      </tr>
    );
  };
  const unsetRow = (groups: number[]): ReactNode => (
    <tr key={groups[0]}>
      <td className="unset-groups" colSpan={4}>
        {groups.map((group) => (
          <span
            key={group}
            title={sourceOf(group, 400)}
            {...pointsAt({ node: structure.groups[group].node })}
          >
            <GroupBadge group={group} />{' '}
          </span>
        ))}
      </td>
      <td className="captured">
        <Quote text={subject} span={null} />
      </td>
    </tr>
  );

  return (
    <table
      className={classes(
        'captures',
        isDense && 'dense',
        width < NARROW && 'cramped',
        isShort && 'short',
        hasRuler && 'ruled',
      )}
      style={{
        gridTemplateColumns: `max-content fit-content(${subpatternWidth}px) [lane] ${scale.tracks} [offsets] max-content minmax(0, 1fr)`,
      }}
    >
      <thead className="visually-hidden">
        <tr>
          {[msg`Group`, msg`Subpattern`, msg`Place`, msg`Span`, msg`Text`].map((name, i) => (
            <th key={i}>{inWords(name)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rowsOf(match, scale, isDense).map((groups) =>
          groups.length > 1 ? unsetRow(groups) : row(groups[0]),
        )}
      </tbody>
    </table>
  );
}
