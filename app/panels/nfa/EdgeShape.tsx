/** One edge, with its label and the stepper's marks on it. */
import type { ReactNode } from 'react';
import { t } from '../../locales/words.ts';
import { classes, groupClass } from '../../ui/classes.ts';
import { memoByValue } from '../../ui/memoByValue.ts';
import { type Lit, pointsAt } from '../../view/pointer.ts';
import { arrowOf, chipOf, crossOf, type Edge, LABEL_LIFT, pathOf, plateOf, type Point } from './drawing.ts';
import { type Cell, placeCells, suffixAt, textsOf, wordsWidth } from './label.ts';
import { lastNodeOf, pointOf, type Spot } from './spots.ts';

export interface EdgeState {
  tone: '' | 'trail' | 'taken';
  /** How many characters of a run the tone applies to. */
  passed: number;
  died: Spot[];
  inside: Spot[];
}

interface EdgeProps extends EdgeState {
  edge: Edge;
  /** Set when it includes this edge's node, or some of a run's. */
  lit: Lit | null;
}

/** The start of a run's line, as far as `x` under its label. */
function lineUpTo({ points, label }: Edge, x: number): Point[] {
  const y = label!.at[1] + LABEL_LIFT;
  const end = points.findIndex(
    (point, i) => i > 0 && point[1] === y && points[i - 1][1] === y && point[0] >= x,
  );
  return [...points.slice(0, end), [x, y]];
}

function Words({
  edge,
  cells,
  toneAt,
}: {
  edge: Edge;
  cells: Cell[];
  toneAt: ((index: number) => string) | null;
}): ReactNode {
  const label = edge.label!;
  const texts = textsOf(cells, toneAt !== null);
  return (
    <>
      <text x={texts[0].x} y={label.at[1]}>
        {texts.length === 1 && !toneAt
          ? texts[0].text
          : texts.map(({ text, x }, i) => (
              <tspan key={i} x={x} className={toneAt?.(i)}>
                {text}
              </tspan>
            ))}
      </text>
      {label.suffix && (
        <text className="suffix" x={suffixAt(label, cells)} y={label.at[1]}>
          {label.suffix}
        </text>
      )}
    </>
  );
}

/** An edge that a click opens has its node in `data-opens`. */
export const EdgeShape = memoByValue(function EdgeShape({
  edge,
  tone,
  passed,
  died,
  inside,
  lit,
}: EdgeProps): ReactNode {
  const { kind, points, label, node, group } = edge;
  const path = pathOf(points);
  const cells = label ? placeCells(label, label.at[0]) : [];
  const last = lastNodeOf(edge);
  const opens = kind === 'counted' || kind === 'folded';
  // A run is coloured character by character, unless the whole of it was taken.
  const isPartial = kind === 'run' && (died.length > 0 || (tone !== '' && passed < cells.length));
  const toneAt = (index: number): string =>
    died.some((spot) => spot.index === index) ? 'died' : index < passed ? tone : '';
  const [litFrom, litTo] =
    lit && kind === 'run' && (lit.first > node || lit.last < last)
      ? [cells[Math.max(0, lit.first - node)], cells[Math.min(last, lit.last) - node]]
      : [];
  const chip = kind === 'folded' && chipOf(label!.at, wordsWidth(label!));

  return (
    <g
      className={classes(
        'nfa-edge',
        kind,
        // A loop or a bound can be on the trail, and fail the next time round.
        !isPartial && (died.length > 0 ? classes('died', tone && 'trail') : tone),
        inside.length > 0 && 'entered',
        lit && 'lit',
        group !== undefined && groupClass(group),
      )}
      {...(node >= 0 && pointsAt(kind === 'run' ? { node, through: last } : { node }))}
      data-opens={opens ? node : undefined}
    >
      {opens && (
        <title>{kind === 'counted' ? t`Show every copy` : t`Unfold ${label!.whole!.slice(0, 300)}`}</title>
      )}
      <path className="reach" d={path} />
      <path className="line" d={path} />
      <path className="arrow" d={arrowOf(points)} />
      {isPartial && passed > 0 && (
        <path className={`part ${tone}`} d={pathOf(lineUpTo(edge, cells[passed - 1].right))} />
      )}
      {chip && <rect className="chip" rx={7} {...chip} />}
      {label?.isSet && <rect className="plate" rx={3} {...plateOf(label.at, cells)} />}
      {litFrom && <rect className="plate" rx={3} {...plateOf(label!.at, [litFrom, litTo!])} />}
      {died.map((spot, i) => (
        <g key={i} className="cross">
          <path d={crossOf(pointOf(spot, 'under'))} />
          <path d={crossOf(pointOf(spot, 'under'))} />
        </g>
      ))}
      {label && <Words edge={edge} cells={cells} toneAt={isPartial ? toneAt : null} />}
      {!chip &&
        inside.map((spot, i) => {
          const [x, y] = pointOf(spot, 'before');
          return <circle key={i} className="place" cx={x} cy={y} r={4} />;
        })}
    </g>
  );
});
